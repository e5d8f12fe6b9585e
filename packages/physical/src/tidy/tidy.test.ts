import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { fill, Item, Package, Pallet, pack, palletize } from "../index.ts";
import { contactsOf, cuboidsOf, topplingIn } from "../testing/balance.ts";
import { faultsOf } from "../testing/checker.ts";

const RUNS = { seed: 18, numRuns: 50 };
const whole = (min, max) => fc.integer({ min, max });

const cartons = (count, dimensions, weight = "5 kg", more = {}) =>
  Array(count).fill(new Package({ dimensions, weight, upright: ["height"], ...more }));

function stacked(packages, options = {}) {
  const { structures } = palletize(packages, Pallet.EUR, options);
  expect(faultsOf(packages, structures, [], options.support ?? "full")).toEqual([]);
  return structures;
}

/** How many start at each height, from the bottom up. */
function layersOf(load) {
  const levels = cuboidsOf(load).map(({ z }) => z);
  return [...new Set(levels)].map((level) => levels.filter((z) => z === level).length);
}

const weightsOf = (load) => [...new Set(load.placements.map(({ item }) => `${item.weight}`))];

describe("heavy goes low", () => {
  test("on a pallet, though the light carton is the larger", () => {
    const [load] = stacked([
      ...cartons(1, "120 x 80 x 50 cm", "2 kg"),
      ...cartons(1, "120 x 80 x 30 cm", "200 kg"),
    ]);
    expect(weightsOf(load)).toEqual(["200 kg", "2 kg"]);
  });

  test("in layers of several sizes", () => {
    const [load] = stacked([
      ...cartons(16, "30 x 20 x 20 cm", "3 kg"),
      ...cartons(8, "40 x 30 x 25 cm", "7 kg"),
      ...cartons(8, "60 x 40 x 40 cm", "25 kg"),
    ]);
    expect([weightsOf(load), layersOf(load)]).toEqual([
      ["25 kg", "7 kg", "3 kg"],
      [4, 4, 8, 16],
    ]);
  });

  test("slabs that fill a box lie by their density, whatever their thickness", () => {
    const slabs = fc.uniqueArray(fc.tuple(whole(4, 9), whole(0, 4)), {
      minLength: 2,
      selector: ([, power]) => power,
    });
    const law = fc.property(slabs, fc.constantFrom("none", "full"), (all, support) => {
      const items = all.map(([cm, power]) => ({
        sku: `${power}`,
        dimensions: `30 x 20 x ${cm} cm`,
        weight: `${cm * 3 ** power} g`,
        upright: ["height"],
      }));
      const height = all.reduce((sum, [cm]) => sum + cm, 0);
      const order = fill({ dimensions: `30 x 20 x ${height} cm` }, items, { support }).package.items.map(
        ({ sku }) => sku,
      );
      expect(order).toEqual(
        items
          .map(({ sku }) => sku)
          .sort()
          .reverse(),
      );
    });
    fc.assert(law, RUNS);
  });

  test("but not at the cost of support", () => {
    const [load] = stacked([
      ...cartons(1, "120 x 80 x 50 cm", "2 kg"),
      ...cartons(1, "60 x 40 x 30 cm", "200 kg"),
    ]);
    expect(weightsOf(load)).toEqual(["2 kg", "200 kg"]);
  });
});

