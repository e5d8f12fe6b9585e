import type { Region } from "../search/problem.ts";

/** In the units of the picture: far below a pixel, and far above the noise of a double. */
const HAIR = 1e-6;

/** A cuboid to draw, with those that hide part of it although they were drawn before it. */
export interface Layer<T> {
  readonly solid: T;
  readonly hiddenBy: readonly T[];
}

interface Node<T> {
  readonly solid: T;
  readonly inFront: Node<T>[];
  /** How many of those behind it are still to be drawn. */
  waiting: number;
  drawn: boolean;
}

/** A silhouette is a hexagon, bounded on the three axes y - x, x - z and y - z. */
const overlap = (a: Region, b: Region): boolean =>
  a.y1 - a.x2 < b.y2 - b.x1 - HAIR &&
  b.y1 - b.x2 < a.y2 - a.x1 - HAIR &&
  a.x1 - a.z2 < b.x2 - b.z1 - HAIR &&
  b.x1 - b.z2 < a.x2 - a.z1 - HAIR &&
  a.y1 - a.z2 < b.y2 - b.z1 - HAIR &&
  b.y1 - b.z2 < a.y2 - a.z1 - HAIR;

const isBehind = (a: Region, b: Region): boolean =>
  a.x2 <= b.x1 + HAIR || a.y2 <= b.y1 + HAIR || a.z2 <= b.z1 + HAIR;

/** From the back to the front. Three cuboids can hide one another in a ring; `hiddenBy` says where one was broken. */
export function paintingOrder<T extends Region>(solids: readonly T[]): Layer<T>[] {
  const nodes = solids.map((solid): Node<T> => ({ solid, inFront: [], waiting: 0, drawn: false }));
  nodes.sort(({ solid: a }, { solid: b }) => a.y1 - a.x2 - (b.y1 - b.x2));
  for (const [index, a] of nodes.entries()) {
    for (let next = index + 1; next < nodes.length; next++) {
      const b = nodes[next] as Node<T>;
      if (b.solid.y1 - b.solid.x2 >= a.solid.y2 - a.solid.x1) break;
      if (!overlap(a.solid, b.solid)) continue;
      const [back, front] = isBehind(a.solid, b.solid) ? [a, b] : [b, a];
      back.inFront.push(front);
      front.waiting++;
    }
  }

  const layers: Layer<T>[] = [];
  const depth = ({ solid }: Node<T>): number => solid.x1 + solid.y1 + solid.z1;
  const ready = nodes.filter(({ waiting }) => !waiting);
  const byDepth = nodes.sort((a, b) => depth(b) - depth(a));
  for (let node = ready.pop() ?? byDepth.pop(); node; node = ready.pop() ?? byDepth.pop()) {
    if (node.drawn) continue;
    node.drawn = true;
    layers.push({
      solid: node.solid,
      hiddenBy: node.inFront.filter(({ drawn }) => drawn).map(({ solid }) => solid),
    });
    for (const front of node.inFront) if (--front.waiting === 0) ready.push(front);
  }
  return layers;
}
