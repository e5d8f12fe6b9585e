import type { Fraction } from "@measurand/core";
import type { Decimal } from "decimal.js";
import { MAX_EXPONENT, outOfRange } from "../limits.ts";
import { besideOne, isTiny, toDecimal, toFraction } from "./decimal.ts";
import { minus, ONE, sign, type Terms, termsOf } from "./fraction.ts";

// Callers check the domain. Each formula avoids a difference of nearly equal terms, so that a result
// keeps its digits however close the argument is to 0 or 1.

/** e to this power is out of range, and slow to find. */
const MAX_ARGUMENT = 3 * MAX_EXPONENT;

const expOf = (x: Decimal): Decimal => (x.abs().gt(MAX_ARGUMENT) ? outOfRange() : x.exp());

const expMinusOne = (x: Decimal): Decimal =>
  isTiny(x) ? x.plus(x.times(x).div(2)) : expOf(besideOne(x)).minus(1);

const lnOnePlus = (x: Decimal): Decimal =>
  isTiny(x) ? x.minus(x.times(x).div(2)) : besideOne(x).plus(1).ln();

function lnOf(x: Terms): Decimal {
  const excess = toDecimal(minus(x, ONE));
  return excess.e < -3 ? lnOnePlus(excess) : toDecimal(x).ln();
}

/** An odd function, from its values above zero. */
function odd(positive: (size: Decimal) => Decimal): (x: Fraction) => Fraction {
  return (x) => toFraction(positive(toDecimal(x).abs()).times(sign(x)));
}

export const exp = (x: Fraction): Fraction => toFraction(expOf(toDecimal(x)));

export const ln = (x: Fraction): Fraction => toFraction(lnOf(x));

export const log = (x: Fraction, base: Fraction): Fraction => toFraction(lnOf(x).div(lnOf(base)));

/** Of a base above zero. */
export function power(base: Fraction, exponent: Fraction): Fraction {
  // A square root, which most such powers are, costs a twentieth of a logarithm and an exponential.
  const isRoot = exponent.s * exponent.n === 1n && exponent.d === 2n;
  return toFraction(isRoot ? toDecimal(base).sqrt() : expOf(lnOf(base).times(toDecimal(exponent))));
}

export const sinh = /* @__PURE__ */ odd((x) => expMinusOne(x).minus(expMinusOne(x.neg())).div(2));

export function cosh(x: Fraction): Fraction {
  const growth = expOf(toDecimal(x));
  return toFraction(growth.plus(growth.pow(-1)).div(2));
}

export const tanh = /* @__PURE__ */ odd((x) => {
  // From 200 on it is 1, to more digits than are kept.
  const growth = expMinusOne(x.clamp(0, 200).times(2));
  return growth.div(growth.plus(2));
});

export const asinh = /* @__PURE__ */ odd((x) => {
  const square = x.times(x);
  return lnOnePlus(x.plus(square.div(square.plus(1).sqrt().plus(1))));
});

export function acosh(x: Fraction): Fraction {
  const excess = toDecimal(minus(x, ONE));
  return toFraction(lnOnePlus(excess.plus(excess.times(excess.plus(2)).sqrt())));
}

export const atanh = ({ s, n, d }: Fraction): Fraction =>
  toFraction(lnOf(termsOf(d + s * n, d - s * n)).div(2));
