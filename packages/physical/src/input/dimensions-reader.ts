import { type KindOptions, Length } from "@measurand/core";
import { cuboid, type Dimensions, EDGES } from "./dimensions.ts";
import { FORMS, type Side, sidesOf } from "./dimensions-text.ts";
import { Fields, isRecord, type Reader } from "./fields.ts";
import { expected, refuse, shown, within } from "./refusal.ts";

/** The options of `Length.parse`. They apply to each side. */
export type DimensionsOptions = KindOptions<"Length">;

// The start of a unit: a mark for feet or inches (not that of a Swiss 1’200), or any letter but an exponent's e.
const UNIT = /["′″‘“”]|['’](?!\d{3})|(?!e[-+]?\d)\p{L}/iu;

/** As in "5 ft 3 in". */
const isMixed = (side: string): boolean => /\p{N}/u.test(side.slice(side.search(UNIT)));

export function createReader(options: DimensionsOptions): Reader<Dimensions> {
  const side = Length.schema({ ...options, nonnegative: true });
  const { locale, strict, units } = options;
  const asTyped = Length.schema({ locale, strict, units });
  const sides = (parts: readonly unknown[]): Dimensions =>
    cuboid((edge, axis) => within(edge, () => side.parse(parts[axis])));

  /** The unit to add to bare numbers. Only one that stands once, at the end, is shared. */
  function sharedUnit(written: readonly [Side, Side, Side], text: string): string {
    const last = written[2];
    const bare = written.filter((part) => !UNIT.test(part.text));
    if (bare.length === 0 || bare.length === 3) return "";
    // In "2 m x 80 x 5 mm" the 80 could be in either.
    if (bare.length === 1 || !UNIT.test(last.text) || isMixed(last.text))
      refuse(
        "missing_unit",
        `${shown(bare[0]?.text)} needs a unit. Give one to each side, or a single one at the end.`,
        text,
      );
    return ` ${within(last.edge, () => asTyped.parse(last.text)).unit.id}`;
  }

  function readText(text: string): Dimensions {
    const written = sidesOf(text);
    const unit = sharedUnit(written, text);
    const parts = written.toSorted((a, b) => EDGES.indexOf(a.edge) - EDGES.indexOf(b.edge));
    return sides(parts.map((part) => (part === written[2] ? part.text : part.text + unit)));
  }

  return (input) => {
    if (typeof input === "string") return readText(input);
    if (Array.isArray(input) && input.length === 3) return sides(input);
    const fields = isRecord(input) ? new Fields(input, EDGES) : expected(FORMS, input);
    return cuboid((edge) => fields.required(edge, side.parse));
  };
}
