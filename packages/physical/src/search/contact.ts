import type { Block } from "./blocks.ts";
import type { Problem, Region } from "./problem.ts";

/** A face counts as covered by what lies within this share of the block's own side, as in the VCS function. */
const NEAR = 0.04;

/** What closes one side of a space: rectangles, each at a depth beyond that side. */
class Wall {
  /** How far beyond the side the container's own wall is. */
  private depth = 0;
  private size = 0;
  private readonly patches: number[] = [];

  reset(depth: number): void {
    this.depth = depth;
    this.size = 0;
  }

  add(depth: number, u1: number, u2: number, v1: number, v2: number): void {
    const { patches, size } = this;
    patches[size] = depth;
    patches[size + 1] = u1;
    patches[size + 2] = u2;
    patches[size + 3] = v1;
    patches[size + 4] = v2;
    this.size += 5;
  }

  /** The area of a face that has something no more than `reach` beyond this side. */
  covered(reach: number, u1: number, u2: number, v1: number, v2: number): number {
    if (reach < 0) return 0;
    const whole = (u2 - u1) * (v2 - v1);
    if (this.depth <= reach) return whole;
    const { patches, size } = this;
    let area = 0;
    for (let at = 0; at < size; at += 5) {
      if ((patches[at] as number) > reach) continue;
      const u = Math.min(u2, patches[at + 2] as number) - Math.max(u1, patches[at + 1] as number);
      const v = Math.min(v2, patches[at + 4] as number) - Math.max(v1, patches[at + 3] as number);
      if (u > 0 && v > 0) area += u * v;
    }
    return Math.min(area, whole);
  }
}

/** Measures how snugly a block would sit in one space. */
export class Contact {
  private readonly problem: Problem;
  private readonly west = new Wall();
  private readonly east = new Wall();
  private readonly south = new Wall();
  private readonly north = new Wall();
  private readonly below = new Wall();
  private readonly above = new Wall();

  constructor(problem: Problem) {
    this.problem = problem;
  }

  /** Finds what surrounds a space. */
  survey({ x1, y1, z1, x2, y2, z2 }: Region, placed: readonly Region[]): void {
    const { problem, west, east, south, north, below, above } = this;
    west.reset(x1);
    east.reset(problem.length - x2);
    south.reset(y1);
    north.reset(problem.width - y2);
    below.reset(problem.method === "full" ? 0 : z1);
    above.reset(problem.height - z2);
    const [dx, dy, dz] = [NEAR * (x2 - x1), NEAR * (y2 - y1), NEAR * (z2 - z1)];
    for (const p of placed) {
      if (
        p.x2 < x1 - dx ||
        p.x1 > x2 + dx ||
        p.y2 < y1 - dy ||
        p.y1 > y2 + dy ||
        p.z2 < z1 - dz ||
        p.z1 > z2 + dz
      )
        continue;
      const inX = p.x1 < x2 && p.x2 > x1;
      const inY = p.y1 < y2 && p.y2 > y1;
      const inZ = p.z1 < z2 && p.z2 > z1;
      if (inY && inZ) (p.x2 <= x1 ? west : east).add(Math.max(x1 - p.x2, p.x1 - x2), p.y1, p.y2, p.z1, p.z2);
      else if (inX && inZ)
        (p.y2 <= y1 ? south : north).add(Math.max(y1 - p.y2, p.y1 - y2), p.x1, p.x2, p.z1, p.z2);
      else if (inX && inY)
        (p.z2 <= z1 ? below : above).add(Math.max(z1 - p.z2, p.z1 - z2), p.x1, p.x2, p.y1, p.y2);
    }
  }

  /** The share of a block's surface that would be covered, in the space that was surveyed last. */
  share(space: Region, { length, width, height }: Block, x1: number, y1: number): number {
    const { z1 } = space;
    const x2 = x1 + length;
    const y2 = y1 + width;
    const z2 = z1 + height;
    const area =
      this.west.covered(NEAR * length - (x1 - space.x1), y1, y2, z1, z2) +
      this.east.covered(NEAR * length - (space.x2 - x2), y1, y2, z1, z2) +
      this.south.covered(NEAR * width - (y1 - space.y1), x1, x2, z1, z2) +
      this.north.covered(NEAR * width - (space.y2 - y2), x1, x2, z1, z2) +
      this.below.covered(NEAR * height, x1, x2, y1, y2) +
      this.above.covered(NEAR * height - (space.z2 - z2), x1, x2, y1, y2);
    return area / (2 * (length * width + length * height + width * height));
  }
}

/** The most that `share` can give: three faces in the corner, and each other that comes near the far side. */
export function bestShare(
  { length, width, height }: Block,
  gapX: number,
  gapY: number,
  gapZ: number,
): number {
  const x = width * height;
  const y = length * height;
  const z = length * width;
  const far =
    (gapX <= NEAR * length ? x : 0) + (gapY <= NEAR * width ? y : 0) + (gapZ <= NEAR * height ? z : 0);
  return 0.5 + far / (2 * (x + y + z));
}
