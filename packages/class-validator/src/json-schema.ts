import type { Kind } from "@measurand/core";
import { type IsMeasurementOptions, sortOptions } from "./options.ts";

/** A JSON Schema, valid in OpenAPI 3.0 too, in the shape that `@ApiProperty` takes. */
export type MeasurementJsonSchema = { description: string; anyOf?: object[]; allOf?: object[] };

/**
 * Describes what `@IsMeasurement` accepts, or with `{ io: "output" }` what `instanceToPlain` gives.
 *
 * @example ApiProperty(measurementJsonSchema(Weight, { units: ["kg", "lb"] }))
 */
export function measurementJsonSchema<Name extends string, Own extends string, Target = never>(
  kind: Kind<Name, Own>,
  options: NoInfer<IsMeasurementOptions<Name, Own, Target>> = {},
  { io = "input" }: { readonly io?: "input" | "output" } = {},
): MeasurementJsonSchema {
  const { jsonSchema } = kind.schema(sortOptions(options).fixed)["~standard"];
  if (io === "input") return jsonSchema.input() as MeasurementJsonSchema;
  const { description, ...fields } = jsonSchema.output();
  // At the top, `@ApiProperty` would take the list of `required` keys to mean that the property is optional.
  return { description, type: "object", allOf: [fields] } as MeasurementJsonSchema;
}
