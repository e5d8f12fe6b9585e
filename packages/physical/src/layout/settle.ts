import type { Spot } from "../grid/terms.ts";

export const topOf = ({ z, turn }: Spot): number => z + turn.height;

export const highestTop = (spots: readonly Spot[]): number =>
  spots.reduce((top, spot) => Math.max(top, topOf(spot)), 0);

/** Another article, or the same at another height. Spreading the spot would take ten times as long. */
export const changed = ({ turn, x, y, column, row }: Spot, article: Spot["article"], z: number): Spot => ({
  article,
  turn,
  x,
  y,
  z,
  column,
  row,
});

const fromBottom = (a: Spot, b: Spot): number => a.z - b.z || a.x - b.x || a.y - b.y;

/**
 * Lets each item drop until it rests on something, and lists them from the bottom up. `bearers` is told one
 * item that each of the raised ones rests on.
 */
export function settle(spots: readonly Spot[], bearers?: Map<Spot, Spot>): Spot[] {
  const settled: Spot[] = [];
  // By rising top, so that the last one under an item is the one that bears it.
  const solids: Spot[] = [];
  for (const each of spots.toSorted((a, b) => a.z - b.z)) {
    const { article, turn, x, y } = each;
    const [x2, y2] = [x + turn.length, y + turn.width];
    const bearer = each.z
      ? solids.findLast(
          (other) =>
            other.x < x2 && other.y < y2 && other.x + other.turn.length > x && other.y + other.turn.width > y,
        )
      : undefined;
    const spot = changed(each, article, bearer ? topOf(bearer) : 0);
    settled.push(spot);
    if (bearer) bearers?.set(spot, bearer);
    if (article.shape.volume)
      solids.splice(solids.findLastIndex((other) => topOf(other) <= topOf(spot)) + 1, 0, spot);
  }
  return settled.sort(fromBottom);
}
