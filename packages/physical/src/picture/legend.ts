import { type Dimensions, EDGES } from "../input/dimensions.ts";
import type { Packable } from "../model/package.ts";
import { element, escaped, shortened } from "./markup.ts";

/** Things that look alike: one name and one size. */
export interface Entry {
  /** The number that its things carry in the picture. */
  readonly key: number;
  readonly name: string;
  readonly size: string;
  count: number;
}

export const MUTED = "#5b6470";
const [COLUMN_WIDTH, ROW_HEIGHT] = [250, 38];
const [MAX_COLUMNS, MAX_ROWS] = [3, 13];

// biome-ignore format: a table
const COLORS = [
  [126, 182, 234], [247, 178, 103], [143, 209, 158], [238, 148, 148], [190, 167, 229], [242, 221, 114],
  [122, 211, 208], [240, 170, 208], [196, 208, 120], [205, 176, 150], [170, 184, 204], [150, 160, 240],
] as const;

/** An entry's color, darkened by `light` from 0 to 1. */
export function colorOf({ key }: Entry, light = 1): string {
  const channels = COLORS[(key - 1) % COLORS.length] ?? [];
  return `#${channels
    .map((channel) =>
      Math.round(channel * light)
        .toString(16)
        .padStart(2, "0"),
    )
    .join("")}`;
}

/** "30 × 20 × 10 cm" */
export function sizeText(dimensions: Dimensions | undefined): string {
  if (!dimensions) return "no size";
  const isOneUnit = EDGES.every((edge) => dimensions[edge].unit.id === dimensions.height.unit.id);
  const options = (edge: string) => (isOneUnit && edge !== "height" ? { pattern: "{value}" } : {});
  return EDGES.map((edge) => dimensions[edge].format(options(edge))).join(" × ");
}

function nameOf(thing: Packable): string {
  if (thing["~class"] === "Item") return thing.sku || thing.description || "Item";
  const [contents, name] =
    thing["~class"] === "Package" ? [thing.items, "Package"] : [thing.packages, "Pallet"];
  const names = new Set(contents.map(nameOf));
  return names.size ? [...names].slice(0, 4).join(", ") + (names.size > 4 ? ", …" : "") : name;
}

/** The entry of each thing, in the same order. Things that look alike share one. */
export function entriesOf(things: readonly Packable[]): Entry[] {
  const entries = new Map<string, Entry>();
  const known = new Map<Packable, Entry>();
  return things.map((thing) => {
    let entry = known.get(thing);
    if (!entry) {
      const [name, size] = [nameOf(thing), sizeText(thing.dimensions)];
      entry = entries.get(`${size}\n${name}`) ?? { key: entries.size + 1, name, size, count: 0 };
      entries.set(`${size}\n${name}`, entry);
      known.set(thing, entry);
    }
    entry.count++;
    return entry;
  });
}

function drawEntry(entry: Entry, x: number, y: number): string {
  return [
    element("rect", {
      x,
      y,
      width: 26,
      height: 26,
      rx: 4,
      fill: colorOf(entry),
      stroke: colorOf(entry, 0.5),
    }),
    element("text", { x: x + 13, y: y + 17.5, "text-anchor": "middle", "font-weight": 600 }, `${entry.key}`),
    element("text", { x: x + 36, y: y + 10 }, escaped(shortened(`${entry.count} × ${entry.name}`, 16))),
    element(
      "text",
      { x: x + 36, y: y + 25, "font-size": 11, fill: MUTED },
      escaped(shortened(entry.size, 19)),
    ),
  ].join("");
}

export function drawLegend(
  entries: readonly Entry[],
  left: number,
  top: number,
): { markup: string; width: number; height: number } {
  const cells = Math.min(entries.length, MAX_COLUMNS * MAX_ROWS);
  const drawn = entries.slice(0, cells).map((entry, index) => {
    const [x, y] = [
      left + Math.floor(index / MAX_ROWS) * COLUMN_WIDTH,
      top + (index % MAX_ROWS) * ROW_HEIGHT,
    ];
    return index === cells - 1 && cells < entries.length
      ? element("text", { x, y: y + 17.5, fill: MUTED }, `and ${entries.length - index} more kinds`)
      : drawEntry(entry, x, y);
  });
  return {
    markup: drawn.join("\n"),
    width: Math.ceil(cells / MAX_ROWS) * COLUMN_WIDTH,
    height: Math.min(cells, MAX_ROWS) * ROW_HEIGHT,
  };
}
