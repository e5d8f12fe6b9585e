import { attempt, fail, MeasurementError, quote } from "../error.ts";
import { checkLength, MAX_EXPONENT } from "../limits.ts";
import { type Locale, type LocaleInput, localeOf } from "../locale/locale.ts";
import { decimalPlaces, magnitude, powerOfTen, toExactText } from "../number/decimal.ts";
import { abs, compare, divide, type Rational, sign, subtract } from "../number/rational.ts";
import { roundToInteger } from "../number/rounding.ts";
import { readAmount } from "../read/amount.ts";
import { kindOf } from "../unit/membership.ts";
import { splitAmount } from "../unit/split.ts";
import type { Amount, BoundUnit } from "../unit/unit.ts";

/**
 * A value whole, with the locale's decimal mark. It has no grouping, which a small edit would make
 * wrong, and takes an exponent where a JavaScript number does.
 */
function numberText(value: Rational, { decimal = "." }: Locale): string {
  if (decimalPlaces(value) < 0) {
    const whole = roundToInteger(value, "trunc");
    return sign(whole)
      ? `${toExactText(whole)} ${toExactText(abs(subtract(value, whole)))}`
      : toExactText(value);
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
  return { text: numberText(exact, localeOf(tag)), unit: unit.id };
}

/** Text that reads back as the amount in the last of `units`: the most familiar form that the reader confirms. */
export function inputText(amount: Amount, units: readonly BoundUnit[], tag: LocaleInput = "en"): string {
  const locale = localeOf(tag);
  const parts = splitAmount(amount, units);
  const [{ exact, unit }] = splitAmount(amount, units.slice(-1)) as [Amount];
  const mixed = parts
    .slice(parts.findIndex((part) => sign(part.exact)))
    .map((part, index) => `${numberText(index ? abs(part.exact) : part.exact, locale)} ${part.unit.symbol}`)
    .join(" ");
  const number = numberText(exact, locale);
  const forms = [mixed, `${number} ${unit.symbol}`, `${number} ${unit.id}`];
  for (const text of forms) {
    const read = attempt(() => readAmount(text, { table: unit.table, kind: kindOf(unit), locale }));
    if (!(read instanceof MeasurementError) && read.unit.id === unit.id && !compare(read.exact, exact))
      return text;
  }
  checkLength(forms[2] as string);
  return fail("invalid_operation", `${quote(mixed)} would not read back. Use toFields().`, mixed);
}
