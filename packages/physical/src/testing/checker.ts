// Judges a load by its public fields, in its own exact arithmetic. It shares no code with the packer.
import type { Measurement } from "@measurand/core";

type Edge = "length" | "width" | "height";
type Sides = Readonly<Record<Edge, Measurement>>;

export interface Thing {
  readonly dimensions: Sides | undefined;
  readonly weight: Measurement;
  readonly upright: readonly Edge[];
}

export interface Spot {
  readonly item: Thing;
  readonly position: Readonly<Record<"x" | "y" | "z", Measurement>>;
  readonly dimensions: Sides;
}

export interface Load {
  readonly container:
    | { readonly innerDimensions: Sides | undefined; readonly maxWeight: Measurement | undefined }
    | undefined;
  readonly placements: readonly Spot[] | undefined;
  readonly items?: readonly Thing[];
  readonly packages?: readonly Thing[];
}

/** What an item must rest on: its whole base, some of it, or nothing. */
type Rest = "full" | "none" | "floating";

type Ratio = readonly [n: bigint, d: bigint];
type Span = readonly [from: number, to: number];
type Cuboid = Record<Edge, Span>;

const EDGES = ["length", "width", "height"] as const;
const ZERO: Ratio = [0n, 1n];

function exact(amount: Measurement): Ratio {
  const { s, n, d } = amount.toBase().value;
  return [s * n, d];
}

const plus = ([a, b]: Ratio, [c, d]: Ratio): Ratio => (b % d ? [a * d + c * b, b * d] : [a + c * (b / d), b]);
const order = ([a, b]: Ratio, [c, d]: Ratio): number => Math.sign(Number(a * d - c * b));

/** Each span, with its ends replaced by their ranks among all ends. Order is all that overlap and cover depend on. */
function ranked(spans: readonly (readonly [Ratio, Ratio])[]): Span[] {
  const ends = spans.flat().map((value) => ({ value, rank: 0 }));
  let [last, rank] = [ZERO, 0];
  for (const end of ends.toSorted((a, b) => order(a.value, b.value))) {
    if (order(end.value, last)) rank++;
    [last, end.rank] = [end.value, rank];
  }
  return spans.map((_, at) => [ends[2 * at]?.rank ?? 0, ends[2 * at + 1]?.rank ?? 0]);
}

function isTurnOf({ dimensions: own, upright }: Thing, placed: Sides): boolean {
  const same = (a: Edge, b: Edge): boolean => !!own && !order(exact(own[a]), exact(placed[b]));
  return upright.some((up) => {
    const [a, b] = EDGES.filter((edge) => edge !== up) as [Edge, Edge];
    return (
      same(up, "height") &&
      ((same(a, "length") && same(b, "width")) || (same(a, "width") && same(b, "length")))
    );
  });
}

const cross = (a: Span, b: Span): boolean => a[0] < b[1] && b[0] < a[1];
const common = (a: Span, b: Span): number => Math.max(0, Math.min(a[1], b[1]) - Math.max(a[0], b[0]));
const footprint = (a: Cuboid, b: Cuboid): number => common(a.length, b.length) * common(a.width, b.width);

function geometryFaults(spots: readonly Spot[], room: Sides, support: Rest): string[] {
  const faults: string[] = [];
  const [x, y, z] = (["x", "y", "z"] as const).map((axis, index) => {
    const edge = EDGES[index] as Edge;
    const spans = spots.map(({ position, dimensions }, at) => {
      const from = exact(position[axis]);
      const to = plus(from, exact(dimensions[edge]));
      if (from[0] < 0n || order(to, exact(room[edge])) > 0) faults.push(`${at} sticks out along ${axis}`);
      return [from, to] as const;
    });
    return ranked(spans);
  });
  const cuboids = spots.map((_, at) => ({ length: x?.[at], width: y?.[at], height: z?.[at] }) as Cuboid);

  for (const [at, a] of cuboids.entries()) {
    let borne = 0;
    for (let other = 0; other < cuboids.length; other++) {
      const b = cuboids[other] as Cuboid;
      if (other === at || !cross(a.length, b.length) || !cross(a.width, b.width)) continue;
      if (other < at && cross(a.height, b.height)) faults.push(`${at} overlaps ${other}`);
      if (b.height[1] === a.height[0]) borne += footprint(a, b);
    }
    if (a.height[0] && support !== "floating" && !borne) faults.push(`${at} floats`);
    else if (a.height[0] && support === "full" && borne < footprint(a, a)) faults.push(`${at} overhangs`);
  }
  return faults;
}

function loadFaults({ container, placements, items, packages }: Load, support: Rest): string[] {
  const contents = items ?? packages ?? [];
  if (!container?.innerDimensions || !placements) return ["has no container or no placements"];
  const faults = geometryFaults(placements, container.innerDimensions, support);
  if (contents.length !== placements.length || placements.some(({ item }, at) => item !== contents[at]))
    faults.push("places other things than it holds");
  for (const [at, { item, dimensions }] of placements.entries())
    if (!isTurnOf(item, dimensions)) faults.push(`${at} is resized or wrongly turned`);
  const weight = contents.reduce((sum, thing) => plus(sum, exact(thing.weight)), ZERO);
  if (container.maxWeight && order(weight, exact(container.maxWeight)) > 0) faults.push("is overweight");
  return faults;
}

/** Everything that is wrong with a packing of `given`. */
export function faultsOf(
  given: readonly Thing[],
  loads: readonly Load[],
  unpacked: readonly Thing[],
  support: Rest,
): string[] {
  const faults = loads.flatMap((load, at) =>
    loadFaults(load, support).map((fault) => `load ${at}: ${fault}`),
  );
  const balance = new Map<Thing, number>();
  for (const thing of given) balance.set(thing, (balance.get(thing) ?? 0) + 1);
  for (const thing of [...loads.flatMap((load) => load.items ?? load.packages ?? []), ...unpacked])
    balance.set(thing, (balance.get(thing) ?? 0) - 1);
  for (const count of balance.values())
    if (count) faults.push(`${Math.abs(count)} ${count > 0 ? "lost" : "too many"}`);
  return faults;
}
