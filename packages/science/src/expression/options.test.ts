import { defineKind, Length, measure, Ratio, Speed, Weight } from "@measurand/core";
import { expect, test } from "vitest";
import { constants, defineConstant, evaluate, safeEvaluate } from "../index.ts";
import { refusal } from "../reference.test-support.ts";

test("g is a gram and h an hour, until the constant is asked for", () => {
  expect(evaluate("2 g")).toEqual(Weight(2, "g"));
  expect(evaluate("2 h").kind).toBe("Duration");
  expect(`${evaluate("2 kg * g to N", { constants: ["g"] })}`).toBe("19.6133 N");
  expect(evaluate("2 h", { constants: ["h"] })).toEqual(constants.planck.multiply(2));
});

test("only the spelling that was listed is taken over", () => {
  expect(evaluate("500 g * standardGravity to N", { constants: ["standardGravity"] }).toNumber()).toBe(
    4.903325,
  );
});

test("after a conversion's keyword there are only units", () => {
  expect(evaluate("10 m/s to km/h", { constants: ["h"] })).toEqual(Speed(36, "km/h"));
  expect(evaluate("1 kg to g", { constants: ["g"] })).toEqual(Weight(1000, "g"));
});

test("e is Euler's number, or the elementary charge where that is listed", () => {
  expect(evaluate("e").toNumber()).toBe(Math.E);
  expect(evaluate("2e * 1 V to eV", { constants: ["e"] })).toEqual(measure(2, "eV"));
});

test("look-alike letters name the same constant", () => {
  expect(evaluate("ℏ", { constants: ["ħ"] })).toEqual(constants.reducedPlanck);
  expect(evaluate("ε₀", { constants: ["ε0"] })).toEqual(constants.vacuumPermittivity);
  expect(evaluate("µ_0", { constants: ["μ_0"] })).toEqual(constants.vacuumPermeability);
});

test("a constant of your own goes by its name and its symbols", () => {
  const rho = defineConstant({ name: "waterDensity", symbols: ["ρ"], value: "998 kg/m3" });
  expect(evaluate("ρ * 1 l + waterDensity * 1 l to g", { constants: [rho] })).toEqual(Weight(1996, "g"));
});

test("variables are measurements, text or numbers, and hide units", () => {
  const variables = { m: Weight(2, "kg"), v: "3 m/s", n: 2 };
  expect(`${evaluate("1/2 m v^n to J", { variables })}`).toBe("9 J");
  expect(evaluate("2πr / pi", { variables: { r: "1 ft" } })).toEqual(Length(2, "ft"));
  expect(evaluate("x", { variables: { x: "1,200" }, locale: "de" })).toEqual(Ratio(1.2, "one"));
});

test("kinds of your own take part", () => {
  const Stock = defineKind({ name: "Stock", base: "box", rules: ["1 pallet = 40 box"] });
  expect(Stock.parse(evaluate("10 box/h * 8 h to pallet", { kinds: [Stock] }))).toEqual(Stock(2, "pallet"));
});

test("the locale decides the unit to convert to", () => {
  expect(evaluate("4.54609 l to gal", { locale: "en-GB" }).toJSON()).toEqual({ value: "1", unit: "imp_gal" });
});

test.each([
  [{ constant: ["c"] }, /no such option/],
  [{ constants: "c" }, /must be a list/],
  [{ constants: ["Hbar"] }, /Did you mean "hbar"/],
  [{ constants: ["constructor"] }, /Unknown constant/],
  [{ constants: [null] }, /defineConstant/],
  [{ variables: [1] }, /must be an object/],
  [{ variables: { "a b": 1 } }, /as a name/],
  [{ variables: { in: 1 } }, /as a name/],
  [{ variables: { x: "3 foo" } }, /For "x"/],
  [{ constants: ["c"], variables: { c: 1 } }, /two different values/],
  [{ strict: "yes" }, /strict/],
  [null, /must be an object/],
])("the options %j are the program's fault, and throw", (options, message) => {
  const error = refusal(() => safeEvaluate("1", options));
  expect(error.code).toBe("invalid_definition");
  expect(error.message).toMatch(message);
});
