import { fail, quote } from "../error.ts";
import { MAX_EXPONENT } from "../limits.ts";
import { magnitude, powerOfTen, SCALES } from "./decimal.ts";
import { reduceDecimal } from "./double.ts";
import { bigRatio, divide, isSafe, isSmall, multiply, type Rational, Small, sign } from "./rational.ts";

/** The nine modes of `Intl.NumberFormat`. */
export type RoundingMode =
  "ceil" | "floor" | "expand" | "trunc" | "halfCeil" | "halfFloor" | "halfExpand" | "halfTrunc" | "halfEven";

/** Whether a value goes away from zero. `half` is the sign of its fraction less one half. */
function goesOut(mode: RoundingMode, positive: boolean, half: number, odd: boolean): boolean {
  switch (mode) {
    case "halfExpand":
      return half >= 0;
    case "halfTrunc":
      return half > 0;
    case "halfEven":
      return half ? half > 0 : odd;
    case "halfCeil":
      return half ? half > 0 : positive;
    case "halfFloor":
      return half ? half > 0 : !positive;
    case "ceil":
      return positive;
    case "floor":
      return !positive;
    case "expand":
      return true;
    case "trunc":
      return false;
    default:
      return fail("invalid_operation", `Unknown rounding mode ${quote(mode)}.`, mode);
  }
}

export function roundToInteger(value: Rational, mode: RoundingMode = "halfExpand"): Rational {
  const direction = sign(value);
  if (isSmall(value)) {
    const rest = Math.abs(value.n) % value.d;
    const whole = (Math.abs(value.n) - rest) / value.d;
    const out = goesOut(mode, direction > 0, rest * 2 - value.d, whole % 2 === 1) && rest > 0;
    return new Small(direction * (out ? whole + 1 : whole) + 0, 1);
  }
  const rest = value.n % value.d;
  const whole = value.n / value.d;
  const out = goesOut(mode, direction > 0, Number(rest * 2n - value.d), whole % 2n === 1n) && rest > 0n;
  return bigRatio(value.s * (out ? whole + 1n : whole));
}

export function roundToMultiple(value: Rational, step: Rational, mode?: RoundingMode): Rational {
  return multiply(roundToInteger(divide(value, step), mode), step);
}

export function roundToPlaces(value: Rational, places: number, mode?: RoundingMode): Rational {
  const scale = SCALES[places];
  if (scale && isSmall(value) && isSafe(value.n * scale)) {
    if (mode === undefined && Number.isInteger(scale / value.d)) return value;
    // Rounding needs no lowest terms.
    return reduceDecimal((roundToInteger(new Small(value.n * scale, value.d), mode) as Small).n, scale);
  }
  return roundToMultiple(value, powerOfTen(-places), mode);
}

/** How many places after the point hold a value's first `digits`; negative for tens, hundreds and so on. */
export function significantPlaces(value: Rational, digits: number): number {
  return digits - 1 - (sign(value) && magnitude(value));
}

/** Checks an option that counts digits. */
export function digitCount(option: string, count: number, least: number): number {
  if (Number.isInteger(count) && count >= least && count <= MAX_EXPONENT) return count;
  return fail(
    "invalid_operation",
    `${option} must be a whole number from ${least} to ${MAX_EXPONENT}, not ${quote(count)}.`,
    count,
  );
}

/** Refuses options that would each decide the precision. */
export function atMostOne(options: Record<string, unknown>): void {
  let given: string | undefined;
  for (const name in options) {
    if (options[name] === undefined) continue;
    if (given) fail("invalid_operation", `Give only one of ${given} and ${name}.`);
    given = name;
  }
}
