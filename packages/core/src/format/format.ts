import { fail, quote } from "../error.ts";
import type { UnitDisplay } from "../locale/intl.ts";
import { type LocaleInput, localeOf } from "../locale/locale.ts";
import { decimalPlaces, toExactText } from "../number/decimal.ts";
import { abs, add, multiply, type Rational, ratio, sign, ZERO } from "../number/rational.ts";
import {
  atMostOne,
  digitCount,
  type RoundingMode,
  roundToMultiple,
  roundToPlaces,
  significantPlaces,
} from "../number/rounding.ts";
import { scaleBetween } from "../unit/product.ts";
import { splitAmount } from "../unit/split.ts";
import type { Amount, BoundUnit } from "../unit/unit.ts";
import { print, type Rounded, type Style } from "./print.ts";

/** How a measurement prints, in whatever unit. */
export interface DisplayOptions {
  /** `"en"` by default. */
  readonly locale?: LocaleInput | undefined;
  /** `"short"` by default. */
  readonly unitDisplay?: UnitDisplay | undefined;
  /** Exactly this many digits after the point. */
  readonly fractionDigits?: number | undefined;
  /** At most this many. By default 2, or more for a value that would else print as 0. */
  readonly maximumFractionDigits?: number | undefined;
  /** Exactly this many significant digits. */
  readonly significantDigits?: number | undefined;
  /** `"halfExpand"` by default. */
  readonly roundingMode?: RoundingMode | undefined;
  /** Prints a fraction, to the nearest one over this: 16 gives `2 3/8 in`. */
  readonly fraction?: number | undefined;
  /** Places `{value}` and `{unit}`. */
  readonly pattern?: string | undefined;
}

const shortest = (value: Rational): Rounded => ({ value, places: decimalPlaces(value) });

/** `alone` is false for the last of several parts, which may well be 0. */
function roundFor(exact: Rational, options: DisplayOptions, alone: boolean): Rounded {
  const { fractionDigits, maximumFractionDigits, significantDigits, fraction, roundingMode } = options;
  if ((fractionDigits ?? maximumFractionDigits ?? significantDigits ?? fraction) === undefined) {
    const value = roundToPlaces(exact, 2, roundingMode);
    return shortest(
      sign(value) || !alone ? value : roundToPlaces(exact, significantPlaces(exact, 2), roundingMode),
    );
  }
  atMostOne({ fractionDigits, maximumFractionDigits, significantDigits, fraction });
  if (fraction !== undefined) {
    if (!Number.isSafeInteger(fraction) || fraction < 1) {
      fail(
        "invalid_operation",
        `fraction must be a denominator such as 16, not ${quote(fraction)}.`,
        fraction,
      );
    }
    return { value: roundToMultiple(exact, ratio(1, fraction), roundingMode), places: undefined };
  }
  if (significantDigits !== undefined) {
    const digits = digitCount("significantDigits", significantDigits, 1);
    const value = roundToPlaces(exact, significantPlaces(exact, digits), roundingMode);
    return { value, places: Math.max(0, significantPlaces(value, digits)) };
  }
  const option = fractionDigits === undefined ? "maximumFractionDigits" : "fractionDigits";
  const value = roundToPlaces(exact, digitCount(option, options[option] as number, 0), roundingMode);
  return fractionDigits === undefined ? shortest(value) : { value, places: fractionDigits };
}

function styleOf({ locale = "en", unitDisplay: display = "short", pattern }: DisplayOptions): Style {
  if (display !== "short" && display !== "long" && display !== "narrow") {
    fail(
      "invalid_operation",
      `unitDisplay must be "short", "long" or "narrow", not ${quote(display)}.`,
      display,
    );
  }
  return { tag: localeOf(locale).tag, display, pattern };
}

export function formatAmount({ exact, unit }: Amount, options: DisplayOptions): string {
  return print(roundFor(exact, options, true), unit, styleOf(options));
}

/** Rounds the last part and splits the total again, so that it carries: never "5 ft 12 in". */
export function formatParts(amount: Amount, units: readonly BoundUnit[], options: DisplayOptions): string {
  const exact = splitAmount(amount, units);
  const last = exact.pop() as Amount;
  const rounded = roundFor(
    last.exact,
    options,
    exact.every((part) => !sign(part.exact)),
  );
  const wholes = exact.reduce<Rational>(
    (sum, part) => add(sum, multiply(part.exact, scaleBetween(part.unit, last.unit))),
    ZERO,
  );
  const parts = splitAmount({ exact: add(wholes, rounded.value), unit: last.unit }, units);
  const first = parts.findIndex((part) => sign(part.exact));
  const style = styleOf(options);
  return parts
    .slice(first)
    .map(({ exact: value, unit }, index, shown) => {
      const own = index === shown.length - 1 ? roundFor(value, options, !index) : shortest(value);
      return print({ ...own, value: index ? abs(own.value) : own.value }, unit, style);
    })
    .join(" ");
}

/** "12.5 kg", in no locale. A value that never ends shows 15 significant digits. */
export function plainText({ exact, unit }: Amount): string {
  const shown = decimalPlaces(exact) < 0 ? roundToPlaces(exact, significantPlaces(exact, 15)) : exact;
  if (unit.id === "one") return toExactText(shown);
  return `${toExactText(shown)}${unit.symbol === "°" ? "" : " "}${unit.symbol}`;
}
