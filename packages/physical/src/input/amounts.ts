import {
  Density,
  type Kind,
  Length,
  type Measurement,
  type MeasurementJson,
  type MeasurementSchema,
  type Unit,
  type Value,
  Volume,
  Weight,
} from "@measurand/core";
import type { Reader } from "./fields.ts";

/** A measurement, its text, or `{ value, unit }`. */
export type Amount<M> = M | string | { readonly value: Value; readonly unit: string | Unit };

function nonnegative<Name extends string>(kind: Kind<Name>): Reader<Measurement<Name>> {
  let schema: MeasurementSchema<Measurement<Name>> | undefined;
  return (input) => {
    schema ??= kind.schema({ nonnegative: true });
    return schema.parse(input);
  };
}

export const readLength: Reader<Length> = /* @__PURE__ */ nonnegative(Length);
export const readWeight: Reader<Weight> = /* @__PURE__ */ nonnegative(Weight);
export const readVolume: Reader<Volume> = /* @__PURE__ */ nonnegative(Volume);
export const readDensity: Reader<Density> = /* @__PURE__ */ nonnegative(Density);

/** A unit of an extended kind, such as a sack, could not be read back, so it is stored in the base unit. */
export function storable<Name extends string>(kind: Kind<Name>, amount: Measurement<Name>): MeasurementJson {
  const json = amount.toJSON();
  return kind.safeParse(json).data?.equals(amount) ? json : amount.toBase().toJSON();
}

/** In the unit of the first that is not zero, so that a default of 0 kg does not turn pounds to kilograms. */
export function totalWeight(weights: readonly (Weight | undefined)[]): Weight {
  return Weight.sum(weights.filter((weight): weight is Weight => weight?.isZero() === false));
}
