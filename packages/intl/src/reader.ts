import { type LocaleInput, MeasurementError } from "@measurand/core";

export type System = "metric" | "ussystem" | "uksystem";

/** What a locale says about units (UTS #35, part 6, "Unit Preferences Overrides"). */
export interface Reader {
  readonly language: string;
  readonly region: string;
  /** From `-u-ms`. */
  readonly system: System | undefined;
  /** From `-u-mu`, as CLDR names the unit. */
  readonly temperature: string | undefined;
}

export const WORLD = "001";

export const HOME_REGIONS: Readonly<Record<System, string>> = {
  metric: WORLD,
  ussystem: "US",
  uksystem: "GB",
};

// A subtag has eight letters at most, hence "fahrenhe".
const TEMPERATURES = new Map([
  ["celsius", "celsius"],
  ["kelvin", "kelvin"],
  ["fahrenhe", "fahrenheit"],
]);

function keywordOf(locale: Intl.Locale, key: string): string {
  const [withoutPrivateUse = ""] = `${locale}`.split("-x-");
  const extension = /-u((?:-\w{2,8})+)/.exec(withoutPrivateUse)?.[1] ?? "";
  return new RegExp(`-${key}-(\\w{3,8})`).exec(extension)?.[1] ?? "";
}

function validRegion(code: string | undefined): string | undefined {
  if (!code || code === "ZZ") return undefined;
  return new Intl.DisplayNames("en", { type: "region", fallback: "none" }).of(code) && code;
}

/** CLDR ignores a region that does not exist, and goes on to the next source. */
function regionOf(locale: Intl.Locale): string {
  const override = /^(?:[a-z]{2}|\d{3})/.exec(keywordOf(locale, "rg"))?.[0];
  const language = locale.baseName.replace(/-(?:[A-Z]{2}|\d{3})\b/, "");
  return (
    validRegion(override && new Intl.Locale(`und-${override}`).region) ??
    validRegion(locale.region) ??
    new Intl.Locale(language).maximize().region ??
    WORLD
  );
}

/** Of several locales, the one that `format` will print in. */
function chooseLocale(tags: string): Intl.Locale {
  try {
    const list = tags.split(",");
    return new Intl.Locale(Intl.NumberFormat.supportedLocalesOf(list)[0] ?? (list[0] as string));
  } catch {
    const message = `"${tags.slice(0, 60)}" is not a locale. Use a tag such as "en-US".`;
    throw new MeasurementError("invalid_definition", message, { input: tags });
  }
}

function describe(tags: string): Reader {
  const locale = chooseLocale(tags);
  const system = keywordOf(locale, "ms");
  return {
    language: locale.language,
    region: regionOf(locale),
    system: Object.hasOwn(HOME_REGIONS, system) ? (system as System) : undefined,
    temperature: TEMPERATURES.get(keywordOf(locale, "mu")),
  };
}

// Locales come from requests, so the cache is bounded.
const MAX_READERS = 200;
const readers = new Map<string, Reader>();

export function readerOf(locale: LocaleInput): Reader {
  const tags = `${locale}`;
  let reader = readers.get(tags);
  if (!reader) {
    reader = describe(tags);
    if (readers.size >= MAX_READERS) readers.clear();
    readers.set(tags, reader);
  }
  return reader;
}
