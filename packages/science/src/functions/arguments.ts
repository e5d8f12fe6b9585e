import {
  type AnyUnitOptions,
  type Fraction,
  isMeasurement,
  type Measurement,
  parse,
  Ratio,
  type Value,
} from "@measurand/core";
import { fail } from "../error.ts";
import { ONE } from "../number/fraction.ts";
import { hasDimension, isTurnCount, withValue } from "./measurements.ts";

/** A measurement, text with or without a unit, or a plain number in any form that core takes. */
export function toMeasurement(input: Measurement | Value, reading?: AnyUnitOptions): Measurement {
  if (isMeasurement(input)) return input;
  return typeof input === "string" ? parse(input, { ...reading, defaultUnit: "one" }) : Ratio(input, "one");
}

/** The number that a ratio stands for: 50% is 1/2. `role` says where it is wanted, as in "An exponent". */
export function numberOf(measurement: Measurement, role: string): Fraction {
  if (!hasDimension(measurement)) return measurement.convertTo("one").value;
  return fail("incompatible_unit", `${role} must be a plain number, not ${measurement}.`, `${measurement}`);
}

/** A plain number counts radians. */
export function radiansOf(measurement: Measurement, name: string): Fraction {
  if (measurement.kind === "Angle" || isTurnCount(measurement)) return measurement.convertTo("rad").value;
  if (!hasDimension(measurement)) return measurement.convertTo("one").value;
  const message = `The argument of ${name} must be an angle or a plain number, not ${measurement}.`;
  return fail("incompatible_unit", message, `${measurement}`);
}

/** The size of a measurement in the unit of `like`. Core refuses other kinds, and scales with no true zero. */
export function sizeIn(like: Measurement, measurement: Measurement): Fraction {
  const one = withValue(like, ONE);
  const size = measurement.divide(one);
  if (!hasDimension(size)) return size.convertTo("one").value;
  return fail("incompatible_unit", `${like} and ${measurement} are not of one kind.`, `${measurement}`);
}
