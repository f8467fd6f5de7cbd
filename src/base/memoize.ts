/**
 * Remembers about `capacity` results, then starts afresh: cheaper per hit than an LRU, and as bounded.
 * A long key counts as several, so that the bound holds for memory too.
 */
export function memoize<Key, Result>(compute: (key: Key) => Result, capacity = 1000): (key: Key) => Result {
  const results = new Map<Key, Result>();
  let used = 0;
  return (key: Key): Result => {
    let result = results.get(key);
    if (result === undefined) {
      result = compute(key);
      used += 1 + (`${key}`.length >> 8);
      if (used > capacity) {
        results.clear();
        used = 0;
      }
      results.set(key, result);
    }
    return result;
  };
}
