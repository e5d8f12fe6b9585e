import { Angle, Length, type Measurement, parse, Ratio, type Speed, Weight } from "@measurand/core";
import { expectTypeOf, test } from "vitest";
import { asin, atan2, complex, constants, describeConstant, evaluate, hypot, sin, toCgs } from "./index.ts";

const length = Length(1, "m");
const weight = Weight(1, "kg");

test("trigonometry knows its kinds", () => {
  expectTypeOf(sin(Angle(90, "deg"))).toEqualTypeOf<Ratio>();
  expectTypeOf(asin(Ratio(1, "one"))).toEqualTypeOf<Angle>();
  expectTypeOf(length.multiply(sin("30°"))).toEqualTypeOf<Length>();
  expectTypeOf(hypot(length, length, "2 ft")).toEqualTypeOf<Length>();
  expectTypeOf(hypot(3, 4)).toEqualTypeOf<Ratio>();
  sin(parse("1 rad"));
  atan2(length, parse("1 ft"));
  atan2(parse("1 ft"), length);
  atan2(sin(1), 2);
  // @ts-expect-error
  sin(weight);
  // @ts-expect-error
  asin(Angle(1, "rad"));
  // @ts-expect-error
  atan2(length, weight);
  // @ts-expect-error
  hypot(length, 4);
});

test("a constant has its kind, where that has a name", () => {
  expectTypeOf(constants.speedOfLight).toEqualTypeOf<Speed>();
  expectTypeOf(constants.planck).toEqualTypeOf<Measurement>();
  expectTypeOf(describeConstant("electronMass").value).toEqualTypeOf<Weight>();
  expectTypeOf(toCgs(constants.electronMass)).toEqualTypeOf<Weight>();
  constants.planck.convertTo("eV*s");
  // @ts-expect-error
  constants.speedOfLight.convertTo("kg");
  // @ts-expect-error
  constants.speedOfSound;
});

test("what is only known at run time passes as an operand", () => {
  expectTypeOf(length.add(evaluate("2 ft"))).toEqualTypeOf<Length>();
  expectTypeOf(complex("3+4i Ω").phase()).toEqualTypeOf<Angle>();
});
