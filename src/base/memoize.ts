/**
 * Remembers about `capacity` results, then starts afresh: cheaper per hit than an LRU, and as bounded.
 * A long key counts as several, so that the bound holds for memory too.
 */
export const memoize = <Key, Result>(compute: (key: Key) => Result, capacity = 1000): ((key: Key) => Result) => {
  const results = new Map<Key, Result>();
  let used = 0;
  return (key: Key): Result => {
    let result = results.get(key);
    if (result === undefined) {
      if (used > capacity) {
        results.clear();
        used = 0;
      }
      result = compute(key);
      results.set(key, result);
      used += 1 + `${key}`.length / 256;
    }
    return result;
  };
};