describe("nothing topples", () => {
  test.each(["0 kg", "1 kg", "9 kg"])("a plate lies on the floor, under a block of %s", (weight) => {
    const items = [
      { dimensions: "135 x 135 x 80 mm", weight },
      { sku: "plate", dimensions: "315 x 315 x 11 mm", weight: "1 kg" },
    ];
    const [load] = pack(items, [{ dimensions: "380 x 380 x 140 mm" }]).packages;
    expect([load.items[0].sku, layersOf(load)]).toEqual(["plate", [1, 1]]);
  });

  test("a book lies flat where it has room to", () => {
    const { placements } = fill({ dimensions: "30 x 30 x 30 cm" }, [
      { dimensions: "3 x 20 x 29 cm" },
    ]).package;
    expect(`${placements[0].dimensions.height}`).toBe("3 cm");
  });

  test("in a box that is not tight", () => {
    const item = fc.tuple(whole(5, 28), whole(5, 20), whole(1, 8), whole(0, 2000));
    const law = fc.property(fc.array(item, { minLength: 3, maxLength: 8 }), (all) => {
      const items = all.map(
        ([l, w, h, g]) =>
          new Item({ dimensions: `${l} x ${w} x ${h} cm`, weight: `${g} g`, upright: ["height"] }),
      );
      const { packages } = pack(items, [{ dimensions: "30 x 25 x 64 cm" }]);
      expect([faultsOf(items, packages, [], "none"), packages.map(topplingIn)]).toEqual([[], [0]]);
    });
    fc.assert(law, RUNS);
  });
});

describe("like cartons", () => {
  test("make whole layers, and the rest go on top", () => {
    expect(stacked(cartons(32, "45 x 33 x 20 cm")).map(layersOf)).toEqual([[5, 5, 5, 5, 5, 5, 2]]);
  });

  test("always do, centred on the deck, on as few pallets as their capacity says", () => {
    const law = fc.property(whole(18, 70), whole(18, 60), whole(20, 60), whole(1, 90), (l, w, h, count) => {
      const all = cartons(count, `${l} x ${w} x ${h} cm`);
      const loads = stacked(all);
      expect(loads).toHaveLength(Math.ceil(count / Pallet.EUR.capacity(all[0])));
      for (const load of loads) {
        const [layers, boxes] = [layersOf(load), cuboidsOf(load)];
        expect(new Set(layers.slice(0, -1)).size).toBeLessThan(2);
        const middle = (from, to) =>
          (Math.min(...boxes.map((each) => each[from])) + Math.max(...boxes.map((each) => each[to]))) / 2;
        expect([middle("x", "x2"), middle("y", "y2")]).toEqual([600, 400]);
      }
    });
    fc.assert(law, RUNS);
  });

  test("keep to their own pallet where that takes no more", () => {
    const loads = stacked([
      ...cartons(30, "45 x 33 x 20 cm", "14 kg"),
      ...cartons(24, "38 x 27 x 40 cm", "4 kg"),
    ]);
    expect(loads.map(weightsOf).sort()).toEqual([["14 kg"], ["4 kg"]]);
  });
});

describe("interlock", () => {
  const tied = (load) => contactsOf(load).filter((contacts) => contacts.length > 1).length;

  test("crosses seams with full support where a pattern has no gaps", () => {
    const all = cartons(48, "30 x 20 x 25 cm");
    const [[plain], [crossed]] = [stacked(all), stacked(all, { interlock: true })];
    expect([tied(plain), layersOf(crossed)]).toEqual([0, [16, 16, 16]]);
    expect(tied(crossed)).toBeGreaterThan(16);
  });

  test("needs less support where it has gaps, and never takes less than was asked for", () => {
    const all = cartons(20, "45 x 33 x 20 cm");
    const [[full], [most]] = [
      stacked(all, { interlock: true }),
      stacked(all, { interlock: true, support: 0.7 }),
    ];
    expect([tied(full), layersOf(most)]).toEqual([0, [5, 5, 5, 5]]);
    expect(tied(most)).toBeGreaterThan(10);
  });

  test("crosses the layers of each of several sizes", () => {
    const [load] = stacked(
      [...cartons(32, "30 x 20 x 25 cm", "9 kg"), ...cartons(24, "40 x 20 x 20 cm", "2 kg")],
      { interlock: true },
    );
    expect(layersOf(load)).toEqual([16, 16, 12, 12]);
    expect(tied(load)).toBeGreaterThan(24);
  });
});
