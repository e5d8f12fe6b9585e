import { toFixed } from "../number/decimal.ts";
import { abs, compare, isSmall, numerator, ONE, type Rational, sign, subtract } from "../number/rational.ts";
import { roundToInteger } from "../number/rounding.ts";
import type { BoundUnit } from "../unit/unit.ts";
import { affixesOf, isIntlUnit, MAX_INTL_PLACES, numberFormat, type UnitDisplay } from "./intl.ts";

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
  if (isSmall(value) && Math.abs(value.n) * 10 ** places < 1e15 * value.d) return value.n / value.d;
  const text = toFixed(value, places);
  // `Intl` reads decimal text without loss, though its types ask for a number.
  return text.length < 300 ? (text as unknown as number) : undefined;
}

/** The locale's digits and marks, around any number of places or a fraction. */
function printNumber(rounded: Rounded, tag: string): string {
  const { value, places } = rounded;
  const direct = intlValue(rounded);
  if (direct !== undefined) return numberFormat(tag, places ?? 0).format(direct);
  const integers = numberFormat(tag, 0);
  const digits = (text: string): string => text.replace(/\d/g, (digit) => integers.format(Number(digit)));
  const whole = roundToInteger(abs(value), "trunc");
  const rest = subtract(abs(value), whole);
  const minus = sign(value) < 0 ? integers.format(-1).replace(digits("1"), "") : "";
  const head = minus + integers.format(numerator(whole));
  if (places === undefined)
    return sign(rest) ? `${sign(whole) ? `${head} ` : minus}${digits(`${rest.n}/${rest.d}`)}` : head;
  const point = numberFormat(tag, 1).format(0).replaceAll(digits("0"), "");
  return places ? head + point + digits(toFixed(rest, places).slice(2)) : head;
}

/** The text around the number, in the plural form that the value takes. */
function affixesFor(rounded: Rounded, unit: BoundUnit, { tag, display }: Style): [string, string] {
  const { value, places } = rounded;
  const side = compare(abs(value), ONE);
  if (unit.id === "one") return ["", ""];
  if (!isIntlUnit(unit.intl)) {
    if (display !== "long") return ["", display === "narrow" ? unit.symbol : ` ${unit.symbol}`];
    return [
      "",
      ` ${(places === undefined && sign(value) ? side <= 0 : !side && !places) ? unit.name : unit.plural}`,
    ];
  }
  // "3/8 inch" is singular. Where a form has no number to replace, the next one does.
  const direct = intlValue(places === undefined && value.d === 1 ? { value, places: 0 } : rounded);
  const samples = [direct ?? (places === undefined && side < 0 ? 1 : 100.5), 100];
  for (const sample of samples) {
    const digits = sample === direct ? (places ?? 0) : Number(sample === 100.5);
    const [before, after] = affixesOf(numberFormat(tag, digits, unit.intl, display).formatToParts(sample));
    if (after !== undefined) return [before, after];
  }
  return ["", ` ${unit.symbol}`];
}

export function print(rounded: Rounded, unit: BoundUnit, style: Style): string {
  const { tag, display, pattern } = style;
  const direct = pattern === undefined && isIntlUnit(unit.intl) ? intlValue(rounded) : undefined;
  if (direct !== undefined) {
    const text = numberFormat(tag, rounded.places ?? 0, unit.intl, display).format(direct);
    // A form that is its own number, such as the Arabic for "two metres", would lose a minus sign.
    if (sign(rounded.value) >= 0 || /\p{Nd}/u.test(text)) return text;
  }
  const number = printNumber(rounded, tag);
  const [before, after] = affixesFor(rounded, unit, style);
  if (pattern === undefined) return before + number + after;
  const name = `${before.trim()} ${after.trim()}`.trim();
  return pattern.replace(/\{value\}|\{unit\}/g, (field) => (field === "{value}" ? number : name));
}
