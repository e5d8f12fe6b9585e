import type { Stowed } from "./stow.ts";

/** An item at rest. */
export interface Settled extends Stowed {
  /** What it rests on, unless that is the floor. */
  readonly bearer: Settled | undefined;
}

const topOf = ({ z, turn }: Stowed): number => z + turn.height;

/** Lets each item drop until it rests on something, and lists them from the bottom up. */
export function settle(stowed: readonly Stowed[]): Settled[] {
  const settled: Settled[] = [];
  // By rising top, so that the last one under an item is the one that bears it.
  const bearers: Settled[] = [];
  for (const each of stowed.toSorted((a, b) => a.z - b.z)) {
    const { article, turn, x, y, column, row } = each;
    const [x2, y2] = [x + turn.length, y + turn.width];
    const bearer = each.z
      ? bearers.findLast(
          (other) =>
            other.x < x2 && other.y < y2 && other.x + other.turn.length > x && other.y + other.turn.width > y,
        )
      : undefined;
    const item = { article, turn, x, y, z: bearer ? topOf(bearer) : 0, column, row, bearer };
    settled.push(item);
    if (article.shape.volume)
      bearers.splice(bearers.findLastIndex((other) => topOf(other) <= topOf(item)) + 1, 0, item);
  }
  return settled.sort((a, b) => a.z - b.z || a.x - b.x || a.y - b.y);
}
