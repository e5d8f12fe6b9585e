// The double nearest to an exact value: in pairs of doubles where their error leaves no doubt, and else in bigints.

import { bitLength } from "./gcd.ts";
import { denominator, isLong, isSmall, numerator, ONE, type Rational, UNDERFLOW, ZERO } from "./rational.ts";

/** Splits a double into two halves of 26 bits, whose products are exact. */
const SPLITTER = 2 ** 27 + 1;

/** What `a * b` lost to rounding, exactly: Dekker, "A floating-point technique for extending the available precision". */
export function productError(a: number, b: number): number {
  const aHigh = a * SPLITTER - (a * SPLITTER - a);
  const bHigh = b * SPLITTER - (b * SPLITTER - b);
  const aLow = a - aHigh;
  const bLow = b - bHigh;
  return aHigh * bHigh - a * b + aHigh * bLow + aLow * bHigh + aLow * bLow;
}

/** `value × factor + shift`, with each constant as the sum of two doubles. */
export interface Line {
  readonly factor: number;
  readonly factorRest: number;
  readonly shift: number;
  readonly shiftRest: number;
}

/** More than the 106 that two doubles hold. */
const BITS = 120;

function inTwo(value: Rational): [number, number] {
  const [n, d] = [numerator(value), denominator(value)];
  const exponent = n ? bitLength(n < 0n ? -n : n) - bitLength(d) - BITS : 0;
  const bits = (n << BigInt(-exponent)) / d;
  const high = Number(bits);
  return [high * 2 ** exponent, Number(bits - BigInt(high)) * 2 ** exponent];
}

export function lineOf(slope: Rational, intercept: Rational = ZERO): Line {
  const [factor, factorRest] = inTwo(slope);
  const [shift, shiftRest] = inTwo(intercept);
  return { factor, factorRest, shift, shiftRest };
}

/** Each of a dozen steps errs by a few times 2^-106 of the terms. This is a thousand times. */
const RELATIVE_ERROR = 2 ** -96;

/** The double nearest to the image of `x + xRest`, or NaN for a zero and for one all but halfway between two. */
export function nearestAt({ factor, factorRest, shift, shiftRest }: Line, x: number, xRest: number): number {
  const product = x * factor;
  const sum = product + shift;
  const added = sum - product;
  const sumError = product - (sum - added) + (shift - added);
  const rest = productError(x, factor) + x * factorRest + xRest * factor + shiftRest + sumError;
  const error = (Math.abs(product) + Math.abs(shift)) * RELATIVE_ERROR + UNDERFLOW;
  const least = sum + (rest - error);
  return least === sum + (rest + error) ? least : NaN;
}

/** As `nearestAt`, for an exact value. It gives NaN for a `Fraction`. */
export function nearestOn(line: Line, value: Rational): number {
  const small = isSmall(value);
  if (!small && !isLong(value)) return NaN;
  const n = small ? value.n : value.high;
  const d = small ? value.d : value.divisor;
  const x = n / d;
  return nearestAt(line, x, (n - x * d - productError(x, d) + (small ? 0 : value.low)) / d);
}

/** The double nearest to `n / d`, ties to even. The terms need not be lowest; `d` is above zero. */
function nearestDouble(n: bigint, d: bigint): number {
  if (n <= 0n) return n ? -nearestDouble(-n, d) : 0;
  let exponent = bitLength(n) - bitLength(d);
  if (exponent < 0 ? n << BigInt(-exponent) < d : n < d << BigInt(exponent)) exponent--;
  // The weight of the last bit kept: 53 bits, or fewer for a subnormal.
  const last = Math.max(exponent - 52, -1074);
  if (last < 0) n <<= BigInt(-last);
  else d <<= BigInt(last);
  const bits = n / d;
  const twiceRest = (n - bits * d) * 2n;
  const up = twiceRest > d || (twiceRest === d && bits % 2n === 1n);
  // In two steps, since engines do not all get 2 ** -1074 right.
  return Number(up ? bits + 1n : bits) * 2 ** (last >> 1) * 2 ** (last - (last >> 1));
}

const SAME = lineOf(ONE);

/** Dividing two exact doubles rounds once, to the nearest. */
export function toDouble(value: Rational): number {
  if (isSmall(value)) return value.n / value.d;
  return nearestOn(SAME, value) || nearestDouble(numerator(value), denominator(value));
}
