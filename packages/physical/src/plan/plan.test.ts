import { describe, expect, test } from "vitest";
import { Box, dimensionalRules, Item, Package, Pallet, pack, palletize } from "../index.ts";
import { faultsOf } from "../testing/checker.ts";
import { refusalOf } from "../testing/refusal.ts";

const many = (count, dimensions, more = {}) => Array(count).fill(new Item({ dimensions, ...more }));
const cubes = (count, more) => many(count, "1 x 1 x 1 dm", more);
/** It holds so many cubes. */
const row = (count, more = {}) => new Box({ id: `${count}`, dimensions: `${count} x 1 x 1 dm`, ...more });

/** How many of each box are used, and how many items are left, in a packing that the checker accepts. */
function used(items, boxes, options) {
  const { packages, unpacked } = pack(items, boxes, options);
  expect(faultsOf(items, packages, unpacked, "none")).toEqual([]);
  const counts = unpacked.length ? { left: unpacked.length } : {};
  for (const { container } of packages) counts[container.id] = (counts[container.id] ?? 0) + 1;
  return counts;
}

test.each([
  [[...many(10, "2 x 6 x 8 cm"), ...many(5, "4 x 8 x 10 cm")], "10 x 6 x 16 cm", 3],
  [[...many(52, "320 x 250 x 230 mm"), ...many(42, "240 x 270 x 160 mm")], "600 x 400 x 400 mm", 26],
])("a mix of loads takes fewer boxes than the fullest load repeated: %#", (items, dimensions, count) => {
  expect(used(items, [{ id: "box", dimensions }])).toEqual({ box: count });
});

describe("costs", () => {
  const boxes = [row(2, { cost: "0.30 EUR" }), row(8, { cost: "1 EUR" }), row(27, { cost: "4.50 EUR" })];

  test.each([
    [3, { 2: 2 }],
    [7, { 8: 1 }],
    [27, { 8: 3, 2: 2 }],
    [603, { 8: 75, 2: 2 }],
  ])("%d cubes take the cheapest boxes, not the fewest", (count, counts) => {
    expect(used(cubes(count), boxes)).toEqual(counts);
  });

  test("at one cost, the fewest win, though tenths do not add up in doubles", () => {
    expect(used(cubes(3), [row(1, { cost: "0.3 EUR" }), row(3, { cost: "0.9 EUR" })])).toEqual({ 3: 1 });
  });

  test.each([30, 700])("a function replaces them, and %d cubes stay under a surcharge", (count) => {
    const cost = (parcel) => 5 + (parcel.weight.greaterThan("10 kg") ? 20 : 0);
    expect(used(cubes(count, { weight: "1 kg" }), [row(27, { cost: "1 EUR" })], { cost })).toEqual({
      27: count / 10,
    });
  });

  test("by billable weight, two small parcels beat a large one", () => {
    const cost = (parcel) => 1 + parcel.billableWeight(dimensionalRules.dhlExpress2026).toNumber("kg");
    expect([used(cubes(10), [row(5), row(27)]), used(cubes(10), [row(5), row(27)], { cost })]).toEqual([
      { 27: 1 },
      { 5: 2 },
    ]);
  });

  test("the function sees the very items, though they differ in value alone", () => {
    const items = ["90", "90", "10", "10"].flatMap((value) => cubes(1, { cost: `${value} EUR` }));
    const cost = (parcel) => (Number(parcel.itemsValue.amount) > 100 ? 50 : 5);
    expect(pack(items, [row(4)], { cost }).packages.map(({ itemsValue }) => itemsValue.amount)).toEqual([
      "100",
      "100",
    ]);
  });

  test("pallets have them too", () => {
    const pallet = (id, length, cost) => new Pallet({ id, dimensions: `${length} x 8 x 1 dm`, cost });
    const cartons = [{ item: new Package({ dimensions: "6 x 8 x 1 dm" }), quantity: 2 }];
    const { structures } = palletize(cartons, [pallet("whole", 12, "11 EUR"), pallet("half", 6, "5 EUR")]);
    expect(structures.map(({ container }) => container.id)).toEqual(["half", "half"]);
  });

  test.each([
    [[row(1, { cost: "1 EUR" }), row(2)], {}, /to all or to none: the one with the id "2"/],
    [[row(1, { cost: "1 EUR" }), row(2, { cost: "1 USD" })], {}, /Cannot compare costs in EUR and USD/],
    [[row(1)], { cost: "1 EUR" }, /cost: Expected a function/],
    ...[Number.NaN, -1, "1", undefined, Infinity].map((price) => [
      [row(1)],
      { cost: () => price },
      /cost: Expected it to give a finite number/,
    ]),
  ])("are refused where they cannot be compared: %#", (boxes, options, refusal) => {
    expect(refusalOf(() => pack(cubes(1), boxes, options))).toMatch(refusal);
  });
});

