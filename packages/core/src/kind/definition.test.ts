import { describe, expect, test } from "vitest";
import { defineKind as defineBare } from "../base.ts";
import {
  Count,
  Duration,
  defineKind,
  Energy,
  measure,
  parse,
  Temperature,
  Volume,
  Weight,
} from "../index.ts";
import { outcome } from "../testing/kinds.ts";

const STOCK = {
  name: "Stock",
  base: "each",
  units: { each: { aliases: ["ea"] }, case: { equals: "12 each", plural: "cases" } },
  rules: ["1 pallet = 40 case"],
};

describe.each([
  ["core", defineKind],
  ["core/base", defineBare],
])("cases and pallets of stock, from %s", (_, define) => {
  const Stock = define(STOCK);

  test("convert, parse and print", () => {
    expect(outcome(() => Stock(1, "pallet").convertTo("ea"))).toBe("480 each");
    expect(outcome(() => Stock.parse("2 Pallets 3 cases"))).toBe("83 case");
    expect(outcome(() => Stock(505, "each").split(["pallet", "case", "each"]))).toBe(
      "1 pallet, 2 case, 1 each",
    );
    expect(outcome(() => Stock(960, "each").toBest())).toBe("2 pallet");
    expect(outcome(() => Stock(1, "case").toBase())).toBe("12 each");
    expect(outcome(() => Stock(1, "case").divide(Stock(4, "ea")))).toBe("3 one");
    expect(Stock(2, "pallet").format({ unitDisplay: "long" })).toBe("2 pallets");
    expect(Stock.units.map(({ id }) => id)).toEqual(["each", "case", "pallet"]);
    expect(Stock.safeParse("2 palets").error.suggestions).toEqual(["pallets"]);
  });

  test("are a kind apart", () => {
    expect(Stock(1, "each").kind).toBe("Stock");
    expect(Stock(1, "each").equals(Count(1, "each"))).toBe(false);
    expect(outcome(() => parse("1 pallet"))).toBe("unknown_unit");
    expect(outcome(() => Stock(1, "case").multiply(Weight(2, "kg")).toBase())).toBe("24 each*kg");
  });
});

test("rules come in any order and either direction", () => {
  const Paper = defineKind({
    name: "Paper",
    base: "sheet",
    rules: ["2 reams = 1 bundle", "1 ream = 20 quires", "25 sheets = 1 quire", "1 bundle = 1000 sheets"],
  });
  expect(outcome(() => Paper(1, "bundle").convertTo("quire"))).toBe("40 quire");
});

test("a unit may take prefixes", () => {
  const Compute = defineKind({
    name: "Compute",
    base: "flop",
    units: { flop: { prefixes: "si" } },
    rules: ["1 job = 5 Gflop"],
  });
  expect(outcome(() => Compute(200, "job").convertTo("teraflops"))).toBe("1 Tflop");
});

describe("currencies, at rates that the user supplies", () => {
  const Money = defineKind({
    name: "Money",
    base: "USD",
    units: { EUR: { symbol: "€" } },
    rules: ["1 EUR = 1.08 USD", "160 JPY = 1 EUR"],
  });
  const kinds = [Money, defineKind(STOCK)];

  test("convert exactly", () => {
    expect(outcome(() => Money.parse("100 €").convertTo("USD"))).toBe("108 USD");
    expect(outcome(() => Money.parse("1600 jpy").add("1.08 USD"))).toBe("1760 JPY");
    expect(outcome(() => Money(100, "USD").allocate([1, 1, 1], { increment: 0.01 }))).toBe(
      "33.34 USD, 33.33 USD, 33.33 USD",
    );
    expect(Money(5, "USD").format({ unitDisplay: "long" })).toBe("5 USD");
  });

  test("give costs per week and per year", () => {
    const rent = parse("700 USD/wk", { kinds });
    expect(outcome(() => rent.convertTo("USD/year"))).toBe("36525 USD/year");
    expect(outcome(() => rent.multiply(Duration(3, "d")))).toBe("300 USD");
    expect(outcome(() => Money(7, "EUR").divide("1 wk").using("d", "USD"))).toBe("1.08 USD/d");
    expect(outcome(() => Duration(2, "wk").multiply(rent).convertTo("JPY"))).toBe("5600000/27 JPY");
    expect(outcome(() => measure(24, "USD/case", { kinds }).multiply("1 pallet"))).toBe("960 USD");
    expect(outcome(() => parse("3 case/h", { kinds }).convertTo("each/min"))).toBe("0.6 each/min");
  });

  test("make a kind of their own for a rate", () => {
    const Rent = defineKind({ name: "Rent", base: "USD/wk", kinds: [Money] });
    expect(Rent.parse("100 € per day", { min: "700 USD/wk" }).kind).toBe("Rent");
    expect(outcome(() => Rent.parse("100 USD"))).toBe("incompatible_unit");
  });

  test("differ by their base", () => {
    expect(Money(1, "USD").equals(defineKind({ name: "Money", base: "EUR" })(1, "EUR"))).toBe(false);
  });
});

test("a kind may be made of known units", () => {
  const Torque = defineKind({ name: "Torque", base: "N*m", units: { ugga: { equals: "5 lbf*ft" } } });
  expect(Torque.parse("2 uggas", { convertTo: "lbf*ft" }).toNumber()).toBe(10);
  expect([Torque(1, "N*m").kind, Energy(1, "N*m").kind]).toEqual(["Torque", "Energy"]);
  const Inductance = defineKind({ name: "Inductance", base: "Hy", units: { Hy: { equals: "1 H" } } });
  expect(outcome(() => Inductance.parse("5 mH").convertTo("Hy"))).toBe("0.005 Hy");
  const Large = defineKind({ name: "Large", base: "big", units: { big: { equals: "1e3 H" } } });
  expect(outcome(() => Large.parse("5 H").convertTo("big"))).toBe("0.005 big");
});

