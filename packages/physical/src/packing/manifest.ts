import { Length, Weight } from "@measurand/core";
import { type Dimensions, EDGES, type Edge } from "../input/dimensions.ts";
import type { Container } from "../model/container.ts";
import type { Cargo } from "../model/solid.ts";
import { compare, type Exact, Grid, isAtMost, type Size } from "./grid.ts";
import { type Bin, Shape, type Triple } from "./shape.ts";

/** One of the caller's things. */
export interface Member {
  /** Its place in the caller's list. */
  readonly index: number;
  /** Its own names for the sides of its shape. */
  readonly edges: Triple<Edge>;
}

/** Things of one shape and one weight, which the packer need not tell apart. */
export interface Article {
  readonly id: number;
  readonly shape: Shape;
  readonly weight: Size;
  readonly members: readonly Member[];
}

/** So many of one article. */
export interface Lot {
  readonly article: Article;
  readonly count: number;
}

/** A packing job in whole numbers. */
export interface Manifest {
  /** In meters. */
  readonly grid: Grid;
  readonly bins: readonly Bin[];
  /** Only what some bin holds. */
  readonly lots: readonly Lot[];
}

interface Group {
  readonly outline: string;
  readonly sides: Triple<Exact>;
  readonly vertical: readonly boolean[];
  readonly weight: Exact;
  readonly members: Member[];
}

export const holds = (bin: Bin, { shape, weight }: Article): boolean =>
  isAtMost(weight, bin.capacity) && shape.fit(bin).turns.length > 0;

/** As with a side, a weight that fits in truth but not once it is rounded up takes the whole capacity. */
export const weightIn = (bin: Bin, { weight }: Article): number => Math.min(weight.high, bin.capacity.low);

const three = <T, U>([a, b, c]: Triple<T>, map: (each: T) => U): Triple<U> => [map(a), map(b), map(c)];

const sidesOf = (dimensions: Dimensions): Triple<Exact> =>
  three(EDGES as Triple<Edge>, (edge) => dimensions[edge].convertTo(Length.baseUnit).value);

const kilograms = (weight: Weight): Exact => weight.convertTo(Weight.baseUnit).value;

const keyOf = ({ n, d }: Exact): string => `${n}/${d}`;

function group(cargo: readonly Cargo[]): Group[] {
  const groups = new Map<string, Group>();
  const known = new Map<Cargo, [Group, Triple<Edge>]>();

  function classify({ weight: given, upright }: Cargo, dimensions: Dimensions): [Group, Triple<Edge>] {
    const own = sidesOf(dimensions);
    const sorted = EDGES.map((edge, axis) => ({
      edge,
      side: own[axis] as Exact,
      stands: upright.includes(edge),
    })).sort((a, b) => compare(b.side, a.side) || Number(a.stands) - Number(b.stands));
    const edges = sorted as unknown as Triple<(typeof sorted)[number]>;
    const outline = sorted.map(({ side, stands }) => `${keyOf(side)} ${stands}`).join();
    const weight = kilograms(given);
    const key = `${outline} ${keyOf(weight)}`;
    const found = groups.get(key) ?? {
      outline,
      sides: three(edges, ({ side }) => side),
      vertical: sorted.map(({ stands }) => stands),
      weight,
      members: [],
    };
    groups.set(key, found);
    return [found, three(edges, ({ edge }) => edge)];
  }

  for (const [index, each] of cargo.entries()) {
    if (!each.dimensions) continue;
    const entry = known.get(each) ?? classify(each, each.dimensions);
    known.set(each, entry);
    entry[0].members.push({ index, edges: entry[1] });
  }
  return [...groups.values()];
}

const largest = (values: readonly Exact[]): Exact =>
  values.reduce((most, value) => (compare(value, most) > 0 ? value : most), { n: 0n, d: 1n });

/** Every container must have inner dimensions. */
export function createManifest(
  cargo: readonly Cargo[],
  containers: readonly Container[],
  support: boolean,
): Manifest {
  const rooms = containers.map(({ innerDimensions }) => sidesOf(innerDimensions as Dimensions));
  const limits = containers.map(({ maxWeight }) => maxWeight && kilograms(maxWeight));
  const longest = largest(rooms.flat());
  // What is far too large or heavy must not coarsen the grid for the rest.
  const groups = group(cargo).filter(
    ({ sides, weight }) =>
      compare(sides[0], longest) <= 0 && limits.some((limit) => !limit || compare(weight, limit) <= 0),
  );
  const grid = new Grid(
    groups.flatMap(({ sides }) => sides),
    rooms.flat(),
    longest,
  );

  // No load weighs more than this, so it stands in for any limit above it.
  const heaviest = largest(groups.map(({ weight }) => weight));
  const ample = { n: heaviest.n * BigInt(cargo.length + 1), d: heaviest.d };
  const stated = limits.filter((limit) => limit !== undefined);
  const scale = new Grid(
    groups.map(({ weight }) => weight),
    stated,
    ample,
  );

  const bins = rooms.map((inner, index): Bin => {
    const sides = three(inner, (side) => grid.size(side));
    const room = three(sides, ({ low }) => Math.max(1, low));
    const limit = limits[index];
    const capacity = scale.size(limit && compare(limit, ample) < 0 ? limit : ample);
    return { index, sides, room, volume: room[0] * room[1] * room[2], capacity, support, exact: grid.exact };
  });

  const shapes = new Map<string, Shape>();
  const lots = groups.map(({ outline, sides, vertical, weight, members }, id): Lot => {
    const shape =
      shapes.get(outline) ??
      new Shape(
        three(sides, (side) => grid.size(side)),
        vertical,
      );
    shapes.set(outline, shape);
    return { article: { id, shape, weight: scale.size(weight), members }, count: members.length };
  });
  return { grid, bins, lots: lots.filter(({ article }) => bins.some((bin) => holds(bin, article))) };
}
