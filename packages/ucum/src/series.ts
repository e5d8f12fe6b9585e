import type { Fraction } from "@measurand/core";
import { once } from "./cache.ts";
import { meaningOf } from "./meaning.ts";
import { exactly, isNegative } from "./numbers.ts";

/** Each sum is near 1 and kept to 70 places, so a result has as many good digits however small it is. */
const PLACES = 10n ** 70n;

/** 1 + x/a₁ + x²/(a₁a₂) + …, where `divisor` gives each a, and the kth term is also divided by `weight(k)`. */
function series(x: Fraction, divisor: (k: bigint) => bigint, weight = (_k: bigint): bigint => 1n): Fraction {
  const step = (x.s * x.n * PLACES) / x.d;
  let sum = 0n;
  for (let k = 0n, term = PLACES; term; term = (term * step) / PLACES / divisor(++k)) sum += term / weight(k);
  return exactly(sum).div(PLACES);
}

/** x + x·q/3 + x·q²/5 + …: the inverse tangent where q is −x², and the hyperbolic one where it is x². */
const inverseTangent = (x: Fraction, sign: 1 | -1): Fraction =>
  x.mul(
    series(
      x.mul(x).mul(sign),
      () => 1n,
      (k) => 2n * k + 1n,
    ),
  );

const lnNearOne = (x: Fraction): Fraction => inverseTangent(x.sub(1).div(x.add(1)), 1).mul(2);

const ln2 = once(() => lnNearOne(exactly(2)));

/** With UCUM's π, so that 90 degrees are this exactly. */
export const rightAngle = once(() => meaningOf("[pi]").size.div(2));

export function ln(x: Fraction): Fraction {
  const twos = x.n.toString(2).length - x.d.toString(2).length;
  // Near 1, taking out a 2 would leave the difference of two close numbers.
  if (Math.abs(twos) < 2) return lnNearOne(x);
  return lnNearOne(x.div(exactly(2).pow(twos))).add(ln2().mul(twos));
}

export function exp(x: Fraction): Fraction {
  const twos = x.div(ln2()).round();
  return series(x.sub(ln2().mul(twos)), (k) => k).mul(exactly(2).pow(twos));
}

/** For less than a right angle either way. */
export function tan(x: Fraction): Fraction {
  if (isNegative(x)) return tan(x.neg()).neg();
  if (x.mul(2).gt(rightAngle())) return tan(rightAngle().sub(x)).inverse();
  const square = x.mul(x).neg();
  const sine = x.mul(series(square, (k) => 2n * k * (2n * k + 1n)));
  return sine.div(series(square, (k) => 2n * k * (2n * k - 1n)));
}

export function atan(x: Fraction): Fraction {
  if (isNegative(x)) return atan(x.neg()).neg();
  if (x.gt(1)) return rightAngle().sub(atan(x.inverse()));
  if (x.mul(2).lte(1)) return inverseTangent(x, -1);
  return inverseTangent(x.sub(1).div(x.add(1)), -1).add(rightAngle().div(2));
}
