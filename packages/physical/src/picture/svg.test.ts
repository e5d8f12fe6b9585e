import { expect, test } from "vitest";
import { Box, fill, Item, Package, Pallet, palletize, toSvg } from "../index.ts";
import { refusalOf } from "../testing/refusal.ts";
import { paintingOrder } from "./order.ts";

const box = new Box({ dimensions: "20 x 20 x 10 cm" });
const mug = new Item({ sku: "Mug", dimensions: "10 x 10 x 10 cm", weight: "300 g" });

const texts = (svg) => [...svg.matchAll(/<text[^>]*>([^<]*)/g)].map(([, text]) => text);

test("it draws each item, and says what the load is", () => {
  const svg = toSvg(fill(box, [mug, mug, mug]).package);
  expect(svg.match(/<title>Mug, 10 × 10 × 10 cm<\/title>/g)).toHaveLength(3);
  expect(texts(svg)).toEqual(
    expect.arrayContaining(["Box 20 × 20 × 10 cm", "3 items · 900 g · 75% full", "3 × Mug"]),
  );
});

test("a pallet's packages are named for what they hold", () => {
  const { structures } = palletize([fill(box, [mug]).package], Pallet.EUR);
  expect(texts(toSvg(structures[0]))).toEqual(
    expect.arrayContaining(["Pallet 1,200 × 800 × 244 mm", "1 × Mug"]),
  );
});

test("users' text stays text", () => {
  const sku = `<img src=x>"&'\u0000\ud800`;
  const svg = toSvg(fill(box, [new Item({ id: sku, sku, dimensions: "1x1x1 cm" })]).package);
  expect(svg).toContain("&#60;img src=x&#62;&#34;&#38;&#39;\ufffd\ufffd");
  expect(new Set(svg.match(/(?<=<)\w+/g))).toEqual(new Set(["svg", "title", "rect", "text", "g", "path"]));
});

test("a long legend is cut short, and says so", () => {
  const items = Array.from(
    { length: 45 },
    (_, n) => new Item({ sku: `${n}`.padEnd(500, "W"), dimensions: "1x1x1 cm" }),
  );
  const shown = texts(toSvg(fill(box, items).package));
  expect(shown).toContain("and 7 more kinds");
  expect(Math.max(...shown.map(({ length }) => length))).toBeLessThan(40);
});

test.each(["0 x 0 x 0 m", "1e400 x 1e400 x 1e-400 m", "1 mi x 1 mm x 0 in"])(
  "a box of %s has a picture",
  (dimensions) => {
    expect(toSvg(fill({ dimensions }, [new Item()]).package)).not.toMatch(/NaN|Infinity|undefined/);
  },
);

test("items without placements are listed, and what has no size is refused", () => {
  expect(texts(toSvg(new Package({ container: box, items: [mug] })))).toContain(
    "1 item · 300 g · not placed",
  );
  expect(refusalOf(() => toSvg(new Package({ items: [mug] })))).toMatch(/^invalid_operation/);
  expect(refusalOf(() => toSvg(box))).toMatch(/^invalid_input/);
});

const cuboid = ([x1, y1, z1, x2, y2, z2]) => ({ x1, y1, z1, x2, y2, z2 });

/** How far towards the viewer the line of sight through (u, v, 0) leaves a cuboid. */
function depthAt({ x1, y1, z1, x2, y2, z2 }, u, v) {
  const [enters, leaves] = [Math.max(x1 - u, y1 - v, z1), Math.min(x2 - u, y2 - v, z2)];
  return enters < leaves ? leaves : undefined;
}

test("every point shows the cuboid that is nearest, even where three hide one another in a ring", () => {
  // biome-ignore format: a table
  const ring = [[0, 0, 1, 3, 1, 2], [1, 0, 0, 2, 3, 1], [0, 1, 0, 1, 2, 3]].map(cuboid);
  const sides = [
    [4, 3, 5],
    [2, 7, 3],
    [6, 1, 2],
    [1, 1, 8],
  ].flatMap((each) => Array(7).fill({ dimensions: `${each.join("x")} m` }));
  const load = fill({ dimensions: "11 x 10 x 9 m" }, sides, { effort: 0 }).package.placements.map(
    ({ position, dimensions }) => {
      const [x, y, z, length, width, height] = Object.values({ ...position, ...dimensions }).map((side) =>
        side.toNumber(),
      );
      return cuboid([x, y, z, x + length, y + width, z + height]);
    },
  );
  expect(paintingOrder(ring).some(({ hiddenBy }) => hiddenBy.length)).toBe(true);

  for (const solids of [ring, load]) {
    const layers = paintingOrder(solids);
    for (let u = -9.13; u < 11; u += 0.5) {
      for (let v = -9.29; v < 11; v += 0.5) {
        const covers = (solid) => depthAt(solid, u, v) !== undefined;
        const [nearest] = solids.filter(covers).sort((a, b) => depthAt(b, u, v) - depthAt(a, u, v));
        expect(layers.findLast(({ solid, hiddenBy }) => covers(solid) && !hiddenBy.some(covers))?.solid).toBe(
          nearest,
        );
      }
    }
  }
});
