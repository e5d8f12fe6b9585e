import type { Fraction } from "@measurand/core";
import type { Decimal } from "decimal.js";
import { isTiny, toDecimal, toFraction } from "./decimal.ts";
import { ONE, pi, ratio, sign, turn } from "./fraction.ts";

/** Quarter turns are taken off exactly, so the sine of half a turn is 0, and one beside it keeps its digits. */
export function sineOfTurns(turns: Fraction): Fraction {
  const nearest = turns.mul(4n).round();
  const quarter = Number(BigInt.asUintN(2, nearest.s * nearest.n));
  const rest = toDecimal(turns.sub(nearest.div(4n)).mul(turn()));
  const tiny = isTiny(rest);
  const size = quarter % 2 ? (tiny ? toDecimal(ONE) : rest.cos()) : tiny ? rest : rest.sin();
  return toFraction(quarter < 2 ? size : size.neg());
}

export const cosineOfTurns = (turns: Fraction): Fraction => sineOfTurns(turns.add(ratio(1n, 4n)));

const arctangent = (slope: Decimal): Fraction => toFraction(isTiny(slope) ? slope : slope.atan());

/** The angle of a point other than the origin, in radians above −π and up to π. */
function direction(y: Decimal, x: Decimal): Fraction {
  const half = y.isNeg() && !y.isZero() ? pi().neg() : pi();
  if (y.abs().gt(x.abs())) return half.div(2n).sub(arctangent(x.div(y)));
  const angle = arctangent(y.div(x));
  return x.isNeg() ? angle.add(half) : angle;
}

/** The other leg, where the hypotenuse is 1. The square is subtracted exactly. */
const otherLeg = (leg: Fraction): Decimal => toDecimal(ONE.sub(leg.mul(leg))).sqrt();

export const atan2 = (y: Fraction, x: Fraction): Fraction => direction(toDecimal(y), toDecimal(x));

export const asin = (x: Fraction): Fraction => direction(toDecimal(x), otherLeg(x));

export const acos = (x: Fraction): Fraction => direction(otherLeg(x), toDecimal(x));

/** The whole number of degrees, in radians, that an angle agrees with to 32 digits. */
export function wholeDegrees(radians: Fraction): Fraction | undefined {
  const degree = turn().div(360n);
  const whole = radians.div(degree).round().mul(degree);
  const gap = radians.sub(whole).abs();
  return !sign(gap) || gap.mul(10n ** 32n).lt(whole.abs()) ? whole : undefined;
}
