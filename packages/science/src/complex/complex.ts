import { type Measurement, measure, type Unit, type Value } from "@measurand/core";
import { toMeasurement } from "../functions/arguments.ts";
import { BRAND, partsOf, polarParts } from "./parts.ts";
import type { Complex, ComplexInput } from "./types.ts";
import { ComplexValue } from "./value.ts";

/** Reads `"3+4i Ω"`, `"3+j4 Ω"`, `"5∠30° Ω"`, what `toJSON` gave, or a real value. */
export function complex(input: ComplexInput): Complex;
/** From its parts, in the unit of the first: `complex("3 kΩ", "400 Ω")`. */
export function complex(real: Measurement | Value, imaginary: Measurement | Value): Complex;
/** From two numbers and their unit: `complex(3, 4, "ohm")`. The unit is read strictly. */
export function complex(real: Value, imaginary: Value, unit: string | Unit): Complex;
export function complex(first: ComplexInput, second?: Measurement | Value, unit?: string | Unit): Complex {
  if (unit !== undefined)
    return new ComplexValue([measure(first as Value, unit), measure(second as Value, unit)]);
  if (second === undefined) return new ComplexValue(partsOf(first));
  return new ComplexValue([toMeasurement(first as Measurement | Value), toMeasurement(second)]);
}

/** A complex value from its magnitude and phase: `polar("230 V", "-120°")`. A plain phase counts radians. */
export function polar(magnitude: Measurement | Value, phase: Measurement | Value): Complex {
  return new ComplexValue(polarParts(toMeasurement(magnitude), toMeasurement(phase)));
}

/** Whether a value is a complex measurement, from any copy of this package. */
export const isComplex = (value: unknown): value is Complex =>
  typeof value === "object" && value !== null && BRAND in value;
