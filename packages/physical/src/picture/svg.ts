import { Length } from "@measurand/core";
import type { Dimensions } from "../input/dimensions.ts";
import { expected, refuse } from "../input/refusal.ts";
import { classOf } from "../model/entity.ts";
import { derivedId } from "../model/id.ts";
import type { Packable, Package } from "../model/package.ts";
import type { Placement } from "../model/placement.ts";
import type { Structure } from "../model/structure.ts";
import { drawLegend, type Entry, entriesOf, MUTED, sizeText } from "./legend.ts";
import { element, escaped, rounded } from "./markup.ts";
import { RUN } from "./projection.ts";
import { drawBoxBack, drawBoxFront, drawPallet, drawPieces, drawSizes, type Piece } from "./scene.ts";

const [SCENE_WIDTH, SCENE_HEIGHT] = [480, 480];
const [LEFT, TOP, MARGIN] = [84, 72, 24];

/** The room that is drawn: the inside of a box, or a pallet from the floor to the top of its load. */
function frameOf(load: Package<Packable> | Structure): { size: Dimensions; deck: Length } {
  const { dimensions: outer, innerDimensions: inner } = load.container ?? {};
  if (!outer || !inner || !load.dimensions)
    return refuse("invalid_operation", "A load without dimensions has no picture.", load);
  if (load["~class"] === "Package") return { size: inner, deck: Length(0, "m") };
  return { size: { ...inner, height: load.dimensions.height }, deck: outer.height.subtract(inner.height) };
}

/** Lengths to pixels. It divides exactly first, so that no size is too large or too small for a double. */
function scaleFor({ length, width, height }: Dimensions): (side: Length) => number {
  const longest = Length.max([length, width, height]);
  if (longest.isZero()) return () => 0;
  const share = (side: Length): number => side.convertTo(longest.unit).divide(longest).toNumber();
  const across = share(length) + share(width);
  const scale = Math.min(SCENE_WIDTH / (across * RUN), SCENE_HEIGHT / (across / 2 + share(height)));
  return (side) => scale * share(side);
}

function captionOf(load: Package<Packable> | Structure, count: number): [title: string, details: string] {
  const [name, thing] = load["~class"] === "Package" ? ["Box", "item"] : ["Pallet", "package"];
  const room = load.container?.innerVolume;
  const details = [`${count} ${thing}${count === 1 ? "" : "s"}`];
  if (load.weight.isPositive()) details.push(load.weight.format());
  if (count && !load.placements) details.push("not placed");
  else if (count && room?.isPositive() && load.usedVolume)
    details.push(`${load.usedVolume.divide(room).convertTo("%").format({ maximumFractionDigits: 1 })} full`);
  return [`${name} ${sizeText(load.dimensions)}`, details.join(" · ")];
}

/**
 * An isometric picture of a load, with a legend: an SVG document that may also go inline into HTML.
 * Contents without placements are listed beside the empty container.
 */
export function toSvg(load: Package<Packable> | Structure): string {
  if (classOf(load) !== "Package" && classOf(load) !== "Structure")
    expected("a Package or a Structure", load);
  const { size, deck } = frameOf(load);
  const pixels = scaleFor(size);
  const z1 = -pixels(deck);
  const room = {
    x1: 0,
    y1: 0,
    z1,
    x2: pixels(size.length),
    y2: pixels(size.width),
    z2: z1 + pixels(size.height),
  };

  const isBox = load["~class"] === "Package";
  const entries = entriesOf(isBox ? load.items : load.packages);
  const placements: readonly Placement<unknown>[] = load.placements ?? [];
  const pieces = placements.map(({ position, dimensions: { length, width, height } }, index): Piece => {
    const [x1, y1, z] = [pixels(position.x), pixels(position.y), pixels(position.z)];
    return {
      x1,
      y1,
      z1: z,
      x2: x1 + pixels(length),
      y2: y1 + pixels(width),
      z2: z + pixels(height),
      entry: entries[index] as Entry,
    };
  });
  const prefix = `load-${derivedId(pieces.map(({ x1, y2, z2 }) => `${x1} ${y2} ${z2}`).join()).slice(0, 8)}`;
  const scene = [
    isBox ? drawBoxBack(room) : drawPallet(room),
    drawPieces(pieces, prefix),
    isBox ? drawBoxFront(room) : "",
    drawSizes(room, size),
  ];

  const legendX = LEFT + (room.x2 + room.y2) * RUN + 72;
  const legend = drawLegend([...new Set(entries)], legendX, TOP);
  const width = Math.ceil(Math.max(400, legendX + legend.width + MARGIN / 2));
  const height = Math.ceil(TOP + MARGIN + Math.max((room.x2 + room.y2) / 2 + room.z2 - z1, legend.height));
  const [title, details] = captionOf(load, entries.length);
  const content = [
    element("title", {}, escaped(`${title}: ${details}`)),
    element("rect", { width, height, fill: "#fff" }),
    element("text", { x: MARGIN, y: 32, "font-size": 16, "font-weight": 600 }, escaped(title)),
    element("text", { x: MARGIN, y: 52, fill: MUTED }, escaped(details)),
    element(
      "g",
      { transform: `translate(${rounded(LEFT + room.x2 * RUN)} ${rounded(TOP + room.z2)})` },
      scene.join("\n"),
    ),
    legend.markup,
  ];
  const style = {
    "font-family": "system-ui, sans-serif",
    "font-size": 13,
    fill: "#1c2128",
    "stroke-linejoin": "round",
  };
  const frame = {
    xmlns: "http://www.w3.org/2000/svg",
    viewBox: `0 0 ${width} ${height}`,
    width,
    height,
    role: "img",
  };
  return element("svg", { ...frame, ...style }, `\n${content.join("\n")}\n`);
}
