import { expect, test } from "vitest";
import { Package, Pallet, palletize, Shipment, Structure } from "../index.ts";

const carton = new Package({
  container: { dimensions: "60 x 40 x 50 cm", weight: "1 kg" },
  items: [{ weight: "19 kg", cost: "12.50 EUR" }],
  upright: ["height"],
});
const structure = new Structure({ container: Pallet.EUR, packages: [carton, carton] });

test("it weighs its pallet and its packages, and has the size of its pallet", () => {
  expect([structure.weight, structure.itemsWeight].join()).toBe("65 kg,40 kg");
  expect(structure.dimensions).toEqual(Pallet.EUR.dimensions);
  expect(structure.usedVolume.equals("240 l")).toBe(true);
  expect(structure.remainingVolume.equals("1349.76 l")).toBe(true);
  expect(structure.itemsValue).toEqual({ amount: "25.00", currency: "EUR" });
});

test("once it is stacked, it is as high as its load", () => {
  const [stacked] = palletize([carton, carton], Pallet.EUR).structures;
  expect(`${stacked.height}`).toBe("644 mm");
});

test("packages are added and removed one at a time", () => {
  expect(structure.add(carton).packages).toHaveLength(3);
  expect(structure.remove(carton).packages).toEqual([carton]);
  expect(structure.remove(new Package())).toBe(structure);
});

test("what is unbounded is undefined", () => {
  const loose = new Structure({ packages: [carton] });
  expect([`${loose.weight}`, loose.dimensions, loose.freightClass()]).toEqual([
    "20 kg",
    undefined,
    undefined,
  ]);
  expect(structure.add(new Package()).remainingVolume).toBeUndefined();
});

test("a shipment weighs its packages and its structures", () => {
  expect(`${new Shipment({ packages: [carton], structures: [structure] }).weight}`).toBe("85 kg");
  expect(new Shipment().weight.isZero()).toBe(true);
});
