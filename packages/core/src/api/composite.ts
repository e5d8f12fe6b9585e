import type { Kind } from "./kind.ts";
import type { Measurement } from "./measurement.ts";
import type { Blank, BlankValue, MeasurementSchema, SchemaOptions } from "./schema.ts";

/**
 * What an adapter needs of a value `T` that is a plain object of measurements, as `Dimensions` is of three
 * lengths. `"parts" in kind` tells it from a `Kind`.
 */
export interface CompositeKind<T = object, Input = unknown, Name extends string = string> {
  readonly name: string;
  /** The kind of each part, by its key and in order. */
  readonly parts: Readonly<Record<keyof T, Kind<Name>> & Record<string, Kind<Name>>>;
  is(value: unknown): value is T;
  /** The options apply to each part. It is blank only if every part is. */
  schema<B extends Blank = never>(
    options: SchemaOptions<Measurement<Name>, string, B>,
  ): MeasurementSchema<T | BlankValue<B>, Input | BlankValue<B>>;
  schema(options?: SchemaOptions<Measurement<Name>>): MeasurementSchema<T, Input>;
}