describe("stocks", () => {
  test.each([
    [20, [{ box: row(8), quantity: 1 }, row(3)], { 8: 1, 3: 4 }],
    [900, [{ box: row(8), quantity: 30 }, row(3)], { 8: 30, 3: 220 }],
    [
      20,
      [
        { box: row(8), quantity: 1 },
        { box: row(3), quantity: 2 },
      ],
      { 8: 1, 3: 2, left: 6 },
    ],
    [2, [{ box: row(2), quantity: 0 }, row(3)], { 3: 1 }],
    [
      900,
      [
        { box: row(8, { cost: "1 EUR" }), quantity: 30 },
        row(3, { cost: "0.5 EUR" }),
        row(12, { cost: "9 EUR" }),
      ],
      { 8: 30, 3: 220 },
    ],
  ])("%d cubes keep within them: %#", (count, boxes, counts) => {
    expect(used(cubes(count), boxes)).toEqual(counts);
  });

  test.each([4, 600])("the only long box is kept for the long item, beside %d cubes", (count) => {
    const items = [...cubes(count), ...many(1, "3 x 1 x 1 dm")];
    expect(used(items, [{ box: row(4), quantity: 1 }, row(2)])).toEqual({ 4: 1, 2: count / 2 });
  });

  test("of pallets leave the rest over", () => {
    const cartons = [{ item: new Package({ dimensions: "120 x 80 x 150 cm" }), quantity: 3 }];
    const { structures, unpacked } = palletize(cartons, { pallet: Pallet.EUR, quantity: 2 });
    expect([structures.length, unpacked.length]).toEqual([2, 1]);
  });
});

describe("groups", () => {
  const groupsOf = (items, boxes) =>
    pack(items, boxes).packages.map((parcel) =>
      [...new Set(parcel.items.map(({ group }) => group))].sort().join(""),
    );

  test("stay whole, even in a larger box", () => {
    const items = [...cubes(3, { group: "a" }), ...cubes(2, { group: "b" })];
    expect(groupsOf(items, [row(1), row(4)])).toEqual(["a", "b"]);
  });

  test("are parted to save a box, but no more than they must be", () => {
    const items = ["a", "b", "c"].flatMap((group) => cubes(4, { group }));
    expect(groupsOf(items, [row(6)]).map(({ length }) => length)).toEqual([2, 2]);
  });

  test("stay whole among many, where every box must be full", () => {
    const items = [5, 5, 4, 4, 3, 3, 6, 6, 2, 2, 7, 1].flatMap((count, at) =>
      cubes(count, { group: "abcdefghijkl"[at] }),
    );
    const loads = groupsOf(items, [row(12)]);
    expect([loads.length, loads.join("").length]).toEqual([4, 12]);
  });

  test("that must be apart are, while others fill the gaps", () => {
    const items = [...cubes(13, { group: "food" }), ...cubes(13, { apartFrom: ["food"] }), ...cubes(22)];
    expect(used(items, [row(12)])).toEqual({ 12: 4 });
  });

  test("an item that is apart from its own group travels without its like", () => {
    expect(used([...cubes(3, { group: "cell", apartFrom: ["cell"] }), ...cubes(3)], [row(9)])).toEqual({
      9: 3,
    });
  });

  test("go with the items into their packages, and so onto pallets", () => {
    const { packages } = pack(
      [...cubes(1, { group: "food" }), ...cubes(1, { apartFrom: ["food"] })],
      [row(2)],
    );
    expect(palletize(packages, Pallet.EUR).structures).toHaveLength(2);
  });
});
