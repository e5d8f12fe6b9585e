import { Speed, Weight } from "@measurand/core";
import { expect, test } from "vitest";
import { complex, constants, describeConstant, evaluate } from "./index.ts";
import { expectDigits } from "./reference.test-support.ts";

// Long expected values come from mpmath 1.3.0.

test("a 2800 lb car that covers a quarter mile in 10 s at even acceleration ends at 180 mi/h", () => {
  const car = { mass: "2800 lb", distance: "1/4 mi", time: "10 s" };
  const acceleration = evaluate("2 distance / time^2", { variables: car });
  const variables = { ...car, acceleration };
  expect(evaluate("acceleration * time to mi/h", { variables })).toEqual(Speed(180, "mi/h"));
  // The same from the work done on it, which goes by way of its mass.
  const work = evaluate("mass * acceleration * distance to J", { variables });
  expect(evaluate("sqrt(2 work / mass) in mph", { variables: { ...car, work } })).toEqual(Speed(180, "mi/h"));
  expect(evaluate("2 * 1/4 mi / 10 s to mi/h")).toEqual(Speed(180, "mi/h"));
});

test("1 GeV/c² in kg", () => {
  const mass = Weight.parse(evaluate("1 GeV/c² in kg", { constants: ["c"] }));
  expect(mass).toEqual(Weight("1.602176634e-10", "kg").divide(299792458n ** 2n));
  expect(mass.round({ significantDigits: 10, roundingMode: "trunc" }).toNumber()).toBe(1.782661921e-27);
});

test("the electron's mass in MeV/c²", () => {
  expectDigits(evaluate("m_e to MeV/c^2", { constants: ["m_e"] }), "0.51099895069", 10);
});

test("the Planck length", () => {
  const length = evaluate("sqrt(hbar*G/c^3)", { constants: ["hbar", "G", "c"] });
  expect(length.unit.id).toBe("m");
  expectDigits(length, "1.616255024423705286500047697249314156917e-35");
  const { uncertainty } = describeConstant("planckLength");
  expect(length.subtract(constants.planckLength).abs().lessThan(uncertainty)).toBe(true);
});

test("the fine-structure constant, from four others", () => {
  const alpha = evaluate("e^2 / (4 pi eps0 hbar c)", { constants: ["e", "eps0", "hbar", "c"] });
  expect(alpha.kind).toBe("Ratio");
  expectDigits(alpha, constants.fineStructure, 10);
});

test("the period of a pendulum", () => {
  expectDigits(
    evaluate("2π sqrt(1 m / g) to s", { constants: ["g"] }),
    "2.006409292589040450901122181563796184724",
  );
});

test("the current through a resistor and a coil", () => {
  const current = complex("230 V").divide(complex("30 Ω", evaluate("100/s * 0.4 H to Ω")));
  expect(`${current}`).toBe("2.76-3.68i A");
  expect(`${current.magnitude()}`).toBe("4.6 A");
});
