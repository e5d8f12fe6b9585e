import {
  Length,
  MeasurementError,
  type MeasurementSchema,
  type SafeParseResult,
  type SchemaOptions,
} from "@measurand/core";
import { type DimensionsInput, EDGES, type Dimensions as Sides } from "./dimensions.ts";
import { createReader, type DimensionsOptions, FORMS, MAX_TEXT } from "./dimensions-reader.ts";
import { isRecord, type Reader } from "./fields.ts";

type DimensionsSchemaOptions = DimensionsOptions & Pick<SchemaOptions, "error">;

/** A reader whose options are checked once. It is a Standard Schema and a Standard JSON Schema. */
export interface DimensionsSchema extends MeasurementSchema<Dimensions, DimensionsInput> {}

function createSchema({ error: replace, ...options }: DimensionsSchemaOptions = {}): DimensionsSchema {
  const read = createReader(options);
  const { jsonSchema } = Length.schema({ ...options, error: replace })["~standard"];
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
        if (!error) return { value: data };
        const message = (typeof replace === "function" ? replace(error) : replace) ?? error.message;
        return { issues: [{ message, code: error.code }] };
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

const isSide = (value: unknown): boolean => Length.is(value) && !value.isNegative();

/** The three sides of a cuboid. */
export type Dimensions = Sides;

/** Reads three sides as people type them: `30x20x10cm`, `12" × 8" × 4"`, `1,2 m x 80 cm x 144 mm`. */
export const Dimensions = {
  name: "Dimensions",
  /** The kind of each side. */
  parts: /* @__PURE__ */ Object.freeze({ length: Length, width: Length, height: Length }),
  /** Whether a value is three lengths, none below zero, and nothing else. */
  is: (value: unknown): value is Dimensions =>
    isRecord(value) &&
    Object.keys(value).length === EDGES.length &&
    EDGES.every((edge) => isSide(value[edge])),
  /** Throws a `MeasurementError` that names the side at fault. */
  parse: (input: unknown, options?: DimensionsOptions): Dimensions => schemaFor(options).parse(input),
  /** As `parse`, but bad input comes back as an error. */
  safeParse: (input: unknown, options?: DimensionsOptions): SafeParseResult<Dimensions> =>
    schemaFor(options).safeParse(input),
  /** Checks the options now, and gives a reader for them that is also a Standard Schema. */
  schema: (options?: DimensionsSchemaOptions): DimensionsSchema => createSchema(options),
} as const;
