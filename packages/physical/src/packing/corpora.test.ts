import { describe, expect, test } from "vitest";
import { Box, fill, Item, Package, pack, palletize } from "../index.ts";
import { faultsOf } from "../testing/checker.ts";
import {
  boxOptions,
  CORPORA,
  cartons,
  containerClass,
  groceries,
  itemsOf,
  ivancic,
  orders,
  sized,
} from "../testing/corpora.ts";

describe.skipIf(!CORPORA)("outside data (skipped unless MEASURAND_CORPORA is set)", () => {
  test.each([
    ["none", 0.93],
    ["full", 0.9],
  ])(
    "with support %s, the first instance of each BR class is filled to a mean of %d, at a tenth of the effort",
    (support, least) => {
      const shares = [1, 2, 3, 4, 5, 6, 7].map((number) => {
        const [{ room, lines }] = containerClass(number);
        const items = itemsOf(Item, lines, "cm");
        const { package: load, unpacked } = fill(new Box({ dimensions: sized(room, "cm") }), items, {
          support,
          effort: 0.1,
        });
        expect(faultsOf(items, [load], unpacked, support)).toEqual([]);
        return load.usedVolume.divide(load.volume).toNumber();
      });
      expect(shares.reduce((sum, share) => sum + share) / shares.length).toBeGreaterThan(least);
    },
  );

  test.each(["free", "flat"])("no order takes more boxes than with BoxPacker: %s", (rotation) => {
    const boxes = cartons().map((carton) => new Box(boxOptions(carton)));
    const all = orders(rotation);
    const worse = all.filter((order) => {
      const items = itemsOf(Item, order.lines, "mm");
      const { packages, unpacked } = pack(items, boxes);
      expect(faultsOf(items, packages, [], "none")).toEqual([]);
      return unpacked.length || packages.length > order[rotation];
    });
    expect([all.length, worse]).toEqual([2216, []]);
  });

  test("Ivancic's instances take at most 697 containers", () => {
    const counts = ivancic().map(({ room, lines }) => {
      const items = itemsOf(Item, lines, "cm");
      const { packages } = pack(items, [{ dimensions: sized(room, "cm") }]);
      expect(faultsOf(items, packages, [], "none")).toEqual([]);
      return packages.length;
    });
    expect(counts).toHaveLength(47);
    expect(counts.reduce((sum, count) => sum + count)).toBeLessThanOrEqual(697);
  });

  test("five grocery orders take at most 7 carriers with a support of 0.7", () => {
    const carriers = groceries().flatMap(({ room, lines }) => {
      const cartons = itemsOf(Package, lines, "mm");
      const { structures } = palletize(cartons, { dimensions: sized(room, "mm") }, { support: 0.7 });
      expect(faultsOf(cartons, structures, [], 0.7)).toEqual([]);
      return structures;
    });
    expect(carriers.length).toBeLessThanOrEqual(7);
  });
});
