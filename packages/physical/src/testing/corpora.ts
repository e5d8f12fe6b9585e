// Reads the outside test data into plain options, for the tests and the benchmark alike.
import { readFileSync } from "node:fs";
import { join } from "node:path";

type Edge = "length" | "width" | "height";

/** `count` alike. Sizes are in millimeters for orders and in centimeters for containers; weights in grams. */
export interface Line {
  readonly sides: readonly number[];
  readonly weight: number;
  readonly upright: readonly Edge[];
  readonly count: number;
}

export interface Instance {
  readonly room: readonly number[];
  readonly lines: readonly Line[];
}

export interface Carton {
  readonly outer: readonly number[];
  readonly inner: readonly number[];
  readonly weight: number;
  /** Of the contents. */
  readonly maxWeight: number;
}

export interface Order {
  readonly lines: readonly Line[];
  /** How many boxes BoxPacker takes, with items kept flat and turned freely. */
  readonly flat: number;
  readonly free: number;
}

export const CORPORA: string | undefined = process.env.MEASURAND_CORPORA || undefined;

const EDGES: readonly Edge[] = ["length", "width", "height"];

const read = (file: string): string => readFileSync(join(CORPORA ?? "", file), "utf8").trim();

const rows = (file: string): string[][] =>
  read(file)
    .split(/\r?\n/)
    .map((row) => row.split(","));

/** One of Bischoff and Ratcliff's classes, 1 to 7, in the format of OR-Library. */
export function containerClass(number: number): Instance[] {
  const numbers = read(`containers/thpack${number}.txt`).split(/\s+/).map(Number);
  const take = (count: number): number[] => numbers.splice(0, count);
  const many = <T>(make: () => T): T[] => Array.from({ length: take(1)[0] ?? 0 }, make);
  return many(() => ({
    room: take(5).slice(2),
    lines: many(() => {
      const row = take(8);
      const sides = EDGES.map((_, axis) => row[1 + 2 * axis] ?? 0);
      return { sides, weight: 0, upright: EDGES.filter((_, axis) => row[2 + 2 * axis]), count: row[7] ?? 0 };
    }),
  }));
}

export function cartons(): Carton[] {
  return rows("orders/boxes.csv").map((row) => {
    const [, w = 0, l = 0, h = 0, weight = 0, innerW = 0, innerL = 0, innerH = 0, gross = 0] =
      row.map(Number);
    return { outer: [l, w, h], inner: [innerL, innerW, innerH], weight, maxWeight: gross - weight };
  });
}

export function orders(rotation: "flat" | "free"): Order[] {
  const lines = new Map<string | undefined, Line[]>();
  for (const row of rows("orders/items.csv")) {
    const [, count = 0, , w = 0, l = 0, h = 0, weight = 0] = row.map(Number);
    const upright = rotation === "flat" ? EDGES.slice(2) : EDGES;
    lines.set(row[0], [...(lines.get(row[0]) ?? []), { sides: [l, w, h], weight, upright, count }]);
  }
  return rows("orders/expected.csv").map((row) => ({
    lines: lines.get(row[0]) ?? [],
    flat: Number(row[1]),
    free: Number(row[4]),
  }));
}

export const sized = (sides: readonly number[], unit: string): string => `${sides.join(" x ")} ${unit}`;

export function boxOptions({ outer, inner, weight, maxWeight }: Carton) {
  return {
    dimensions: sized(outer, "mm"),
    innerDimensions: sized(inner, "mm"),
    weight: `${weight} g`,
    maxWeight: `${maxWeight} g`,
  };
}

/** Each line's item, as often as the line says. */
export function itemsOf<T>(
  Item: new (options: { dimensions: string; weight: string; upright: readonly Edge[] }) => T,
  lines: readonly Line[],
  unit: string,
): T[] {
  return lines.flatMap(({ sides, weight, upright, count }) =>
    Array<T>(count).fill(new Item({ dimensions: sized(sides, unit), weight: `${weight} g`, upright })),
  );
}

/** Ivancic's 47 instances. Every turn is allowed, and a few rows lack a flag, so it is read by the line. */
export function ivancic(): Instance[] {
  const lines = read("containers/thpack9.txt")
    .split(/\r?\n/)
    .map((line) => line.trim().split(/\s+/).map(Number));
  const take = (): number[] => lines.shift() ?? [];
  const many = <T>(make: () => T): T[] => Array.from({ length: take()[0] ?? 0 }, make);
  return many(() => {
    take();
    return {
      room: take(),
      lines: many(() => {
        const row = take();
        const sides = [row[1], row[3], row.at(-3)] as number[];
        return { sides, weight: 0, upright: EDGES, count: row.at(-1) ?? 0 };
      }),
    };
  });
}

interface GroceryOrder {
  readonly properties: { readonly target: string };
  readonly item_sequence: Record<string, Record<`${Edge}/mm` | "weight/kg", number>>;
}

/** Five orders of the BED-BPP set, in millimeters: upright cartons, for a Euro pallet or a roll container. */
export function groceries(): Instance[] {
  const all: Record<string, GroceryOrder> = JSON.parse(read("pallets/bed-bpp-5.json"));
  return Object.values(all).map(({ properties, item_sequence }) => ({
    room: properties.target === "euro-pallet" ? [1200, 800, 2000] : [800, 700, 2000],
    lines: Object.values(item_sequence).map((carton) => ({
      sides: EDGES.map((edge) => carton[`${edge}/mm`]),
      weight: Math.round(1000 * carton["weight/kg"]),
      upright: ["height"],
      count: 1,
    })),
  }));
}

/** A case from the reports of BoxPacker's users. Sizes are width, length and height. */
export interface Report {
  readonly name: string;
  readonly mode: "pack" | "fill";
  readonly boxes: readonly {
    readonly outer: readonly number[];
    readonly inner: readonly number[];
    readonly emptyWeight: number;
    readonly maxGrossWeight: number | null;
    readonly supply?: number;
  }[];
  readonly items: readonly {
    readonly size: readonly number[];
    readonly weight: number;
    readonly keepFlat: boolean;
    readonly quantity: number;
    readonly noStacking?: boolean;
  }[];
  readonly expected: { readonly boxes?: number; readonly packed?: number; readonly unpacked?: number };
}

export const reports = (): Report[] => JSON.parse(read("orders/reported.json")).cases;

/** A report as the arguments of `pack`. A few of its outer sizes are below the inner ones, and are raised. */
export function reportOptions({ boxes, items }: Report) {
  return {
    boxes: boxes.map(({ outer, inner, emptyWeight, maxGrossWeight, supply }) => ({
      options: {
        dimensions: sized(
          outer.map((side, axis) => Math.max(side, inner[axis] ?? 0)),
          "mm",
        ),
        innerDimensions: sized(inner, "mm"),
        weight: `${emptyWeight} g`,
        maxGrossWeight: maxGrossWeight === null ? undefined : `${maxGrossWeight} g`,
      },
      supply,
    })),
    items: items.map(({ size, weight, keepFlat, noStacking, quantity }) => ({
      options: {
        dimensions: sized(size, "mm"),
        weight: `${weight} g`,
        upright: keepFlat ? EDGES.slice(2) : EDGES,
        maxLoad: noStacking ? "0 g" : undefined,
      },
      quantity,
    })),
  };
}
