/** Remembers about `capacity` results, then starts afresh: cheaper per hit than an LRU, and as bounded. */
export const memoize = <Key, Result>(compute: (key: Key) => Result, capacity = 1000): ((key: Key) => Result) => {
  let results = new Map<Key, Result>();
  return (key: Key): Result => {
    let result = results.get(key);
    if (result === undefined) {
      if (results.size > capacity) results = new Map();
      result = compute(key);
      results.set(key, result);
    }
    return result;
  };
};
