// Looks at a load as a packer would, in plain doubles. Like the checker, it shares no code with the packer.
import type { Load } from "./checker.ts";

type Point = readonly [x: number, y: number];

/** In millimeters. */
const HAIR = 1e-6;

/** Each item's two corners in millimeters, and its weight in grams. */
export function cuboidsOf({ placements = [] }: Load) {
  return placements.map(({ item, position, dimensions }) => {
    const [x, y, z] = [position.x.toNumber("mm"), position.y.toNumber("mm"), position.z.toNumber("mm")];
    const { length, width, height } = dimensions;
    const [x2, y2, z2] = [x + length.toNumber("mm"), y + width.toNumber("mm"), z + height.toNumber("mm")];
    return { x, y, z, x2, y2, z2, grams: item.weight.toNumber("g") };
  });
}

/** For each raised item, the corners of its contact with each item under it, measured from its own centre. */
export function contactsOf(load: Load): Point[][][] {
  const all = cuboidsOf(load);
  return all
    .filter(({ z }) => z > HAIR)
    .map((a) =>
      all.flatMap((b) => {
        const xs = [Math.max(a.x, b.x), Math.min(a.x2, b.x2)] as const;
        const ys = [Math.max(a.y, b.y), Math.min(a.y2, b.y2)] as const;
        if (Math.abs(b.z2 - a.z) > HAIR || xs[1] - xs[0] < HAIR || ys[1] - ys[0] < HAIR) return [];
        return [xs.flatMap((x) => ys.map((y): Point => [x - (a.x + a.x2) / 2, y - (a.y + a.y2) / 2]))];
      }),
    );
}

/** How many items would tip on their own: some line through the centre has all the contacts on one side. */
export function topplingIn(load: Load): number {
  return contactsOf(load)
    .map((contacts) => contacts.flat().filter(([x, y]) => x || y))
    .filter(
      (corners) => !corners.length || corners.some(([x, y]) => corners.every(([u, v]) => x * v - y * u >= 0)),
    ).length;
}
