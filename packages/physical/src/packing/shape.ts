import type { Turn } from "../search/problem.ts";
import { isAtMost, type Size } from "./grid.ts";

export type Triple<T> = readonly [T, T, T];

/** A container on the grid. */
export interface Bin {
  /** Its place in the caller's list. */
  readonly index: number;
  readonly sides: Triple<Size>;
  /** The sides in whole steps, rounded down. */
  readonly room: Triple<number>;
  readonly volume: number;
  readonly capacity: Size;
  readonly support: boolean;
  readonly exact: boolean;
}

export interface ShapeTurn extends Turn {
  /** Which of the shape's sides run along x, y and z. */
  readonly order: Triple<0 | 1 | 2>;
}

/** How a shape goes into one bin. */
export interface Fit {
  readonly turns: readonly ShapeTurn[];
  /** The least share of the bin that it takes by each measure. In any load, each measure adds up to 1 at most. */
  readonly shares: readonly number[];
}

// biome-ignore format: a table
const ORDERS: readonly Triple<0 | 1 | 2>[] = [[0, 1, 2], [1, 0, 2], [0, 2, 1], [2, 0, 1], [1, 2, 0], [2, 1, 0]];

/** One for each choice of the axes on which a side is judged by whether it is over half the room. */
export const MEASURES = 8;

/** The dual feasible functions of Fekete and Schepers: two sides of over half the room never stand in a row. */
function shareOf(side: number, room: number, byHalves: number): number {
  return byHalves ? (1 + Math.sign(2 * side - room)) / 2 : side / room;
}

/** Three sides, the longest first, and which of them may stand vertical. */
export class Shape {
  readonly sides: Triple<Size>;
  readonly volume: number;
  private readonly vertical: readonly boolean[];
  private readonly fits = new Map<Bin, Fit>();

  constructor(sides: Triple<Size>, vertical: readonly boolean[]) {
    this.sides = sides;
    this.vertical = vertical;
    this.volume = sides[0].high * sides[1].high * sides[2].high;
  }

  fit(bin: Bin): Fit {
    let fit = this.fits.get(bin);
    if (!fit) {
      const turns = this.turnsIn(bin);
      const [x, y, z] = bin.room;
      const shares = Array<number>(MEASURES).fill(Number.POSITIVE_INFINITY);
      for (const { length, width, height } of turns) {
        for (let by = 0; by < MEASURES; by++) {
          const share = shareOf(length, x, by & 1) * shareOf(width, y, by & 2) * shareOf(height, z, by & 4);
          shares[by] = Math.min(shares[by] ?? share, share);
        }
      }
      fit = { turns, shares };
      this.fits.set(bin, fit);
    }
    return fit;
  }

  private turnsIn({ sides: limits, room, support }: Bin): ShapeTurn[] {
    const turns: ShapeTurn[] = [];
    for (const order of ORDERS) {
      const [x, y, z] = [this.sides[order[0]], this.sides[order[1]], this.sides[order[2]]];
      if (!this.vertical[order[2]]) continue;
      if (!isAtMost(x, limits[0]) || !isAtMost(y, limits[1]) || !isAtMost(z, limits[2])) continue;
      // A side that fits in truth, but not once it is rounded up, takes the whole of its axis.
      const [length, width, height] = [
        Math.min(x.high, room[0]),
        Math.min(y.high, room[1]),
        Math.min(z.high, room[2]),
      ];
      if (turns.some((turn) => turn.length === length && turn.width === width && turn.height === height))
        continue;
      const floorOnly = support && (length < x.high || width < y.high);
      turns.push({ length, width, height, topLength: x.low, topWidth: y.low, floorOnly, order });
    }
    return turns;
  }
}
