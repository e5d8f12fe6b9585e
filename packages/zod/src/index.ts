import {
  isMeasurement,
  type Kind,
  type Measurement,
  MeasurementError,
  type MeasurementInput,
} from "@measurand/core";
import * as z from "zod/v4";
import { issueOf, type MeasurementOptions } from "./issue.ts";

export type { MeasurementIssueParams, MeasurementOptions } from "./issue.ts";

/** A codec from text, `{ value, unit }` or a measurement to the measurement `M`. */
export type ZodMeasurement<M = Measurement> = z.ZodCodec<
  z.ZodType<MeasurementInput<M>, MeasurementInput<M>>,
  z.ZodType<M, M>
>;

/**
 * One end of the codec. It lets everything through, so that every refusal is core's and has its code.
 * Unlike `meta`, the hook also works when `toJSONSchema` is given a registry of the caller's own.
 */
function end<T>(jsonSchema: () => Record<string, unknown>): z.ZodType<T, T> {
  const schema = z.unknown();
  schema._zod.toJSONSchema = jsonSchema;
  return schema as z.ZodType<T, T>;
}

/**
 * A zod 4 schema that reads text, `{ value, unit }` or a measurement. `z.encode` gives `{ value, unit }`.
 * A faulty option throws here, not at the first input.
 *
 * @example z.object({ weight: measurement(Weight, { min: "1 g", units: ["kg", "lb"] }) })
 */
export function measurement<Name extends string, Own extends string>(
  kind: Kind<Name, Own>,
  options: NoInfer<MeasurementOptions<Name, Own>> = {},
): ZodMeasurement<Measurement<Name, Own>> {
  type M = Measurement<Name, Own>;
  if (!z.codec) {
    throw new MeasurementError(
      "invalid_definition",
      '"@measurand/zod" needs zod 4.1 or later. With zod 3, import "@measurand/zod/v3".',
    );
  }
  const schema = kind.schema(options);
  const { jsonSchema } = schema["~standard"];
  const { error } = options;

  // A throw would escape `safeParse`.
  function refuse(refusal: MeasurementError, payload: z.core.ParsePayload): never {
    payload.issues.push({ ...issueOf(refusal, error), input: payload.value });
    return z.NEVER;
  }

  return z.codec(end<MeasurementInput<M>>(jsonSchema.input), end<M>(jsonSchema.output), {
    decode(input, payload) {
      const result = schema.safeParse(input);
      return result.success ? result.data : refuse(result.error, payload);
    },
    encode(input, payload) {
      if (!isMeasurement(input)) {
        const message = "Only a measurement can be encoded.";
        return refuse(new MeasurementError("invalid_input", message, { input }), payload);
      }
      const result = schema.safeParse(input);
      return result.success ? result.data.toJSON() : refuse(result.error, payload);
    },
  });
}
