import { describe, expect, test } from "vitest";
import { Box, fill, Item, pack } from "../index.ts";
import { faultsOf } from "../testing/checker.ts";
import { boxOptions, CORPORA, cartons, containerClass, itemsOf, orders, sized } from "../testing/corpora.ts";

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
});
