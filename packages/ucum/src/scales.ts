import { type Fraction, Ratio } from "@measurand/core";
import { cached } from "./cache.ts";
import { exactly, isNegative } from "./numbers.ts";
import { exceeded, fail, MAX_EXPONENT } from "./refusal.ts";
import { atan, exp, ln, rightAngle, tan } from "./series.ts";

/** A result, and whether it is exact or has more digits than are good. */
export type Real = readonly [value: Fraction, exact: boolean];

/** `times` the logarithm to `base`. Without a base it is the natural one. */
interface Logarithm {
  readonly base: number | undefined;
  readonly times: number;
}

/** The pair of functions behind a special unit. They give nothing for a value outside their range. */
export interface Scale {
  toRatio(value: Fraction): Real | undefined;
  fromRatio(ratio: Fraction): Real | undefined;
  readonly logarithm?: Logarithm;
  /** Whether it takes an angle in radians, whichever unit UCUM names for it. */
  readonly angular?: true;
}

const lnOf = cached((base: number | undefined) => (base ? ln(exactly(base)) : exactly(1)));

function log(ratio: Fraction, base: number | undefined): Real {
  const value = ln(ratio).div(lnOf(base));
  const whole = value.round();
  return (base ? exactly(base).pow(whole) : exactly(1)).equals(ratio) ? [whole, true] : [value, false];
}

function power(base: number | undefined, exponent: Fraction): Real {
  const natural = exponent.mul(lnOf(base));
  if (natural.abs().gt(lnOf(10).mul(MAX_EXPONENT))) exceeded("The exponent of the result", MAX_EXPONENT);
  return base && exponent.d === 1n ? [exactly(base).pow(exponent), true] : [exp(natural), exponent.n === 0n];
}

const logarithmic = (base: number | undefined, times: number): Scale => ({
  logarithm: { base, times },
  toRatio: (value) => power(base, value.div(times)),
  fromRatio(ratio) {
    if (ratio.lte(0)) return undefined;
    const [value, exact] = log(ratio, base);
    return [value.mul(times), exact];
  },
});

/** From one logarithmic scale to another whose reference is `1/ratio` of its own, with no power in between. */
export function betweenLogarithms(value: Fraction, from: Logarithm, to: Logarithm, ratio: Fraction): Real {
  const [shift, exact] = log(ratio, to.base);
  const scaled = value.div(from.times).mul(lnOf(from.base)).div(lnOf(to.base));
  return [scaled.add(shift).mul(to.times), exact && from.base === to.base];
}

/** `zero` is how many of its own degrees the scale's zero lies above absolute zero. */
const thermometric = (zero: string): Scale => ({
  toRatio(value) {
    const absolute = value.add(exactly(zero));
    return isNegative(absolute) ? belowZero() : [absolute, true];
  },
  fromRatio: (ratio) => (isNegative(ratio) ? belowZero() : [ratio.sub(exactly(zero)), true]),
});

const belowZero = (): never => fail("below_absolute_zero", "The temperature is below absolute zero.");

const slope: Scale = {
  angular: true,
  toRatio: (value) => [atan(value.div(100)), value.n === 0n],
  fromRatio: (angle) => (angle.abs().lt(rightAngle()) ? [tan(angle).mul(100), angle.n === 0n] : undefined),
};

const squareRoot: Scale = {
  toRatio: (value) => (isNegative(value) ? undefined : [value.mul(value), true]),
  fromRatio(ratio) {
    if (isNegative(ratio)) return undefined;
    const root = Ratio(ratio, "one").root(2).value;
    return [root, root.mul(root).equals(ratio)];
  },
};

export const PROPORTIONAL: Scale = { toRatio: (value) => [value, true], fromRatio: (ratio) => [ratio, true] };

/** By the names that UCUM's tables give them. */
export const SCALES: Readonly<Record<string, Scale>> = {
  Cel: thermometric("273.15"),
  degF: thermometric("459.67"),
  degRe: thermometric("218.52"),
  tanTimes100: slope,
  "100tan": slope,
  hpX: logarithmic(10, -1),
  hpC: logarithmic(100, -1),
  hpM: logarithmic(1000, -1),
  hpQ: logarithmic(50_000, -1),
  pH: logarithmic(10, -1),
  ln: logarithmic(undefined, 1),
  lg: logarithmic(10, 1),
  lgTimes2: logarithmic(10, 2),
  ld: logarithmic(2, 1),
  sqrt: squareRoot,
};
