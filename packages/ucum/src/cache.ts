const CAPACITY = 500;

/** Remembers the latest results, so that input cannot grow the cache without bound. */
export function cached<Key, Result extends object | string>(
  compute: (key: Key) => Result,
): (key: Key) => Result {
  const results = new Map<Key, Result>();
  return (key) => {
    const known = results.get(key);
    if (known !== undefined) return known;
    const result = compute(key);
    if (results.size === CAPACITY) results.delete(results.keys().next().value as Key);
    results.set(key, result);
    return result;
  };
}

export function once<Result>(compute: () => Result): () => Result {
  let result: [Result] | undefined;
  return () => {
    result ??= [compute()];
    return result[0];
  };
}
