import type { Measurement } from "../api/measurement.ts";
import { checkOptions } from "../arguments.ts";
import { attempt, fail, MeasurementError, quote } from "../error.ts";
import { asOptions } from "../kind/kind.ts";
import { readOptions } from "../kind/options.ts";
import { createParser, type Parser } from "../kind/parser.ts";
import { withKinds } from "../kind/with-kinds.ts";
import type { Locale } from "../locale/locale.ts";
import { type Occurrence, readsAsMeasurement } from "../read/prose.ts";
import { normalize } from "../unit/spelling.ts";
import type { AnyUnitOptions } from "./any-unit.ts";
import { CATALOG } from "./catalog-table.ts";

/** A measurement, and where it stands: `text.slice(start, end)`. */
export interface Extracted {
  readonly measurement: Measurement;
  readonly start: number;
  readonly end: number;
}

/** English of no region: "1,200" is clear, and "ton" is not. */
const ENGLISH: Locale = { tag: "en", language: "en", region: undefined, decimal: ".", group: "," };

/** A quotation mark, or the whole of a number with its sign. */
const LANDMARK =
  /["“”'‘’]|(?:(?<![^\s([=:~≈<>])[-−–+]|(?<![\p{L}\p{N}.])(?=\.))?\.?\p{N}(?:[.,:/⁄]?\p{N})*/gu;

/** Where a measurement may end. */
const BOUNDARY = /[\p{L}\p{N}°º%‰℃℉](?![\p{L}\p{N}]|[.,/]\p{N})|['"′″’”](?![\p{N}])/gu;

/** Part of a word, a price, a range or a tolerance: "A4", "$5m", "10-12 kg", "1 200 kg". */
const ATTACHED =
  /(?:[\p{L}_\p{Sc}#±/^]|\p{Sc} |± |\p{L}-|\p{N} ?[-–—~] ?|\p{N} (?:to|or) |between \p{N}+ and )$/u;

const LONGEST = 80;
const CONTEXT = 24;

/** The longest measurement that starts here. Each further word is tried, until four in a row lead nowhere. */
function longestAt(
  text: string,
  start: number,
  quoted: Occurrence["quoted"],
  parse: Parser,
): Extracted | undefined {
  const before = text.slice(Math.max(0, start - CONTEXT), start);
  const [window = ""] = text.slice(start, start + LONGEST + 1).split(/[\n\t]/, 1);
  let found: Extracted | undefined;
  let misses = 0;
  for (const { index, 0: last } of window.matchAll(BOUNDARY)) {
    const end = start + index + last.length;
    if (end - start > LONGEST || misses > 3) break;
    const written = text.slice(start, end);
    const result = /[^\d.,\s]/.test(written) ? attempt(() => parse(written)) : undefined;
    const place = { before, text: normalize(written), after: text.slice(end, end + CONTEXT), quoted };
    misses++;
    if (!result || result instanceof MeasurementError || !readsAsMeasurement(place, result.unit)) continue;
    [found, misses] = [{ measurement: result as unknown as Measurement, start, end }, 0];
  }
  return found;
}

/**
 * The measurements in running English text, in order. It leaves out what is in doubt: "2 in the morning",
 * "the 1990s", "$5m", the ends of "10-12 kg".
 */
export function extract(text: string, options: Pick<AnyUnitOptions, "locale" | "kinds"> = {}): Extracted[] {
  if (typeof text !== "string") fail("invalid_input", `Expected text, not ${quote(text)}.`, text);
  const { locale, kinds } = checkOptions(asOptions(options), ["locale", "kinds"]);
  const rules = readOptions({ locale }, { table: withKinds(kinds, CATALOG) });
  const parse = createParser({ ...rules, scope: { ...rules.scope, locale: rules.scope.locale ?? ENGLISH } });
  const found: Extracted[] = [];
  const quoted = { single: false, double: false };
  let next = 0;
  for (const { index: start, 0: landmark } of text.matchAll(LANDMARK)) {
    if (start < next) continue;
    const before = text.slice(Math.max(0, start - CONTEXT), start);
    if (!/\p{N}/u.test(landmark)) {
      const opens = /(?:^|[\s([])$/.test(before) && !/^\d\ds/.test(text.slice(start + 1, start + 4));
      quoted[/["“”]/.test(landmark) ? "double" : "single"] = opens;
      continue;
    }
    const times = /\p{N}[^\s\p{N}]{0,3}x$/u.test(before);
    const grouped = /(?<![\d.,])[1-9]\d{0,2} \d{3}(?![\d/])/;
    const spaced =
      grouped.test(before.slice(-5) + landmark) || grouped.exec(text.slice(start, start + 8))?.index === 0;
    if ((ATTACHED.test(before) && !times) || spaced || landmark.includes(":")) continue;
    const hit = longestAt(text, start, quoted, parse);
    if (hit) found.push(hit);
    next = hit?.end ?? next;
  }
  return found;
}
