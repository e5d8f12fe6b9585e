import { expect, test } from "vitest";
import { Box, Item, Package, Pallet } from "../index.ts";
import { refusalOf } from "../testing/refusal.ts";

const box = new Box({ dimensions: "12 x 8 x 4 in", maxWeight: "1 lb" });

test("inner dimensions default to the outer ones", () => {
  expect(box.innerDimensions).toEqual(box.dimensions);
  expect(`${box.innerVolume}`).toBe("384 in³");
});

test.each([
  ["an exact fit across units", { dimensions: "304.8 x 203.2 x 101.6 mm", weight: "453.59237 g" }, true],
  ["a hair too long", { dimensions: "304.800000000000000000001 x 1 x 1 mm" }, false],
  ["a hair too heavy", { weight: "453.592370000000000000001 g" }, false],
  ["one that must be turned", { dimensions: "4 x 12 x 8 in" }, true],
  ["one that may not be tipped", { dimensions: "4 x 12 x 8 in", upright: ["height"] }, false],
  ["one that is turned while upright", { dimensions: "8 x 12 x 4 in", upright: ["height"] }, true],
  ["one that stands on its length", { dimensions: "4 x 12 x 8 in", upright: ["length"] }, true],
])("fits: %s", (_, options, fits) => {
  expect(box.fits(new Item(options))).toBe(fits);
});

test("maxWeight limits the contents, not the box", () => {
  expect(new Box({ weight: "5 kg", maxWeight: "1 kg" }).fits({ weight: "1 kg" })).toBe(true);
});

test("a box without dimensions is unbounded", () => {
  expect(new Box().innerVolume).toBeUndefined();
  expect(new Box().fits({ dimensions: "1x1x1 km", weight: "1000 t" })).toBe(true);
});

test.each([
  [{ dimensions: "1 x -1 x 1 m" }, /^too_small: dimensions: width: /],
  [{ weight: "-1 g" }, /^too_small: weight: /],
  [{ maxWeight: "1 m" }, /^incompatible_unit: maxWeight: /],
  [
    { dimensions: "1x1x1 ft", innerDimensions: "30x31x30 cm" },
    /^too_big: The inner width, 31 cm, is above the outer width, 1 ft/,
  ],
  [{ innerDimensions: "1x1x1 ft" }, /outer dimensions/],
  [{ maxweight: "1 kg" }, /Unexpected key "maxweight"/],
])("refuses %j", (options, refusal) => {
  expect(refusalOf(() => new Box(options))).toMatch(refusal);
  expect(refusalOf(() => new Pallet(options))).toMatch(refusal);
});

test("the standard pallets take what covers them exactly", () => {
  expect(Pallet.EUR.fits(new Package({ dimensions: "0.8 x 1.2 x 1.656 m", weight: "1.5 t" }))).toBe(true);
  expect(Pallet.EUR.fits(new Package({ dimensions: "48 x 40 x 10 in", upright: ["height"] }))).toBe(false);
  expect(Pallet.GMA.fits(new Package({ dimensions: "1219.2 x 1016 x 1676.4 mm" }))).toBe(true);
  expect(Pallet.GMA.fits(new Package())).toBe(false);
});

test("withMaxHeight measures from the floor", () => {
  const low = Pallet.EUR.withMaxHeight("1.2 m");
  expect([low.height, low.innerDimensions.height, low.maxWeight].join()).toBe("1.2 m,1.056 m,1500 kg");
  expect(refusalOf(() => Pallet.EUR.withMaxHeight("10 cm"))).toMatch(/below the deck/);
});
