import type { RoundingMode } from "@measurand/core";
import { fail } from "../error.ts";
import { numberOf } from "../functions/arguments.ts";
import { divide, multiply, subtract } from "../functions/arithmetic.ts";
import { acos, asin, atan, atan2, cos, sin, tan } from "../functions/circular.ts";
import { derived, type Estimate, exactly } from "../functions/estimate.ts";
import { acosh, asinh, atanh, cosh, exp, ln, log, sinh, tanh } from "../functions/exponential.ts";
import { plain } from "../functions/measurements.ts";
import { hypot, power, root, sqrt } from "../functions/powers.ts";
import { exceeded } from "../limits.ts";
import { ratio } from "../number/fraction.ts";

/** The parser checks the number of arguments, so a function may rely on it. */
export type Operation = (...values: [Estimate, Estimate, ...Estimate[]]) => Estimate;

export type Signature = readonly [operation: Operation, fewest: number, most: number];

/** Each digit of a quotient is one that its remainder loses, of the 60 that an inexact value carries. */
const MAX_QUOTIENT_EXPONENT = 25;

const whole = (value: bigint): Estimate => exactly(plain(ratio(value)));

/** To a whole number of the value's own unit, or to so many decimals. */
function rounding(roundingMode: RoundingMode): (x: Estimate, places?: Estimate) => Estimate {
  return (x, places) => {
    const fractionDigits = places && plain(numberOf(places.measurement, "The number of decimals")).toNumber();
    const result = x.measurement.round({ fractionDigits, roundingMode });
    // Where the place lies beyond the digits that are known, nothing has become exact.
    return result.equals(x.measurement) ? x : exactly(result);
  };
}

/** With the sign of the dividend, as core's is. */
function mod(a: Estimate, b: Estimate): Estimate {
  if (b.measurement.isZero()) fail("invalid_operation", "Cannot divide by zero.");
  const remainder = a.measurement.mod(b.measurement);
  if (!a.rounded && !b.rounded) return exactly(remainder);
  // A quotient that is whole but for rounding must leave nothing, and not nearly the whole divisor.
  const quotient = divide(a, b);
  const count = plain(numberOf(quotient.measurement, "A quotient")).round({ roundingMode: "trunc" });
  if (count.abs().greaterThan(`1e${MAX_QUOTIENT_EXPONENT}`)) {
    exceeded("The quotient of values that are not exact", `1e${MAX_QUOTIENT_EXPONENT}`);
  }
  return subtract(a, multiply(b, exactly(count)));
}

const extreme =
  (side: -1 | 1): Operation =>
  (...values) =>
    values.reduce((best, next) => (next.measurement.compare(best.measurement) === side ? next : best));

const UNARY: Readonly<Record<string, (x: Estimate) => Estimate>> = {
  sin,
  cos,
  tan,
  asin,
  acos,
  atan,
  sinh,
  cosh,
  tanh,
  asinh,
  acosh,
  atanh,
  arcsin: asin,
  arccos: acos,
  arctan: atan,
  exp,
  ln,
  sqrt,
  log10: log,
  log2: (x) => log(x, whole(2n)),
  cbrt: (x) => root(x, whole(3n)),
  abs: (x) => derived(x.measurement.abs(), x),
};

export const FUNCTIONS: ReadonlyMap<string, Signature> = /* @__PURE__ */ (() =>
  new Map<string, Signature>([
    ...Object.entries(UNARY).map(([name, operation]): [string, Signature] => [name, [operation, 1, 1]]),
    ["log", [log, 1, 2]],
    ["pow", [power, 2, 2]],
    ["root", [root, 2, 2]],
    ["atan2", [atan2, 2, 2]],
    ["mod", [mod, 2, 2]],
    ["hypot", [hypot, 1, Infinity]],
    ["min", [extreme(-1), 1, Infinity]],
    ["max", [extreme(1), 1, Infinity]],
    ["round", [rounding("halfExpand"), 1, 2]],
    ["floor", [rounding("floor"), 1, 2]],
    ["ceil", [rounding("ceil"), 1, 2]],
    ["trunc", [rounding("trunc"), 1, 2]],
  ]))();
