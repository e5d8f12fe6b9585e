import { lazy, memoize } from "../limits.ts";

export type UnitDisplay = "short" | "long" | "narrow";

/** Node 20's `Intl` takes no more. */
export const MAX_INTL_PLACES = 20;

const intlUnits = lazy(() => Intl.supportedValuesOf("unit"));

/** Whether `Intl` has names for a CLDR unit. It rejects `square-meter`, `tonne` and most others. */
export function isIntlUnit(unit: string | undefined): boolean {
  const parts = unit?.split("-per-") ?? [""];
  return parts.length < 3 && parts.every((part) => intlUnits().includes(part));
}

interface Format {
  format(value: number | bigint): string;
  formatToParts(value: number): Intl.NumberFormatPart[];
}

/** Formats by their exact number of fraction digits, so that none ever rounds. */
export type Formats = (places: number) => Format;

function formatsWith(tag: string, options: Intl.NumberFormatOptions): Formats {
  const made: Format[] = [];
  function make(places: number): Format {
    const intl = new Intl.NumberFormat(tag, {
      ...options,
      minimumFractionDigits: places,
      maximumFractionDigits: places,
    });
    // `format` is a getter, and calling it each time would add a tenth.
    return { format: intl.format, formatToParts: (value) => intl.formatToParts(value) };
  }
  return (places) => (made[places] ??= make(places));
}

/** What `Intl` offers in one locale. Each step is a look-up by a key at hand, since building one costs more. */
export const formatsIn = memoize(64, (tag: string) => {
  const units = (unitDisplay: UnitDisplay): ((unit: string | undefined) => Formats | null) =>
    memoize(1000, (unit) =>
      isIntlUnit(unit) ? formatsWith(tag, { style: "unit", unit, unitDisplay }) : null,
    );
  return {
    number: formatsWith(tag, {}),
    short: units("short"),
    long: units("long"),
    narrow: units("narrow"),
  };
});

/** The text before and after the number. Some languages have none in "two metres": then it is all before. */
export function affixesOf(parts: Intl.NumberFormatPart[]): [before: string, after?: string] {
  const text = parts
    .map(({ type, value }) => (type === "unit" || type === "literal" ? value : "\0"))
    .join("");
  return text.split(/\0+/) as [string, string?];
}
