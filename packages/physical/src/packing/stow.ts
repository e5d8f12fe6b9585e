import { search } from "../search/beam.ts";
import type { Meter, Spot, Stock } from "../search/problem.ts";
import { byVolume, countOf, merge, total } from "./lots.ts";
import { type Article, holds, type Lot, weightIn } from "./manifest.ts";
import type { Bin, Shape, ShapeTurn } from "./shape.ts";

/** One item in its place. */
export interface Stowed extends Omit<Spot, "stock" | "turn"> {
  readonly article: Article;
  readonly turn: ShapeTurn;
}

/** One loaded bin. */
export interface Stowage {
  readonly bin: Bin;
  readonly stowed: readonly Stowed[];
  readonly lots: readonly Lot[];
}

/** What a load should have most of. */
export interface Goal {
  readonly worth: (article: Article) => number;
  /** Of items that differ in weight alone: take the lightest, or an even mix that leaves as even a one behind. */
  readonly prefer: "light" | "mixed";
}

export const MOST_VOLUME: Goal = { worth: byVolume, prefer: "light" };

/** Items of one shape make blocks together, unless weight is tight and they are few enough to be picked one by one. */
function groupsOf(bin: Bin, lots: readonly Lot[], { prefer }: Goal): Lot[][] {
  const weight = (article: Article): number => weightIn(bin, article);
  const overweight = total(lots, weight) / bin.capacity.low;
  const isTight =
    overweight > 1 &&
    lots.some(({ article }) => weight(article) * bin.volume > bin.capacity.low * byVolume(article));
  const perBin = countOf(lots) / Math.max(overweight, total(lots, byVolume) / bin.volume);
  if (isTight && prefer === "mixed" && (lots.length <= 12 || perBin <= 24)) return lots.map((lot) => [lot]);

  const groups = new Map<Shape, Lot[]>();
  for (const lot of lots) {
    const group = groups.get(lot.article.shape);
    if (group) group.push(lot);
    else groups.set(lot.article.shape, [lot]);
  }
  return [...groups.values()];
}

/** The order in which the items of one shape are loaded, as far as the bin could hold them. */
function queueOf(bin: Bin, group: readonly Lot[], { prefer }: Goal): Article[] {
  const sorted = group.toSorted((a, b) => a.article.weight.high - b.article.weight.high);
  const [share = 1] = (sorted[0] as Lot).article.shape.fit(bin).shares;
  const most = Math.ceil(1 / share);
  const all = sorted.flatMap(({ article, count }) => Array<Article>(Math.min(count, most)).fill(article));
  const mixed = (at: number): Article => all[at % 2 ? at >> 1 : all.length - 1 - (at >> 1)] as Article;
  return all.slice(0, most).map((article, at) => (prefer === "light" ? article : mixed(at)));
}

function stockOf(bin: Bin, queue: readonly Article[], { worth }: Goal): Stock {
  const weights = [0];
  let [weight, value] = [0, 0];
  for (const article of queue) {
    weight += weightIn(bin, article);
    value += worth(article);
    weights.push(weight);
  }
  const { turns } = (queue[0] as Article).shape.fit(bin);
  return { turns, count: queue.length, value: value / queue.length, weights };
}

/** Gives each spot an item from the head of its queue. Of the items of one shape, the heavier go lower. */
function assign(bin: Bin, queues: readonly Article[][], spots: readonly Spot[]): Stowed[] {
  const heads = queues.map((queue) => queue.values());
  const loaded = new Map<Shape, Article[]>();
  const places = spots.map((spot) => {
    const article = heads[spot.stock]?.next().value as Article;
    const alike = loaded.get(article.shape) ?? [];
    loaded.set(article.shape, alike);
    alike.push(article);
    return { spot, alike };
  });
  for (const alike of loaded.values()) alike.sort((a, b) => a.weight.high - b.weight.high);
  return places
    .sort((a, b) => a.spot.z - b.spot.z)
    .map(({ spot: { turn, x, y, z, column, row }, alike }) => {
      const article = alike.pop() as Article;
      return { article, turn: article.shape.fit(bin).turns[turn] as ShapeTurn, x, y, z, column, row };
    });
}

/** An item with no thickness lies against the floor or a wall, where it crosses nothing. Only its weight counts. */
function addSheets(bin: Bin, sheets: readonly Lot[], stowed: Stowed[]): void {
  let spare = stowed.reduce((left, { article }) => left - weightIn(bin, article), bin.capacity.low);
  for (const { article, count } of sheets) {
    const [turn, weight] = [article.shape.fit(bin).turns[0] as ShapeTurn, weightIn(bin, article)];
    for (let added = 0; added < count && weight <= spare; added++, spare -= weight)
      stowed.push({ article, turn, x: 0, y: 0, z: 0, column: 0, row: 0 });
  }
}

/** Loads one bin with as much of the lots as is worth most. */
export function stow(bin: Bin, lots: readonly Lot[], goal: Goal, budget: number, meter: Meter): Stowage {
  const fitting = lots.filter(({ article }) => holds(bin, article));
  const solids = fitting.filter(({ article }) => byVolume(article) > 0);
  const queues = groupsOf(bin, solids, goal).map((group) => queueOf(bin, group, goal));
  const stocks = queues.map((queue) => stockOf(bin, queue, goal));
  meter.work += 1000 + 60 * lots.length + 4 * stocks.reduce((sum, { count }) => sum + count, 0);

  const {
    room: [length, width, height],
    capacity,
    support,
    exact,
  } = bin;
  const problem = { length, width, height, capacity: capacity.low, support, exact, stocks };
  const spots = stocks.length ? search(problem, budget, meter) : [];

  const stowed = assign(bin, queues, spots);
  addSheets(
    bin,
    fitting.filter(({ article }) => !byVolume(article)),
    stowed,
  );
  return { bin, stowed, lots: merge(stowed.map(({ article }) => ({ article, count: 1 }))) };
}
