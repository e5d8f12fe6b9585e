import { defineKind, Weight } from "@measurand/core";
import { expect, test } from "vitest";
import { createHelpers, unite } from "./index.ts";

const { measure } = createHelpers();

test("a value may be text, or the JSON of a measurement", () => {
  expect(measure("8 lb 8 oz", { to: "lb" })).toBe("8.5 lb");
  expect(measure({ value: "1/3", unit: "kg" })).toBe("0.33 kg");
  expect(() => measure("heavy")).toThrow(/heavy/);
});

test("zero is a value", () => {
  expect(measure(Weight(0, "kg"))).toBe("0 kg");
  expect(() => measure(0)).toThrow(/0 has no unit/);
});

test("the defaults may name kinds of your own", () => {
  const Stock = defineKind({ name: "Stock", base: "each", rules: ["1 case = 12 each"] });
  expect(createHelpers({ kinds: [Stock] }).measure({ value: "2", unit: "case" }, { to: "each" })).toBe(
    "24 each",
  );
});

test("each layer replaces the unit and the precision of those below", () => {
  class Parcel {
    net = 1.23456;
    gross = 1.23456;
  }
  unite(Parcel, { net: "kg", gross: { unit: "kg", to: "g", significantDigits: 3 } });
  const helpers = createHelpers({ usage: "default", fractionDigits: 1 });
  expect(helpers.measure(new Parcel(), "net")).toBe("2.7 lb");
  expect(helpers.measure(new Parcel(), "gross")).toBe("1,230 g");
  expect(helpers.measure(new Parcel(), "gross", { usage: "default", fraction: 4 })).toBe("2 3/4 lb");
  expect(helpers.measure(new Parcel(), "gross", { to: undefined, fractionDigits: null })).toBe("1,230 g");
  expect(helpers.measure(new Parcel(), "net", { to: "kg", usage: "default" })).toBe("1.2 kg");
});

test("faulty defaults throw when they are given", () => {
  expect(() => createHelpers({ digits: 2 })).toThrow(/Unknown option "digits"/);
  expect(() => createHelpers({ locale: "en_US" })).toThrow(/not a locale/);
  expect(() => createHelpers({ fractionDigits: 1, significantDigits: 2 })).toThrow(/fractionDigits/);
});

test("a unit where an attribute's name belongs is explained", () => {
  expect(() => measure(Weight(1, "kg"), "lb")).toThrow(/use the option "to"/);
  expect(() => measure(Weight(1, "kg"), 2)).toThrow(/Options have names/);
});

test("an attribute's name reads nothing that the engine hides, and tells nothing of its value", () => {
  class Account {
    password = "hunter2";
    get token() {
      throw new Error("The getter ran.");
    }
  }
  expect(() => measure(new Account(), "token")).toThrow(/Account.token has no unit/);
  expect(() => measure(new Account(), "password")).toThrow(/^Account.password has no unit\. [^2]*$/);
});
