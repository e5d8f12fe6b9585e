import { type Kind, MeasurementError, type MeasurementSchema, type SchemaOptions } from "@measurand/core";

/** The schema of a kind or of `Dimensions`, with its names forgotten. Throws for a faulty option. */
export function schemaOf(kind: unknown, options: object): MeasurementSchema<unknown> {
  if (typeof (kind as Kind | undefined)?.schema === "function") return (kind as Kind).schema(options);
  throw new MeasurementError("invalid_definition", "Expected a kind, such as Weight.", { input: kind });
}

/** What the `error` option says in place of the message, if anything. */
export const reworded = (error: MeasurementError, replace: SchemaOptions["error"]): string | undefined =>
  typeof replace === "function" ? replace(error) : replace;
