import type { Region } from "../search/problem.ts";
import type { Point } from "./markup.ts";

/** Half the width of a unit cube in the picture. */
export const RUN = 0.866;

/** Isometric, seen from above the far corner: x runs down to the left, y down to the right, and z up. */
export const project = (x: number, y: number, z: number): Point => [(y - x) * RUN, (x + y) / 2 - z];

/** The faces that look at the viewer. */
export function facesOf({ x1, y1, z1, x2, y2, z2 }: Region): Record<"top" | "left" | "right", Point[]> {
  return {
    top: [project(x1, y1, z2), project(x2, y1, z2), project(x2, y2, z2), project(x1, y2, z2)],
    left: [project(x2, y1, z1), project(x2, y2, z1), project(x2, y2, z2), project(x2, y1, z2)],
    right: [project(x1, y2, z1), project(x2, y2, z1), project(x2, y2, z2), project(x1, y2, z2)],
  };
}

export function silhouetteOf({ x1, y1, z1, x2, y2, z2 }: Region): Point[] {
  const upper = [project(x2, y1, z2), project(x1, y1, z2), project(x1, y2, z2)];
  return [...upper, project(x1, y2, z1), project(x2, y2, z1), project(x2, y1, z1)];
}
