import type { Kind, Measurement, MeasurementInput } from "@measurand/core";
import * as z from "zod/v3";
import { issueOf, type MeasurementOptions } from "./issue.ts";

export type { MeasurementIssueParams, MeasurementOptions } from "./issue.ts";

/** A schema from text, `{ value, unit }` or a measurement to the measurement `M`. */
export type ZodMeasurement<M = Measurement> = z.ZodType<M, z.ZodTypeDef, MeasurementInput<M>>;

/**
 * A zod 3 schema that reads text, `{ value, unit }` or a measurement.
 * A faulty option throws here, not at the first input.
 *
 * @example z.object({ weight: measurement(Weight, { min: "1 g", units: ["kg", "lb"] }) })
 */
export function measurement<Name extends string, Own extends string>(
  kind: Kind<Name, Own>,
  options: NoInfer<MeasurementOptions<Name, Own>> = {},
): ZodMeasurement<Measurement<Name, Own>> {
  const schema = kind.schema(options);
  const { error } = options;
  return z.custom<MeasurementInput<Measurement<Name, Own>>>().transform((input, context) => {
    const result = schema.safeParse(input);
    if (result.success) return result.data;
    // Unless the issue is fatal, zod 3 goes on to call refinements, with no measurement to give them.
    context.addIssue({ ...issueOf(result.error, error), fatal: true });
    return z.NEVER;
  });
}
