import { attempt, fail, MeasurementError, quote } from "../error.ts";
import { checkLength, MAX_EXPONENT } from "../limits.ts";
import { type Locale, type LocaleInput, localeOf } from "../locale/locale.ts";
import { decimalPlaces, magnitude, powerOfTen, toExactText } from "../number/decimal.ts";
import { abs, compare, divide, sign, subtract } from "../number/rational.ts";
import { roundToInteger } from "../number/rounding.ts";
import { readAmount } from "../read/amount.ts";
import { isPair } from "../read/fraction.ts";
import { kindOf } from "../unit/membership.ts";
import type { KindRows } from "../unit/rows.ts";
import { splitAmount } from "../unit/split.ts";
import type { Amount, BoundUnit } from "../unit/unit.ts";

/**
 * A value whole, with the locale's decimal mark. It has no grouping, which a small edit would make
 * wrong, and takes an exponent where a JavaScript number does.
 */
function numberText({ exact: value, unit }: Amount, { decimal = "." }: Locale): string {
  if (decimalPlaces(value) < 0) {
    const whole = roundToInteger(value, "trunc");
    // A bare "127/220" of volts would be two values.
    if (!sign(whole) && !isPair(Math.abs(Number(value.n)), Number(value.d), unit)) return toExactText(value);
    return `${sign(value) < 0 ? "-" : ""}${toExactText(abs(whole))} ${toExactText(abs(subtract(value, whole)))}`;
  }
  const power = sign(value) && magnitude(value);
  const plain = (power > -7 && power < 21) || Math.abs(power) > MAX_EXPONENT;
  const text = plain ? toExactText(value) : `${toExactText(divide(value, powerOfTen(power)))}e${power}`;
  return text.replace(".", decimal);
}

/** The number for a text field, and the unit's id for a select beside it. */
export function inputFields(
  { exact, unit }: Amount,
  tag: LocaleInput = "en",
): { text: string; unit: string } {
  return { text: numberText({ exact, unit }, localeOf(tag)), unit: unit.id };
}

/** Text that reads back as the amount in the last of `units`: the most familiar form that the reader confirms. */
export function inputText(amount: Amount, units: readonly BoundUnit[], tag: LocaleInput = "en"): string {
  const locale = localeOf(tag);
  const parts = splitAmount(amount, units);
  const [{ exact, unit }] = splitAmount(amount, units.slice(-1)) as [Amount];
  const mixed = parts
    .slice(parts.findIndex((part) => sign(part.exact)))
    .map(
      (part, index) =>
        `${numberText(index ? { exact: abs(part.exact), unit: part.unit } : part, locale)} ${part.unit.symbol}`,
    )
    .join(" ");
  const number = numberText({ exact, unit }, locale);
  // A prefixed symbol may be some other word, as "PF" is.
  const named = unit.terms?.map(([{ name }, power]) => `(${name})^${power}`).join("*") ?? unit.plural;
  const forms = [mixed, ...[unit.symbol, unit.id, named].map((name) => `${number} ${name}`)];
  const readsBack = (text: string, kind: KindRows | undefined): boolean => {
    const read = attempt(() => readAmount(text, { table: unit.table, kind, locale }));
    return !(read instanceof MeasurementError) && read.unit.id === unit.id && !compare(read.exact, exact);
  };
  const withKind = (text: string): boolean => readsBack(text, kindOf(unit));
  const text = forms.find((each) => withKind(each) && readsBack(each, undefined)) ?? forms.find(withKind);
  if (text) return text;
  checkLength(forms[2] as string);
  return fail("invalid_operation", `${quote(mixed)} would not read back. Use toFields().`, mixed);
}
