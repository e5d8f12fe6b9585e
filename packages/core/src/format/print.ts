import { affixesOf, formatsIn, MAX_INTL_PLACES, type UnitDisplay } from "../locale/intl.ts";
import { SCALES, toFixed } from "../number/decimal.ts";
import {
  abs,
  compare,
  isInteger,
  isSmall,
  numerator,
  ONE,
  type Rational,
  sign,
  subtract,
} from "../number/rational.ts";
import { roundToInteger } from "../number/rounding.ts";
import type { BoundUnit } from "../unit/unit.ts";

/** A value that is already rounded. Without `places` it prints as a fraction. */
export interface Rounded {
  readonly value: Rational;
  readonly places: number | undefined;
}

export interface Style {
  readonly tag: string;
  readonly display: UnitDisplay;
  readonly pattern: string | undefined;
}

/** What `Intl` prints unchanged, if it can: it takes 20 places at most, and gives up past a double's range. */
function intlValue({ value, places }: Rounded): number | undefined {
  if (places === undefined || places > MAX_INTL_PLACES) return undefined;
  if (isSmall(value) && Math.abs(value.n) * (SCALES[places] ?? Infinity) < 1e15 * value.d)
    return value.n / value.d;
  const text = toFixed(value, places);
  // `Intl` reads decimal text without loss, though its types ask for a number.
  return text.length < 300 ? (text as unknown as number) : undefined;
}

/** The locale's digits and marks, around any number of places or a fraction. */
function printNumber(rounded: Rounded, tag: string): string {
  const { value, places } = rounded;
  const { number } = formatsIn(tag);
  const direct = intlValue(rounded);
  if (direct !== undefined) return number(places ?? 0).format(direct);
  const integers = number(0);
  const digits = (text: string): string => text.replace(/\d/g, (digit) => integers.format(Number(digit)));
  const whole = roundToInteger(abs(value), "trunc");
  const rest = subtract(abs(value), whole);
  const minus = sign(value) < 0 ? integers.format(-1).replace(digits("1"), "") : "";
  const head = minus + integers.format(numerator(whole));
  if (places === undefined)
    return sign(rest) ? `${sign(whole) ? `${head} ` : minus}${digits(`${rest.n}/${rest.d}`)}` : head;
  const point = number(1).format(0).replaceAll(digits("0"), "");
  return places ? head + point + digits(toFixed(rest, places).slice(2)) : head;
}

/** The text around the number, in the plural form that the value takes. */
function affixesFor({ value, places }: Rounded, unit: BoundUnit, { tag, display }: Style): [string, string] {
  if (unit.id === "one") return ["", ""];
  const size = abs(value);
  const side = compare(size, ONE);
  // "3/8 inch" is singular, and "1.0 inches" is not.
  const singular = places === undefined ? sign(size) > 0 && side <= 0 : side === 0 && places === 0;
  const digits = places ?? Number(!singular && !isInteger(size));
  const exact =
    places !== undefined || isInteger(size) ? intlValue({ value: size, places: digits }) : undefined;
  // Where a form has no number to replace, the one for a hundred does.
  const format = formatsIn(tag)[display](unit.intl)?.(Math.min(digits, MAX_INTL_PLACES));
  for (const sample of [singular ? 1 : (exact ?? 100.5), 100]) {
    const [before = "", after] = format ? affixesOf(format.formatToParts(sample)) : [];
    if (after !== undefined) return [before, after];
  }
  if (display === "long") return ["", ` ${singular ? unit.name : unit.plural}`];
  return ["", display === "narrow" ? unit.symbol : ` ${unit.symbol}`];
}

export function print(rounded: Rounded, unit: BoundUnit, style: Style): string {
  const { tag, display, pattern } = style;
  const formats = pattern === undefined && formatsIn(tag)[display](unit.intl);
  const direct = intlValue(rounded);
  if (formats && direct !== undefined) {
    const text = formats(rounded.places ?? 0).format(direct);
    // A form that is its own number, such as the Arabic for "two metres", has no room for a sign or decimals.
    if (direct === 1 || direct === 2 || /\p{Nd}/u.test(text)) return text;
  }
  const number = printNumber(rounded, tag);
  const [before, after] = affixesFor(rounded, unit, style);
  if (pattern === undefined) return before + number + after;
  const name = `${before.trim()} ${after.trim()}`.trim();
  return pattern.replace(/\{value\}|\{unit\}/g, (field) => (field === "{value}" ? number : name));
}
