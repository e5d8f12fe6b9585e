import { expect, test } from "vitest";
import { defineKind, measure, parse, Weight } from "../index.ts";
import { examples } from "../testing/examples.ts";

const Grain = Weight.extend({ units: { sack: { equals: "25 kg" } } });
const Cement = Weight.extend({ units: { sack: { equals: "50 kg" } } });
const Bags = Weight.extend({ units: { bag: { equals: "10 kg", aliases: ["sack"] } } });
const Twin = Weight.extend({ units: { sack: { equals: "25000 g" } } });
const cement = Cement(1, "sack");

examples("a unit that a kind would read back as another size arrives in the base unit", [
  [() => Grain.parse(cement), "50 kg"],
  [() => Grain.schema().parse(cement), "50 kg"],
  [() => Bags.parse(cement), "50 kg"],
  [() => parse(cement, { kinds: [Grain] }), "50 kg"],
  [() => parse(cement.divide("1 h"), { kinds: [Grain] }), "1/72 kg/s"],
  [() => Grain(1, cement.unit), "50 kg"],
  [() => Grain.sum([cement, cement, Grain(1, "sack")]), "125 kg"],
  [() => Grain.max([cement, Grain(1, "sack")]), "50 kg"],
  [() => Grain.parse(cement, { units: ["sack"] }), "unit_not_allowed"],
  [() => Grain.parse(Twin(1, "sack")), "1 sack"],
  [() => Weight.parse(cement), "1 sack"],
]);

const Box = defineKind({
  name: "Box",
  base: "box",
  units: {
    box: { prefixes: "si" },
    box2: { equals: "5 box", prefixes: "si" },
    crate: { equals: "9 box", aliases: ["box3"] },
  },
});
const Odd = defineKind({ name: "Odd", base: "m/s", units: { "yd/h": { equals: "3 m/s" } } });

test.each([
  [Box(3, "box").pow(2), "box^2"],
  [Box(3, "box").multiply(Box(3, "box")), "box^2"],
  [Box(3, "box").pow(3), "box^3"],
  [Box(3, "box").pow(4), "box4"],
  [Box(3, "kbox").pow(2), "kbox^2"],
  [Box(3, "box").pow(-2), "1/box^2"],
  [Box(3, "box").pow(2).divide("1 h"), "box^2/h"],
  [Box(3, "box2").pow(2), "box2^2"],
  [measure(3, "(yd)/(h)", { kinds: [Odd] }), "(yd/h)"],
])("a compound never takes another unit's id: %s is %s", (made, id) => {
  expect(made.unit.id).toBe(id);
  expect(made.kind).not.toBe("Box");
  expect(parse(made.toJSON(), { kinds: [Box, Odd] }).isIdentical(made)).toBe(true);
});

test("a unit may be defined as the compound whose id it takes", () => {
  const Floor = defineKind({ name: "Floor", base: "m^2", units: { ft2: { equals: "1 ft^2" } } });
  expect(Floor(1, "ft2").toNumber("in2")).toBe(144);
});
