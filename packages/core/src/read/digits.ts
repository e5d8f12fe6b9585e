import { fail, quote } from "../error.ts";
import type { Locale } from "../locale/locale.ts";

export interface NumberStyle {
  readonly locale?: Locale | undefined;
  /** As in JSON and in code. */
  readonly dotIsDecimal?: boolean;
}

/** With no mark, or with one that cannot be taken for grouping. */
const PLAIN = /^(\d*)(?:[.,](\d\d?|\d{4,}))?$/;

// Threes, as in 1,234,567, or India's twos before the last three, as in 12,34,567.
const GROUPED = /^[1-9](?:\d{0,2}(?:_\d{3})+|\d?(?:_\d\d)+_\d{3})$/;

export function malformed(text: string, why = "is not a valid number", reason?: string): never {
  return fail("invalid_number", `${quote(text)} ${why}.`, text, [], { reason });
}

export function ambiguousNumber(text: string, readings: string[], option?: string): never {
  const remedy = option ? `, or set the ${option} option` : "";
  const message = `${quote(text)} could mean ${readings.join(" or ")}. Write one of those${remedy}.`;
  return fail("ambiguous_number", message, text, readings, option ? { options: [option] } : {});
}

/** Whether a lone mark before exactly three digits is the decimal mark. */
function isDecimalMark(mark: string, whole: string, fraction: string, { locale }: NumberStyle): boolean {
  const couldGroup = whole.length < 4;
  if (!locale?.decimal ? mark === "." || !couldGroup : mark === locale.decimal) return true;
  if (mark === locale?.group ? couldGroup : !couldGroup) return !couldGroup;
  // The extra zero keeps the decimal reading from being in doubt itself.
  const readings = [whole + fraction, `${whole}.${fraction.replace(/0+$/, "").padEnd(1, "0")}`];
  if (locale && readings[1]?.endsWith(fraction)) readings[1] += "0";
  return ambiguousNumber(whole + mark + fraction, readings, locale ? undefined : "locale");
}

/** Tells the decimal mark from grouping, in a run of digits and marks. */
export function splitDigits(run: string, style: NumberStyle): [whole: string, fraction: string] {
  const plain = PLAIN.exec(run);
  if (plain) return [plain[1] as string, plain[2] ?? ""];
  const marks = run.replace(/\d/g, "");
  const mark = marks.slice(-1);
  const at = run.lastIndexOf(mark);
  let [whole, fraction] = [run.slice(0, at), run.slice(at + 1)];
  // The Arabic decimal separator is never anything else.
  const certain = mark === "٫" || (mark === "." && style.dotIsDecimal);
  const doubtful = !certain && marks.length === 1 && fraction.length === 3 && /^[1-9]/.test(whole);
  const decimal =
    /[.,٫]/.test(mark) &&
    marks.indexOf(mark) === marks.length - 1 &&
    (!doubtful || isDecimalMark(mark, whole, fraction, style));
  if (!decimal) [whole, fraction] = [run, ""];
  const group = whole.replace(/\d/g, "")[0];
  if (!group) return [whole, fraction];
  const barred = group === "٫" || (group === "." && style.dotIsDecimal);
  if (barred || (group !== "_" && whole.includes("_")) || !GROUPED.test(whole.replaceAll(group, "_")))
    malformed(run);
  return [whole.replaceAll(group, ""), fraction];
}
