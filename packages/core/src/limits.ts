import { fail } from "./error.ts";

export const MAX_LENGTH = 1000;
export const MAX_EXPONENT = 1000;
export const MAX_POWER = 100;
export const MAX_DEPTH = 20;
/** Of a unit's factor or of a power's result. The hundredth power of a degree needs about 13,000. */
export const MAX_DIGITS = 16_000;
/** How many spellings a reader remembers: more than an application uses, and a bound on what input can add. */
export const MAX_SPELLINGS = 200;

export function exceeded(what: string, limit: number, input?: unknown): never {
  // "The number of digits" is the reason "number_of_digits".
  const reason = what.replace(/^The /, "").replaceAll(" ", "_");
  return fail("limit_exceeded", `${what} is beyond the limit of ${limit}.`, input, [], {
    reason,
    maximum: limit,
  });
}

export function checkLength(text: string): void {
  if (text.length > MAX_LENGTH) exceeded("The number of characters", MAX_LENGTH, text);
}

/** Remembers `compute` for at most `size` keys, so that input cannot grow it without bound. */
export function memoize<K, V>(size: number, compute: (key: K) => V): (key: K) => V {
  const cache = new Map<K, V>();
  return (key) => {
    let value = cache.get(key);
    if (value === undefined) {
      value = compute(key);
      if (cache.size >= size) cache.clear();
      cache.set(key, value);
    }
    return value;
  };
}

/** Remembers `compute` for as long as its key lives. */
export function memoizeWeakly<K extends object, V>(compute: (key: K) => V): (key: K) => V {
  const cache = new WeakMap<K, V>();
  return (key) => {
    let value = cache.get(key);
    if (value === undefined) {
      value = compute(key);
      cache.set(key, value);
    }
    return value;
  };
}

export function lazy<T>(compute: () => T): () => T {
  let value: T | undefined;
  return () => (value ??= compute());
}
