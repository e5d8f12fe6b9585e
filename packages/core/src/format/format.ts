import { fail } from "../error.ts";
import { decimalPlaces, toExactText } from "../number/decimal.ts";
import { abs, add, multiply, type Rational, sign, ZERO } from "../number/rational.ts";
import { atMostOne, roundToPlaces, significantPlaces } from "../number/rounding.ts";
import { kindOf } from "../unit/membership.ts";
import { scaleBetween } from "../unit/product.ts";
import { splitAmount } from "../unit/split.ts";
import type { Amount, BoundUnit } from "../unit/unit.ts";
import { type DisplayOptions, styleOf } from "./options.ts";
import { print, printNumber } from "./print.ts";
import { roundFor, roundIn } from "./round.ts";

export function formatAmount({ exact, unit }: Amount, options: DisplayOptions): string {
  const style = styleOf(options);
  return print(roundIn(exact, style), unit, style);
}

/** The units of a clock's fields: those asked for, if they are neighbours among the kind's, or else all. */
function clockUnits({ unit }: Amount, asked: readonly BoundUnit[] | undefined): readonly BoundUnit[] {
  const ids = kindOf(unit)?.clock;
  if (!ids || (asked && !(asked.length > 1 && `${ids}`.includes(`${asked}`))))
    fail("invalid_operation", "clock prints a duration in h, min and s, or in two neighbours among them.");
  return asked ?? ids.map(unit.table.read);
}

/** Rounds the last part and splits the total again, so that it carries: never "5 ft 12 in", nor "0:59:60". */
export function formatParts(
  amount: Amount,
  to: readonly BoundUnit[] | undefined,
  options: DisplayOptions,
): string {
  const { clock, fraction, notation = "standard" } = options;
  const units = to && !clock ? to : clockUnits(amount, to);
  const exact = splitAmount(amount, units);
  const last = exact.pop() as Amount;
  if (!exact.length) return formatAmount(last, options);
  if (notation !== "standard") fail("invalid_operation", "A notation needs a single unit.", notation);
  if (clock) atMostOne({ clock, fraction });
  const rounded = roundFor(
    last.exact,
    options,
    exact.every((part) => !sign(part.exact)),
  );
  const wholes = exact.reduce<Rational>(
    (sum, part) => add(sum, multiply(part.exact, scaleBetween(part.unit, last.unit))),
    ZERO,
  );
  const total = add(wholes, rounded.value);
  const parts = splitAmount({ exact: total, unit: last.unit }, units);
  const head = styleOf(clock ? { ...options, useGrouping: false } : options);
  const padding = clock ? 2 : options.minimumIntegerDigits;
  const rest =
    clock || options.signDisplay
      ? styleOf({ ...options, signDisplay: "auto", minimumIntegerDigits: padding })
      : head;
  return parts
    .slice(clock ? 0 : parts.findIndex((part) => sign(part.exact)))
    .map(({ exact: value, unit }, index, shown) => {
      const own = index === shown.length - 1 ? roundFor(value, options, !index) : { value, places: 0 };
      const [number, style] = index ? [{ value: abs(own.value), places: own.places }, rest] : [own, head];
      return clock
        ? printNumber(number, style, sign(index ? number.value : total))
        : print(number, unit, style);
    })
    .join(clock ? ":" : " ");
}

/** "12.5 kg", in no locale. A value that never ends shows 15 significant digits. */
export function plainText({ exact, unit }: Amount): string {
  const shown = decimalPlaces(exact) < 0 ? roundToPlaces(exact, significantPlaces(exact, 15)) : exact;
  if (unit.id === "one") return toExactText(shown);
  return `${toExactText(shown)}${unit.symbol === "°" ? "" : " "}${unit.symbol}`;
}
