import type { Dimensions } from "../input/dimensions.ts";
import type { Region } from "../search/problem.ts";
import { colorOf, type Entry, MUTED } from "./legend.ts";
import { element, escaped, line, outline, type Point, rounded } from "./markup.ts";
import { paintingOrder } from "./order.ts";
import { facesOf, project, silhouetteOf } from "./projection.ts";

export interface Piece extends Region {
  readonly entry: Entry;
}

const path = (points: readonly Point[], fill: string): string =>
  element("path", { d: outline(points), fill });

/** The floor and the two far walls. */
export function drawBoxBack({ x2, y2, z2 }: Region): string {
  const faces = [
    path([project(0, 0, 0), project(x2, 0, 0), project(x2, y2, 0), project(0, y2, 0)], "#e6d8c0"),
    path([project(0, 0, 0), project(x2, 0, 0), project(x2, 0, z2), project(0, 0, z2)], "#f0e6d4"),
    path([project(0, 0, 0), project(0, y2, 0), project(0, y2, z2), project(0, 0, z2)], "#f8f2e6"),
  ];
  return element("g", { stroke: "#a8916a" }, faces.join(""));
}

/** The edges of the two near walls, which are left out so that the load shows. */
export function drawBoxFront({ x2, y2, z2 }: Region): string {
  const d =
    line([project(x2, 0, z2), project(x2, y2, z2), project(0, y2, z2)]) +
    line([project(x2, y2, z2), project(x2, y2, 0)]);
  return element("path", { d, fill: "none", stroke: "#7d6844", "stroke-dasharray": "4 4", opacity: 0.6 });
}

/** Three runners under a deck, below z = 0. */
export function drawPallet({ x2, y2, z1 }: Region): string {
  const runners = [0, 0.43, 0.86].map((at) => ({
    x1: 0,
    x2,
    y1: at * y2,
    y2: (at + 0.14) * y2,
    z1,
    z2: z1 / 4,
  }));
  const faces = [...runners, { x1: 0, x2, y1: 0, y2, z1: z1 / 4, z2: 0 }]
    .map(facesOf)
    .map(({ top, left, right }) => path(top, "#e3c999") + path(left, "#c9aa74") + path(right, "#b3935e"));
  return element("g", { stroke: "#7d6844" }, faces.join(""));
}

/** The three sides, each beside an edge that runs its way. */
export function drawSizes({ x2, y2, z1, z2 }: Region, { length, width, height }: Dimensions): string {
  const label = ([x, y]: Point, anchor: string, side: Dimensions["length"]): string =>
    element(
      "text",
      { x: x + (anchor === "end" ? -8 : 8), y: y + 14, "text-anchor": anchor },
      escaped(side.format()),
    );
  const labels = [
    label(project(x2 / 2, y2, z1), "start", length),
    label(project(x2, y2 / 2, z1), "end", width),
    label(project(x2, 0, (z1 + z2) / 2 + 10), "end", height),
  ];
  return element("g", { fill: MUTED, "font-size": 12 }, labels.join(""));
}

/** The entry's number, on each face that has room for it. */
function drawKeys({ x1, y1, z1, x2, y2, z2, entry }: Piece): string {
  const [x, y, z] = [(x1 + x2) / 2, (y1 + y2) / 2, (z1 + z2) / 2];
  const least = 16 + 4 * `${entry.key}`.length;
  const faces: [Point, number][] = [
    [project(x, y, z2), Math.min(x2 - x1, y2 - y1)],
    [project(x2, y, z), Math.min(y2 - y1, z2 - z1)],
    [project(x, y2, z), Math.min(x2 - x1, z2 - z1)],
  ];
  return faces
    .filter(([, room]) => room >= least)
    .map(([point]) => element("text", { x: point[0], y: point[1] + 4, stroke: "none" }, `${entry.key}`))
    .join("");
}

function drawPiece(piece: Piece): string {
  const { entry } = piece;
  const { top, left, right } = facesOf(piece);
  const title = element("title", {}, escaped(`${entry.name}, ${entry.size}`));
  const faces =
    path(top, colorOf(entry)) + path(left, colorOf(entry, 0.88)) + path(right, colorOf(entry, 0.76));
  return element("g", { stroke: colorOf(entry, 0.42) }, title + faces + drawKeys(piece));
}

/** `prefix` keeps the ids of two pictures on one page apart. */
export function drawPieces(pieces: readonly Piece[], prefix: string): string {
  let clips = 0;
  const drawn = paintingOrder(pieces).map(({ solid, hiddenBy }) =>
    hiddenBy.reduce((markup, front) => {
      const id = `${prefix}-${clips++}`;
      const allBut = element("path", {
        d: `M-999 -999H999V999H-999Z${outline(silhouetteOf(front))}`,
        "clip-rule": "evenodd",
      });
      return element("clipPath", { id }, allBut) + element("g", { "clip-path": `url(#${id})` }, markup);
    }, drawPiece(solid)),
  );
  const weight = rounded(Math.min(0.8, 6 / Math.cbrt(pieces.length)));
  return element("g", { "stroke-width": weight, "font-size": 11, "text-anchor": "middle" }, drawn.join("\n"));
}
