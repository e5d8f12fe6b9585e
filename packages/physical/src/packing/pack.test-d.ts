import { expectTypeOf, test } from "vitest";
import {
  Box,
  type FillResult,
  fill,
  Item,
  type ItemJson,
  Package,
  type PackOptions,
  type PackResult,
  Pallet,
  pack,
  palletize,
  Structure,
} from "../index.ts";

const [box, item, parcel, pallet] = [new Box(), new Item(), new Package(), new Structure()];
const options: PackOptions = { support: "full" };

test("results hold what was given, and items by default", () => {
  expectTypeOf(
    pack([item, { item, quantity: 2 }], [box, { box, quantity: 1 }], options),
  ).toEqualTypeOf<PackResult>();
  expectTypeOf(
    pack([item, { sku: "Mug" }, { item: { sku: "Tin" }, quantity: 2 }], [box]),
  ).toEqualTypeOf<PackResult>();
  expectTypeOf<ReturnType<typeof pack>>().toEqualTypeOf<PackResult>();
  expectTypeOf(fill(box, [item], options)).toEqualTypeOf<FillResult>();
  expectTypeOf(fill(box, [pallet]).unpacked).toEqualTypeOf<Structure[]>();
  expectTypeOf(fill(box, [{ item: parcel, quantity: 2 }, pallet]).unpacked).toEqualTypeOf<
    (Package | Structure)[]
  >();
  expectTypeOf(new Package({ items: [{ sku: "Mug" }] }).toJSON().items).toEqualTypeOf<ItemJson[]>();
  expectTypeOf([{}].map(Package.fromJSON)).toEqualTypeOf<Package[]>();
});

test("options follow the function and the cargo", () => {
  pack([item], [box], { cost: (each) => each.items[0]?.sku?.length ?? 0 });
  pack([{ sku: "Mug" }], [box], { cost: (each) => each.items[0]?.sku?.length ?? 0 });
  palletize(pack([parcel], [box]).packages, [Pallet.EUR, { pallet: Pallet.GMA, quantity: 2 }], options);

  // @ts-expect-error: a misspelt option
  pack([{ wieght: "1 kg" }], [box]);
  // @ts-expect-error: one container has no cost to weigh
  fill(box, [item], { cost: () => 1 });
});
