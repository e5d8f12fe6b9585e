import type { Meter, Problem, Spot, Turn } from "./problem.ts";

/** So many items of one stock. */
export interface Need {
  readonly stock: number;
  readonly count: number;
}

/** Like items in columns, rows and layers. */
interface Grid {
  readonly stock: number;
  readonly turn: number;
  readonly columns: number;
  readonly rows: number;
  readonly layers: number;
}

/** Two blocks, the second at an offset from the first. */
interface Pair {
  readonly first: Block;
  readonly second: Block;
  readonly axis: number;
}

/** Items that are placed in one move. Its bearing top starts at its corner nearest to the origin. */
export interface Block extends Turn {
  readonly count: number;
  readonly value: number;
  /** Of the items, without the gaps between them. */
  readonly volume: number;
  readonly needs: readonly Need[];
  readonly layout: Grid | Pair;
}

export function createBlock(
  shape: Turn,
  value: number,
  volume: number,
  needs: readonly Need[],
  layout: Grid | Pair,
): Block {
  const { length, width, height, topLength, topWidth, floorOnly } = shape;
  const count = needs.reduce((sum, need) => sum + need.count, 0);
  return { length, width, height, topLength, topWidth, floorOnly, count, value, volume, needs, layout };
}

/** At most `detail` of the numbers from 1 to `most`, evenly spread on a logarithmic scale. */
function spread(most: number, detail: number): number[] {
  const numbers: number[] = [];
  for (let step = 0, last = 0; step < detail && last < most; step++) {
    last = Math.max(last + 1, detail > 1 ? Math.round(most ** (step / (detail - 1))) : 1);
    numbers.push(last);
  }
  return numbers;
}

/** Undefined if there would be more than `limit`. */
function grids(problem: Problem, detail: number, limit: number): Grid[] | undefined {
  const found: Grid[] = [];
  for (const [stock, { turns, count, weights }] of problem.stocks.entries()) {
    const most = Math.min(
      count,
      weights.findLastIndex((weight) => weight <= problem.capacity),
    );
    for (const [turn, { length, width, height }] of turns.entries()) {
      const along = (room: number, side: number, used: number): number[] =>
        spread(Math.min(Math.floor(room / side), Math.floor(most / used)), detail);
      for (const columns of along(problem.length, length, 1)) {
        for (const rows of along(problem.width, width, columns)) {
          for (const layers of along(problem.height, height, columns * rows))
            found.push({ stock, turn, columns, rows, layers });
          if (found.length > limit) return undefined;
        }
      }
    }
  }
  return found;
}

/** Every block of like items, or a spread of them where they are more than `limit`. */
export function simpleBlocks(problem: Problem, limit: number, meter: Meter): Block[] {
  let found: Grid[] | undefined;
  for (const detail of [64, 16, 10, 7, 5, 4, 3]) found ??= grids(problem, detail, limit);
  found ??= grids(problem, 2, Number.POSITIVE_INFINITY) ?? [];
  meter.work += 150 * found.length;

  return found.map((grid) => {
    const { stock, columns, rows, layers } = grid;
    const [turn, count] = [turnOf(problem, grid), columns * rows * layers];
    const shape = {
      length: columns * turn.length,
      width: rows * turn.width,
      height: layers * turn.height,
      topLength: columns * turn.topLength,
      topWidth: rows * turn.topWidth,
      floorOnly: turn.floorOnly,
    };
    const value = count * (problem.stocks[stock]?.value ?? 0);
    return createBlock(shape, value, shape.length * shape.width * shape.height, [{ stock, count }], grid);
  });
}

const turnOf = (problem: Problem, { stock, turn }: Pick<Spot, "stock" | "turn">): Turn =>
  problem.stocks[stock]?.turns[turn] as Turn;

/** Adds the spot of each of a block's items. */
export function unfold(
  problem: Problem,
  { layout }: Block,
  x: number,
  y: number,
  z: number,
  spots: Spot[],
): void {
  if ("first" in layout) {
    const { first, second, axis } = layout;
    unfold(problem, first, x, y, z, spots);
    if (axis === 0) unfold(problem, second, x + first.length, y, z, spots);
    else if (axis === 1) unfold(problem, second, x, y + first.width, z, spots);
    else unfold(problem, second, x, y, z + first.height, spots);
    return;
  }
  const { stock, turn, columns, rows, layers } = layout;
  const { length, width, height } = turnOf(problem, layout);
  for (let layer = 0; layer < layers; layer++) {
    for (let row = 0; row < rows; row++) {
      for (let column = 0; column < columns; column++)
        spots.push({
          stock,
          turn,
          x: x + column * length,
          y: y + row * width,
          z: z + layer * height,
          column,
          row,
        });
    }
  }
}
