import type { Fraction } from "@measurand/core";
import { Decimal } from "decimal.js";
import { MAX_EXPONENT, outOfRange } from "../limits.ts";
import { ratio, type Terms } from "./fraction.ts";

/**
 * A class of our own, which an application's settings for decimal.js do not reach. Its functions are slow, and
 * slower with each digit, so it has just ten more than a step carries.
 */
const Working = /* @__PURE__ */ Decimal.clone({ defaults: true, precision: 70 });

/** For what is added to 1, or has 1 taken off, and must keep its digits. */
const Wide = /* @__PURE__ */ Working.clone({ precision: 105 });

export const toDecimal = ({ s, n, d }: Terms): Decimal => new Working(`${s * n}`).div(`${d}`);

/** The same value, with room for the digits that it would lose beside 1. */
export const besideOne = (x: Decimal): Decimal => (x.e < -3 ? new Wide(x) : x);

/** Below 1e-35, two terms of a series give 70 digits, while 1 + x would keep too few of them. */
export const isTiny = (x: Decimal): boolean => x.isZero() || x.e < -35;

/** Refuses a result out of range before its digits are built. */
export function toFraction(x: Decimal): Fraction {
  if (!x.isFinite() || Math.abs(x.e) > MAX_EXPONENT + 1) outOfRange();
  const [digits = "", exponent] = x.toExponential(69).split("e");
  const [whole, shift] = [BigInt(digits.replace(".", "")), BigInt(exponent ?? 0) - 69n];
  return shift < 0n ? ratio(whole, 10n ** -shift) : ratio(whole * 10n ** shift);
}
