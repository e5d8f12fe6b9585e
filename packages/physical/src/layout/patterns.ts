// Layers of one rectangle in its two turns: the manufacturer's pallet loading problem.

export interface Tile {
  readonly length: number;
  readonly width: number;
}

/** Tiles of one turn, in columns and rows. */
export interface Panel<T> {
  readonly tile: T;
  readonly x: number;
  readonly y: number;
  readonly columns: number;
  readonly rows: number;
}

export type Pattern<T> = readonly Panel<T>[];

/** A floor with more places for a cut than this along one side holds so many tiles that two panels lose little. */
export const MAX_CUTS = 200;

export const tilesIn = (pattern: Pattern<Tile>): number =>
  pattern.reduce((sum, { columns, rows }) => sum + columns * rows, 0);

export function panelOf<T extends Tile>(
  tile: T,
  x: number,
  y: number,
  length: number,
  width: number,
): Panel<T> {
  return { tile, x, y, columns: Math.floor(length / tile.length), rows: Math.floor(width / tile.width) };
}

export const most = <T extends Tile>(patterns: readonly Pattern<T>[]): Pattern<T> =>
  patterns.reduce((a, b) => (tilesIn(b) > tilesIn(a) ? b : a));

/** The patterns of one panel, then those of two side by side, each centred on the other. */
export function simplePatterns<T extends Tile>(
  tiles: readonly T[],
  length: number,
  width: number,
): Pattern<T>[] {
  const patterns: Pattern<T>[] = tiles.map((tile) => [panelOf(tile, 0, 0, length, width)]);
  const [a, b] = tiles;
  if (!a || !b) return patterns;
  const inset = (own: number, other: number): number => Math.max(0, Math.floor((other - own) / 2));
  for (let count = 1; count <= MAX_CUTS; count++) {
    const [x, y] = [count * a.length, count * a.width];
    if (x + b.length <= length) {
      const [left, right] = [panelOf(a, 0, 0, x, width), panelOf(b, x, 0, length - x, width)];
      const [near, far] = [left.rows * a.width, right.rows * b.width];
      patterns.push([
        { ...left, y: inset(near, far) },
        { ...right, y: inset(far, near) },
      ]);
    }
    if (y + b.width <= width) {
      const [front, back] = [panelOf(a, 0, 0, length, y), panelOf(b, 0, y, length, width - y)];
      const [near, far] = [front.columns * a.length, back.columns * b.length];
      patterns.push([
        { ...front, x: inset(near, far) },
        { ...back, x: inset(far, near) },
      ]);
    }
    if (x > length && y > width) break;
  }
  return patterns;
}

/** The corner of each of a pattern's first `count` tiles. */
export function tilesOf<T extends Tile>(
  pattern: Pattern<T>,
  count: number,
): { tile: T; x: number; y: number }[] {
  const tiles: { tile: T; x: number; y: number }[] = [];
  for (const { tile, x, y, columns, rows } of pattern) {
    for (let at = 0; at < columns * rows && tiles.length < count; at++)
      tiles.push({ tile, x: x + (at % columns) * tile.length, y: y + Math.floor(at / columns) * tile.width });
  }
  return tiles;
}
