import { Length, MeasurementError, type MeasurementSchema, type SafeParseResult } from "@measurand/core";
import { type DimensionsInput, EDGES, type Dimensions as Sides } from "./dimensions.ts";
import { createReader, type DimensionsOptions, FORMS, MAX_TEXT } from "./dimensions-reader.ts";
import type { Reader } from "./fields.ts";

type Standard = MeasurementSchema<Dimensions>["~standard"];

/** A reader whose options are checked once. It is a Standard Schema and a Standard JSON Schema. */
export interface DimensionsSchema {
  parse(input: unknown): Dimensions;
  safeParse(input: unknown): SafeParseResult<Dimensions>;
  readonly "~standard": Omit<Standard, "types"> & {
    readonly types?: { readonly input: DimensionsInput; readonly output: Dimensions } | undefined;
  };
}

function createSchema(options: DimensionsOptions = {}): DimensionsSchema {
  const read = createReader(options);
  const { jsonSchema } = Length.schema(options)["~standard"];
  const object = (side: unknown): Record<string, unknown> => ({
    type: "object",
    properties: { length: side, width: side, height: side },
    required: [...EDGES],
    additionalProperties: false,
  });

  function parse(input: unknown): Dimensions {
    try {
      return read(input);
    } catch (error) {
      throw error instanceof MeasurementError ? Object.assign(error, { input }) : error;
    }
  }

  function safeParse(input: unknown): SafeParseResult<Dimensions> {
    try {
      return { success: true, data: parse(input) };
    } catch (error) {
      if (error instanceof MeasurementError) return { success: false, error };
      throw error;
    }
  }

  return {
    parse,
    safeParse,
    "~standard": {
      version: 1,
      vendor: "measurand",
      validate(input) {
        const { data, error } = safeParse(input);
        return error ? { issues: [{ message: error.message, code: error.code }] } : { value: data };
      },
      jsonSchema: {
        input: (target) => ({
          description: `Length, width and height: ${FORMS}.`,
          anyOf: [
            { type: "string", minLength: 1, maxLength: MAX_TEXT },
            { type: "array", items: jsonSchema.input(target), minItems: 3, maxItems: 3 },
            object(jsonSchema.input(target)),
          ],
        }),
        output: (target) => object(jsonSchema.output(target)),
      },
    },
  };
}

let plain: DimensionsSchema | undefined;

function schemaFor(options?: DimensionsOptions): DimensionsSchema {
  if (options) return createSchema(options);
  plain ??= createSchema();
  return plain;
}

export const readDimensions: Reader<Dimensions> = (input) => schemaFor().parse(input);

/** The three sides of a cuboid. */
export type Dimensions = Sides;

/** Reads three sides as people type them: `30x20x10cm`, `12" × 8" × 4"`, `1,2 m x 80 cm x 144 mm`. */
export const Dimensions = {
  /** Throws a `MeasurementError` that names the side at fault. */
  parse: (input: unknown, options?: DimensionsOptions): Dimensions => schemaFor(options).parse(input),
  /** As `parse`, but bad input comes back as an error. */
  safeParse: (input: unknown, options?: DimensionsOptions): SafeParseResult<Dimensions> =>
    schemaFor(options).safeParse(input),
  /** Checks the options now, and gives a reader for them that is also a Standard Schema. */
  schema: (options?: DimensionsOptions): DimensionsSchema => createSchema(options),
} as const;
