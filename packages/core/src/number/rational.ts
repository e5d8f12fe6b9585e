import Fraction from "fraction.js";
import { fail } from "../error.ts";

/** A fraction in lowest terms, both of them safe integers. The sign is on `n`. */
export class Small {
  readonly n: number;
  readonly d: number;

  constructor(n: number, d: number) {
    this.n = n;
    this.d = d;
  }
}

/** Each value has one form: a `Fraction` only where a `Small` cannot hold it. */
export type Rational = Small | Fraction;

export const ZERO = new Small(0, 1);
export const ONE = new Small(1, 1);

const MAX = Number.MAX_SAFE_INTEGER;
const MAX_INT32 = 2 ** 31 - 1;

export const isSmall = (value: Rational): value is Small => typeof value.n === "number";

/** Sound for the result of one operation on safe integers: past the limit, rounding never comes back. */
export const isSafe = (integer: number): boolean => integer <= MAX && integer >= -MAX;

export function gcd(a: number, b: number): number {
  while (b > 0 && (a > MAX_INT32 || b > MAX_INT32)) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  if (b === 0) return a;
  // The remainder of two doubles costs several times that of two 32-bit integers.
  let x = a | 0;
  let y = b | 0;
  while (y > 0) {
    const rest = (x % y) | 0;
    x = y;
    y = rest;
  }
  return x;
}

/** `n / d` for safe integers, with `d` above zero. */
export function ratio(n: number, d = 1): Small {
  if (n === 0) return ZERO;
  const common = gcd(Math.abs(n), d);
  return new Small(n / common, d / common);
}

function shrink(value: Fraction): Rational {
  if (value.n > MAX || value.d > MAX) return value;
  return value.n ? new Small(Number(value.s * value.n), Number(value.d)) : ZERO;
}

export const bigRatio = (n: bigint, d = 1n): Rational => shrink(new Fraction(n, d));

export const numerator = (value: Rational): bigint => (isSmall(value) ? BigInt(value.n) : value.s * value.n);

export const denominator = (value: Rational): bigint => BigInt(value.d);

/** For terms that share no factor, which spares the constructor's search for one. */
function coprime(n: bigint, d: bigint): Fraction {
  return Object.assign(new Fraction(), { s: n < 0n ? -1n : 1n, n: n < 0n ? -n : n, d });
}

export const toFraction = (value: Rational): Fraction => coprime(numerator(value), denominator(value));

export const sign = (value: Rational): number => (isSmall(value) ? Math.sign(value.n) : Number(value.s));

export const isInteger = (value: Rational): boolean => value.d === 1 || value.d === 1n;

export function negate(value: Rational): Rational {
  return isSmall(value) ? new Small(0 - value.n, value.d) : coprime(-numerator(value), value.d);
}

export const abs = (value: Rational): Rational => (sign(value) < 0 ? negate(value) : value);

export function add(a: Rational, b: Rational): Rational {
  if (isSmall(a) && isSmall(b)) {
    const common = gcd(a.d, b.d);
    const left = a.n * (b.d / common);
    const right = b.n * (a.d / common);
    const d = a.d * (b.d / common);
    if (isSafe(left) && isSafe(right) && isSafe(left + right) && d <= MAX) return ratio(left + right, d);
  }
  return shrink(toFraction(a).add(toFraction(b)));
}

export const subtract = (a: Rational, b: Rational): Rational => add(a, negate(b));

export function multiply(a: Rational, b: Rational): Rational {
  if (b === ONE) return a;
  if (isSmall(a) && isSmall(b)) {
    if (a.n === 0 || b.n === 0) return ZERO;
    const first = gcd(Math.abs(a.n), b.d);
    const second = gcd(Math.abs(b.n), a.d);
    const n = (a.n / first) * (b.n / second);
    const d = (a.d / second) * (b.d / first);
    if (isSafe(n) && d <= MAX) return new Small(n, d);
  }
  return shrink(toFraction(a).mul(toFraction(b)));
}

function invert(value: Rational): Rational {
  const direction = sign(value);
  if (direction === 0) fail("invalid_operation", "Cannot divide by zero.");
  return isSmall(value)
    ? new Small(direction * value.d, Math.abs(value.n))
    : coprime(value.s * value.d, value.n);
}

export const divide = (a: Rational, b: Rational): Rational => multiply(a, invert(b));

export function power(base: Rational, exponent: number): Rational {
  if (exponent < 0) return power(invert(base), -exponent);
  if (exponent === 1) return base;
  const times = BigInt(exponent);
  return shrink(coprime(numerator(base) ** times, denominator(base) ** times));
}

export function compare(a: Rational, b: Rational): -1 | 0 | 1 {
  if (isSmall(a) && isSmall(b)) {
    const left = a.n * b.d;
    const right = b.n * a.d;
    // Rounding keeps order, so only a tie between unsafe products is in doubt.
    if (left !== right) return left < right ? -1 : 1;
    if (isSafe(left)) return 0;
  }
  const difference = numerator(a) * denominator(b) - numerator(b) * denominator(a);
  return difference < 0n ? -1 : difference > 0n ? 1 : 0;
}

/** About how many decimal digits the two terms have beyond their first. */
export function size(value: Rational): number {
  if (isSmall(value)) return Math.log10(Math.abs(value.n) * value.d || 1);
  return (value.n.toString(16).length + value.d.toString(16).length) * Math.log10(16);
}
