import type { Fraction } from "@measurand/core";
import { Decimal } from "decimal.js";
import { MAX_EXPONENT, outOfRange } from "../limits.ts";
import { powerOfTen, ratio } from "./fraction.ts";

/** A class of our own, which an application's settings for decimal.js do not reach. */
const Working = /* @__PURE__ */ Decimal.clone({ defaults: true, precision: 100 });

export const toDecimal = ({ s, n, d }: Fraction): Decimal => new Working(`${s * n}`).div(`${d}`);

/** Below 1e-35, two terms of a series give 70 digits, while 1 + x would keep too few of them. */
export const isTiny = (x: Decimal): boolean => x.isZero() || x.e < -35;

/** Refuses a result out of range before its digits are built. */
export function toFraction(x: Decimal): Fraction {
  if (!x.isFinite() || Math.abs(x.e) > MAX_EXPONENT + 1) outOfRange();
  const [digits = "", exponent] = x.toExponential(69).split("e");
  return ratio(BigInt(digits.replace(".", ""))).mul(powerOfTen(Number(exponent) - 69));
}