describe("extend", () => {
  const Grain = Weight.extend({ units: { sack: { equals: "25 kg" } }, rules: ["40 sacks = 1 load"] });
  const Legacy = Volume.extend({ aliases: { gal: "imp_gal" }, omit: ["us_cup"] });

  test("adds units, and leaves the kind itself alone", () => {
    expect(outcome(() => Grain(50, "kg").convertTo("sack"))).toBe("2 sack");
    expect(outcome(() => Grain.parse("1 load").add("10 sacks").convertTo("t"))).toBe("1.25 t");
    expect(outcome(() => Weight(1, "kg").add(Grain(1, "sack")))).toBe("26 kg");
    expect(outcome(() => Grain.parse(Weight(25, "kg")).convertTo("sack"))).toBe("1 sack");
    expect([Weight.is(Grain(1, "sack")), Grain(1, "sack").kind, Weight.hasUnit("sack")]).toEqual([
      true,
      "Weight",
      false,
    ]);
    expect(Grain.units.map(({ id }) => id)).toEqual(expect.arrayContaining(["sack", "load", "kg"]));
    expect(Grain.extend({ rules: ["1 silo = 100 load"] })(1, "silo").toNumber("kg")).toBe(100000);
    expect(
      Temperature.extend({ aliases: { grad: "degC" } })
        .parse("0 grad")
        .toNumber("K"),
    ).toBe(273.15);
  });

  test("takes over the name of a unit that it omits", () => {
    const Kitchen = Volume.extend({ units: { cup: { equals: "240 ml" } }, omit: ["us_cup"] });
    expect(outcome(() => Kitchen.parse("2 Cups").convertTo("ml"))).toBe("480 ml");
    expect(outcome(() => Volume.extend({ units: { us_cup: { equals: "240 ml" } }, omit: ["us_cup"] }))).toBe(
      "invalid_definition",
    );
  });

  test("respells and omits", () => {
    for (const locale of [undefined, "en-US"])
      expect(outcome(() => Legacy.parse("5 gal", { locale }))).toBe("5 imp_gal");
    expect(outcome(() => Legacy.parse("5 GAL"))).toBe("5 imp_gal");
    expect(Legacy(5, "us_gal").format()).toBe("5 US gal");
    expect(outcome(() => Legacy.parse("1 cup"))).toBe("unknown_unit");
    expect(outcome(() => Legacy.parse({ value: 1, unit: "us_cup" }))).toBe("unknown_unit");
    expect(outcome(() => Legacy.parse(Volume(1, "us_cup")))).toBe("unit_not_allowed");
    expect(outcome(() => Legacy(48, "us_tsp").toBest())).toBe("8 us_fl_oz");
    expect(Legacy.units).toHaveLength(Volume.units.length - 1);
  });
});

test("names such as constructor are ordinary", () => {
  const Odd = defineKind({
    name: "Odd",
    base: "constructor",
    rules: ["1 toString = 2 constructor", "1 <script> = 2 toString"],
  });
  expect(outcome(() => Odd.parse("1 <script>").convertTo("constructor"))).toBe("4 constructor");
});

test.each([
  [
    () => defineKind({ name: "A", base: "a", rules: ["1 b = 2 a", "1 c = 2 b", "1 c = 5 a"] }),
    /c and a disagree/,
  ],
  [() => defineKind({ name: "A", base: "a", units: { b: {} }, rules: ["1 c = 2 d"] }), /from a to b, c, d/],
  [() => defineKind({ name: "A", base: "a", units: { b: { equals: "2 c" }, c: { equals: "2 b" } } }), /b, c/],
  [() => defineKind({ name: "A", base: "a", units: { b: { equals: "2 typo" } } }), /typo/],
  [
    () => defineKind({ name: "A", base: "a", units: { b: { equals: "2 a", aliases: ["a"] } } }),
    /"a" means both/,
  ],
  [() => defineKind({ name: "A", base: "a", units: { b: { equals: "2 kg" } } }), /b is not a unit of a/],
  [() => defineKind({ name: "A", base: "a", units: { b: { equals: "0 a" } } }), /above zero/],
  [() => defineKind({ name: "A", base: "a", units: { b: { equals: 12 } } }), /above zero/],
  [() => defineKind({ name: "A", base: "a", rules: ["b is 2 a"] }), /must read like/],
  [() => defineKind({ name: "A", base: "斤" }), /ASCII/],
  [() => defineKind({ name: "A", base: "6pack" }), /part of a number/],
  [() => defineKind({ name: "A" }), /needs a name and a base/],
  [() => defineKind({ name: "A", base: "foo/bar" }), /foo/],
  [() => defineBare({ name: "A", base: "N*m" }), /"N"/],
  [() => Weight.extend({ units: { kg: { equals: "2 lb" } } }), /"kg" means both/],
  [() => Weight.extend({ units: { sack: { equals: "25 m" } } }), /sack is not a unit of weight/],
  [() => Weight.extend({ rules: ["1 lb = 0.5 kg"] }), /lb and kg disagree/],
  [() => Weight.extend({ aliases: { lb: "kg" } }), /"lb" means both/],
  [() => Weight.extend({ aliases: { x: "m" } }), /alias "x"/],
  [() => Weight.extend({ omit: ["kg"] }), /base unit/],
  [() => Temperature.extend({ units: { warm: { equals: "2 degC" } } }), /zero is not absolute/],
])("a faulty definition is refused, naming the cause (%#)", (action, cause) => {
  expect(outcome(action)).toBe("invalid_definition");
  expect(action).toThrow(cause);
});
