import { Length } from "@measurand/core";
import { expect, test } from "vitest";
import { Box, Dimensions, Item } from "../index.ts";
import { faultsOf } from "./checker.ts";

const container = new Box({ dimensions: "4 x 2 x 2 in", maxWeight: "3 kg" });
const item = new Item({ dimensions: "2 x 2 x 1 in", weight: "1 kg", upright: ["height"] });

function load(corners, size = "2 x 2 x 1 in") {
  const placements = corners.map(([x, y, z]) => ({
    item,
    position: { x: Length(x, "in").convertTo("mm"), y: Length(y, "in"), z: Length(z, "in") },
    dimensions: Dimensions.parse(size),
  }));
  return { container, items: corners.map(() => item), placements };
}

const check = (each, support = "full") => faultsOf(each.items, [each], [], support).join();

// biome-ignore format: a table
test.each([
  ["a bridge over two", [[0, 0, 0], [2, 0, 0], [1, 0, 1]], ""],
  ["a hair of overlap", [[0, 0, 0], ["1.99999999999999999999", 0, 0]], "load 0: 1 overlaps 0"],
  ["a hair outside", [["2.00000000000000000001", 0, 0]], "load 0: 0 sticks out along x"],
  ["a negative position", [[0, -1, 0]], "load 0: 0 sticks out along y"],
  ["a hair of overhang", [[0, 0, 0], ["1e-20", 0, 1]], "load 0: 1 overhangs"],
  ["an item in the air", [[0, 0, 0], [2, 0, 1]], "load 0: 1 floats"],
  ["too much weight", [[0, 0, 0], [2, 0, 0], [0, 0, 1], [2, 0, 1]], "load 0: is overweight"],
])("the checker on %s", (_, corners, faults) => {
  expect(check(load(corners))).toBe(faults);
});

test("the checker finds a wrong turn, a wrong size, and items lost or doubled", () => {
  const one = load([[0, 0, 0]]);
  expect(check(load([[0, 0, 0]], "2 x 1 x 2 in"))).toMatch(/wrongly turned/);
  expect(check(load([[0, 0, 0]], "2 x 1 x 1 in"))).toMatch(/resized/);
  expect(faultsOf([item, item], [one], [], "none")).toEqual(["1 lost"]);
  expect(faultsOf([item], [one], [item], "none")).toEqual(["1 too many"]);
});
