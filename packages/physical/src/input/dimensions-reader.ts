import { type KindOptions, Length } from "@measurand/core";
import { cuboid, type Dimensions, EDGES } from "./dimensions.ts";
import { Fields, isRecord, type Reader } from "./fields.ts";
import { expected, refuse, shown, within } from "./refusal.ts";

/** The options of `Length.parse`. They apply to each side. */
export type DimensionsOptions = KindOptions<"Length">;

export const MAX_TEXT = 1000;

export const FORMS = 'three sides, such as "30 x 20 x 10 cm"';

// A Latin or Cyrillic x that follows a letter is part of a word, unless a number comes next: "30cmx20cm".
const TIMES = /[×✕✖⨯*ｘ]|(?<!\p{L})[xх]|[xх](?=\s*[^\p{L}\s×*])|(?<!\p{L})by(?!\p{L})/iu;

// The start of a unit: a mark for feet or inches (not that of a Swiss 1’200), or any letter but an exponent's e.
const UNIT = /["′″‘“”]|['’](?!\d{3})|(?!e[-+]?\d)\p{L}/iu;

/** As in "5 ft 3 in". */
const isMixed = (side: string): boolean => /\p{N}/u.test(side.slice(side.search(UNIT)));

function split(text: string): [string, string, string] {
  if (text.length > MAX_TEXT) refuse("limit_exceeded", `The text is over ${MAX_TEXT} characters long.`, text);
  if (!text.trim()) refuse("empty", `Enter ${FORMS}.`, text);
  const parts = text.split(TIMES).map((part) => part.trim());
  return parts.length === 3 && !parts.includes("")
    ? (parts as [string, string, string])
    : expected(FORMS, text);
}

export function createReader(options: DimensionsOptions): Reader<Dimensions> {
  const side = Length.schema({ ...options, nonnegative: true });
  const { locale, strict, units } = options;
  const asTyped = Length.schema({ locale, strict, units });
  const sides = (parts: readonly unknown[]): Dimensions =>
    cuboid((edge, axis) => within(edge, () => side.parse(parts[axis])));

  function readText(text: string): Dimensions {
    const parts = split(text);
    const [length, width, height] = parts;
    const bare = parts.filter((part) => !UNIT.test(part));
    if (bare.length === 0 || bare.length === 3) return sides(parts);
    // Only a unit that stands once, at the end, is shared. In "2 m x 80 x 5 mm" the 80 could be in either.
    if (bare.length === 1 || !UNIT.test(height) || isMixed(height))
      refuse(
        "missing_unit",
        `${shown(bare[0])} needs a unit. Give one to each side, or a single one at the end.`,
        text,
      );
    const { unit } = within("height", () => asTyped.parse(height));
    return sides([`${length} ${unit.id}`, `${width} ${unit.id}`, height]);
  }

  return (input) => {
    if (typeof input === "string") return readText(input);
    if (Array.isArray(input) && input.length === 3) return sides(input);
    const fields = isRecord(input) ? new Fields(input, EDGES) : expected(FORMS, input);
    return cuboid((edge) => fields.required(edge, side.parse));
  };
}
