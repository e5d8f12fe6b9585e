import { type Fraction, Ratio, type Value } from "@measurand/core";

/** A value as core reads it: `0.1` is one tenth. */
export const exactly = (value: Value): Fraction => Ratio(value, "one").value;

export const isNegative = (value: Fraction): boolean => value.s < 0n && value.n !== 0n;

// fraction.js reduces by Euclid's method, which takes seconds on a factor such as that of `[pi]100`. Core does not.

/** The product of powers, reduced once. */
export function product(...factors: readonly (readonly [Fraction, power: number])[]): Fraction {
  let [n, d] = [1n, 1n];
  for (const [value, power] of factors) {
    const times = BigInt(Math.abs(power));
    const [above, below] = power < 0 ? [value.d, value.s * value.n] : [value.s * value.n, value.d];
    [n, d] = [n * above ** times, d * below ** times];
  }
  return exactly({ s: 1n, n, d } as Fraction);
}

export const sum = (a: Fraction, b: Value): Fraction => Ratio(a, "one").add(Ratio(b, "one")).value;
