import type { Block } from "./blocks.ts";
import type { Catalog } from "./catalog.ts";
import type { Problem, Region } from "./problem.ts";
import { carve, createSpace, type Space } from "./spaces.ts";

export interface Placed extends Region {
  readonly block: Block;
}

/** A container that is partly loaded. */
export interface State {
  spaces: Space[];
  readonly placed: Placed[];
  /** How many of each stock are loaded. */
  readonly used: number[];
  /** One bit for each block, cleared once it is found to need more than is left. */
  readonly open: Int32Array;
  weight: number;
  value: number;
  volume: number;
  count: number;
}

export function emptyState({ problem, blocks }: Catalog): State {
  return {
    spaces: [createSpace(problem, 0, 0, 0, problem.length, problem.width, problem.height)],
    placed: [],
    used: problem.stocks.map(() => 0),
    open: new Int32Array((blocks.length + 31) >> 5).fill(-1),
    weight: 0,
    value: 0,
    volume: 0,
    count: 0,
  };
}

export function copyState(
  { meter }: Catalog,
  { spaces, placed, used, open, weight, value, volume, count }: State,
): State {
  meter.work += 60 + ((spaces.length + placed.length + used.length + open.length) >> 2);
  return {
    spaces: spaces.slice(),
    placed: placed.slice(),
    used: used.slice(),
    open: open.slice(),
    weight,
    value,
    volume,
    count,
  };
}

/** What a block would weigh if it were loaded next. Infinite if its items are gone. */
export function weightOf({ stocks }: Problem, { used }: State, block: Block): number {
  let weight = 0;
  for (const { stock, count } of block.needs) {
    const [weights, from] = [stocks[stock]?.weights ?? [], used[stock] ?? 0];
    if (from + count >= weights.length) return Number.POSITIVE_INFINITY;
    weight += (weights[from + count] ?? 0) - (weights[from] ?? 0);
  }
  return weight;
}

/** Where a side starts if it is pushed to that end of its space which is nearer to a wall. */
export const anchor = (from: number, to: number, room: number, side: number): number =>
  from <= room - to ? from : to - side;

export function place(catalog: Catalog, state: State, space: Space, block: Block): void {
  const { problem } = catalog;
  const x1 = anchor(space.x1, space.x2, problem.length, block.length);
  const y1 = anchor(space.y1, space.y2, problem.width, block.width);
  const { z1 } = space;
  const placed = { x1, y1, z1, x2: x1 + block.length, y2: y1 + block.width, z2: z1 + block.height, block };

  state.spaces = carve(catalog, state.spaces, placed, block.topLength, block.topWidth);
  state.placed.push(placed);
  state.weight += weightOf(problem, state, block);
  state.value += block.value;
  state.volume += block.volume;
  state.count += block.count;
  for (const { stock, count } of block.needs) state.used[stock] = (state.used[stock] ?? 0) + count;
}
