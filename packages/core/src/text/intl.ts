import { memoize } from "../limits.ts";

export type UnitDisplay = "short" | "long" | "narrow";

/** Node 20's `Intl` takes no more. */
export const MAX_INTL_PLACES = 20;

/** Whether `Intl` has names for a CLDR unit. It rejects `square-meter`, `tonne` and most others. */
export const isIntlUnit = memoize(1000, (unit: string | undefined): boolean => {
  const known = Intl.supportedValuesOf("unit");
  const parts = unit?.split("-per-") ?? [""];
  return parts.length < 3 && parts.every((part) => known.includes(part));
});

const formats = memoize(500, (key: string): Intl.NumberFormat => {
  const [tag, places, unit, unitDisplay] = key.split(" ");
  const digits = { minimumFractionDigits: Number(places), maximumFractionDigits: Number(places) };
  return new Intl.NumberFormat(
    tag,
    unit ? { ...digits, style: "unit", unit, unitDisplay: unitDisplay as UnitDisplay } : digits,
  );
});

/** A format with exactly `places` fraction digits, so that it never rounds. */
export function numberFormat(tag: string, places: number, unit = "", display = ""): Intl.NumberFormat {
  return formats(`${tag} ${places} ${unit} ${display}`);
}

/** The text before and after the number. Some languages have none in "two metres": then it is all before. */
export function affixesOf(parts: Intl.NumberFormatPart[]): [before: string, after?: string] {
  const text = parts
    .map(({ type, value }) => (type === "unit" || type === "literal" ? value : "\0"))
    .join("");
  return text.split(/\0+/) as [string, string?];
}
