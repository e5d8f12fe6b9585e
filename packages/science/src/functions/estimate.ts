import type { Measurement } from "@measurand/core";
import { exceeded, MAX_DIGITS, MAX_EXPONENT, outOfRange } from "../limits.ts";
import { digitCount } from "../number/fraction.ts";

/** A step of a calculation. One that is not exact carries spare digits, which `finish` rounds off. */
export interface Estimate {
  readonly measurement: Measurement;
  readonly exact: boolean;
  /** Whether any step was rounded, even if the result is then taken to be exact. */
  readonly rounded?: boolean | undefined;
}

/** As many as core's π has. */
const CARRIED_DIGITS = 60;
/** Those that the rounding of a long calculation leaves untouched. */
export const TRUSTED_DIGITS = 50;
/** Four more than are promised, as core's roots have. */
const RESULT_DIGITS = 34;

/** Terms below this are within every limit. */
const LONG = /* @__PURE__ */ (() => 10n ** BigInt(MAX_EXPONENT / 2))();

export const exactly = (measurement: Measurement): Estimate => ({ measurement, exact: true });

/** What is a short decimal in all its trusted digits is taken to be one, so that `sqrt(2)^2` is 2. */
export function roughly(measurement: Measurement): Estimate {
  const short = measurement.round({ significantDigits: RESULT_DIGITS });
  const exact = short.equals(measurement.round({ significantDigits: TRUSTED_DIGITS }));
  return {
    measurement: exact ? short : measurement.round({ significantDigits: CARRIED_DIGITS }),
    exact,
    rounded: true,
  };
}

/** A result of exact arithmetic is as exact as what went into it. */
export const derived = (measurement: Measurement, ...sources: readonly Estimate[]): Estimate =>
  sources.every(({ exact }) => exact)
    ? { measurement, exact: true, rounded: sources.some(({ rounded }) => rounded) }
    : roughly(measurement);

/** Keeps a value small enough that the next operation on it is quick. */
export function bounded(estimate: Estimate): Estimate {
  const { value } = estimate.measurement;
  const { n, d } = value;
  if (n >= LONG || d >= LONG) {
    const limit = LONG * LONG;
    if (n >= d * limit * 10n || n * limit < d) outOfRange();
    if (digitCount(value) > MAX_DIGITS) exceeded("The number of digits in the exact result", MAX_DIGITS);
  }
  return estimate;
}

export const finish = ({ measurement, exact }: Estimate): Measurement =>
  exact ? measurement : measurement.round({ significantDigits: RESULT_DIGITS });
