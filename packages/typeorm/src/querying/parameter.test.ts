import { Angle, defineKind, FuelEconomy, Length, measure, Temperature, Weight } from "@measurand/core";
import { expect, test } from "vitest";
import { measurementColumns, toParameter } from "../index.ts";

test.each([
  [Weight(2, "lb"), "0.90718474"],
  [Weight("2/3", "kg"), `0.${"6".repeat(29)}7`],
  [Weight("-2/3", "kg"), `-0.${"6".repeat(29)}7`],
  [Weight(`1.${"0".repeat(29)}25`, "kg"), `1.${"0".repeat(29)}2`],
  [Weight("2/3", "kg").divide(10n ** 15n), `0.${"0".repeat(15)}${"6".repeat(14)}7`],
  [Weight("2/3", "kg").divide(10n ** 16n), `0.${"0".repeat(16)}${"6".repeat(14)}7`],
  [Weight("1e40", "kg"), `1${"0".repeat(40)}`],
  [Temperature(32, "degF"), "273.15"],
  [FuelEconomy(5, "l/100km"), "20000000"],
  [Angle(180, "deg"), "3.14159265358979323846264338328"],
  [measure(1, "g/cm"), "0.1"],
])("%s is its value in the base unit, to 30 places or 15 digits", (measurement, expected) => {
  expect(toParameter(measurement)).toBe(expected);
});

test("with a kind it reads text and refuses other kinds; without, it takes only measurements", () => {
  expect(toParameter("500 g", Weight)).toBe("0.5");
  expect(() => toParameter(Length(1, "m"), Weight)).toThrow(
    expect.objectContaining({ code: "incompatible_unit" }),
  );
  for (const input of ["500 g", 5, null]) expect(() => toParameter(input)).toThrow("Expected a measurement.");
});

test("a kind of your own is in the base unit that its column has, and is never guessed", () => {
  const Yield = defineKind({ name: "Yield", base: "t/ha" });
  measurementColumns("crop", Yield);
  expect(toParameter(Yield(1, "kg/m2"))).toBe("10");

  const Other = defineKind({ name: "Yield", base: "kg/ha" });
  measurementColumns("seed", Other);
  expect(() => toParameter(Yield(1, "kg/m2"))).toThrow("Give toParameter the kind too.");
  expect(toParameter(Yield(1, "kg/m2"), Other)).toBe("10000");
});
