import { fail, quote } from "../error.ts";
import { memoize } from "../limits.ts";

/** A BCP 47 tag such as `"de-CH"`, or several in order of preference. */
export type LocaleInput = string | Intl.Locale | readonly (string | Intl.Locale)[];

export interface Locale {
  /** English, where `Intl` has no data for the one asked for. */
  readonly tag: string;
  readonly language: string;
  readonly region: string | undefined;
  /** The marks that it writes with Latin digits, if `Intl` knows them. */
  readonly decimal?: string | undefined;
  readonly group?: string | undefined;
}

const describe = memoize(64, (tags: string): Locale => {
  try {
    const [tag] = Intl.NumberFormat.supportedLocalesOf(tags.split(","));
    if (!tag) return { tag: "en", language: "en", region: undefined };
    const { language, region } = new Intl.Locale(tag).maximize();
    const parts = new Intl.NumberFormat(tag, { numberingSystem: "latn" }).formatToParts(1234567.5);
    const mark = (type: string): string | undefined => parts.find((part) => part.type === type)?.value;
    return { tag, language, region, decimal: mark("decimal"), group: mark("group") };
  } catch {
    return fail("invalid_definition", `${quote(tags)} is not a locale. Use a tag such as "en-US".`, tags);
  }
});

export function localeOf(input: LocaleInput): Locale {
  let tags: string;
  try {
    tags = `${input}`;
  } catch {
    // What has no text goes on as its description, which is no tag.
    tags = quote(input);
  }
  return describe(tags);
}
