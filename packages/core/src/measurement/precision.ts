import type { Rational } from "../number/rational.ts";
import {
  atMostOne,
  digitCount,
  type RoundingMode,
  roundToMultiple,
  roundToPlaces,
  significantPlaces,
} from "../number/rounding.ts";
import type { Amount } from "../unit/unit.ts";
import { increment as stepOf } from "./operands.ts";

export interface Precision {
  readonly fractionDigits?: number;
  readonly significantDigits?: number;
  readonly increment?: unknown;
  readonly roundingMode?: RoundingMode;
}

export function roundValue(amount: Amount, options: Precision): Rational {
  const { fractionDigits, significantDigits, increment, roundingMode } = options;
  atMostOne({ fractionDigits, significantDigits, increment });
  if (increment !== undefined) return roundToMultiple(amount.exact, stepOf(amount, increment), roundingMode);
  const places =
    significantDigits === undefined
      ? digitCount("fractionDigits", fractionDigits ?? 0, 0)
      : significantPlaces(amount.exact, digitCount("significantDigits", significantDigits, 1));
  return roundToPlaces(amount.exact, places, roundingMode);
}
