// The checker's own exact arithmetic.
import type { Measurement } from "@measurand/core";

export type Ratio = readonly [n: bigint, d: bigint];

export const ZERO: Ratio = [0n, 1n];

export function exact(amount: Measurement): Ratio {
  const { s, n, d } = amount.toBase().value;
  return [s * n, d];
}

/** The decimal that a number prints as. */
export function decimal(value: number): Ratio {
  const [whole, decimals = ""] = `${value}`.split(".");
  return [BigInt(whole + decimals), 10n ** BigInt(decimals.length)];
}

export const plus = ([a, b]: Ratio, [c, d]: Ratio): Ratio =>
  b % d ? [a * d + c * b, b * d] : [a + c * (b / d), b];

export const minus = (a: Ratio, [c, d]: Ratio): Ratio => plus(a, [-c, d]);

export const order = ([a, b]: Ratio, [c, d]: Ratio): number => Math.sign(Number(a * d - c * b));

export function times([a, b]: Ratio, [c, d]: Ratio): Ratio {
  let [x, y] = [a * c, b * d];
  while (y) [x, y] = [y, x % y];
  const common = x < 0n ? -x : x;
  return [(a * c) / common, (b * d) / common];
}

export const sum = (values: readonly Ratio[]): Ratio => values.reduce(plus, ZERO);
