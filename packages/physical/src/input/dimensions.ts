import {
  type KindOptions,
  Length,
  MeasurementError,
  type MeasurementJson,
  type MeasurementSchema,
  type SafeParseResult,
  type Volume,
} from "@measurand/core";
import { type Amount, storable } from "./amounts.ts";
import { Fields, isRecord, type Reader } from "./fields.ts";
import { expected, refuse, shown, within } from "./refusal.ts";

export type Edge = "length" | "width" | "height";

export const EDGES: readonly Edge[] = /* @__PURE__ */ Object.freeze(["length", "width", "height"]);

/** The three sides of a cuboid. */
export interface Dimensions {
  readonly length: Length;
  readonly width: Length;
  readonly height: Length;
}

export type DimensionsJson = Record<Edge, MeasurementJson>;

/** `"30 x 20 x 10 cm"`, `[length, width, height]` or `{ length, width, height }`. */
export type DimensionsInput = string | readonly Amount<Length>[] | Readonly<Record<Edge, Amount<Length>>>;

/** The options of `Length.parse`. They apply to each side. */
export type DimensionsOptions = KindOptions<"Length">;

type Standard = MeasurementSchema<Dimensions>["~standard"];

/** A reader whose options are checked once. It is a Standard Schema and a Standard JSON Schema. */
export interface DimensionsSchema {
  parse(input: unknown): Dimensions;
  safeParse(input: unknown): SafeParseResult<Dimensions>;
  readonly "~standard": Omit<Standard, "types"> & {
    readonly types?: { readonly input: DimensionsInput; readonly output: Dimensions } | undefined;
  };
}

const MAX_TEXT = 1000;

// An x between two letters belongs to a word, as in "sixteenths".
const TIMES = /[×✕✖⨯*]|(?<!\p{L})[xх]|[xх](?!\p{L})|(?<!\p{L})by(?!\p{L})/iu;

// The start of a unit: a mark for feet or inches, or any letter but the e of an exponent.
const UNIT = /['"′″‘’“”]|(?!e[-+]?\d)\p{L}/iu;

/** As in "5 ft 3 in". */
const isMixed = (side = ""): boolean => /\p{N}/u.test(side.slice(side.search(UNIT)));

const FORMS = 'three sides, such as "30 x 20 x 10 cm"';

export function cuboid(side: (edge: Edge, axis: number) => Length): Dimensions {
  return Object.freeze({ length: side("length", 0), width: side("width", 1), height: side("height", 2) });
}

/** In the cube of the length's unit. */
export function volumeOf({ length, width, height }: Dimensions): Volume {
  return length.multiply(width.convertTo(length.unit)).multiply(height.convertTo(length.unit));
}

export function dimensionsJson({ length, width, height }: Dimensions): DimensionsJson {
  return {
    length: storable(Length, length),
    width: storable(Length, width),
    height: storable(Length, height),
  };
}

function createReader(options: DimensionsOptions): Reader<Dimensions> {
  const side = Length.schema({ ...options, nonnegative: true });
  const { locale, strict, units } = options;
  const asTyped = Length.schema({ locale, strict, units });

  function readText(text: string): Dimensions {
    if (text.length > MAX_TEXT) refuse("limit_exceeded", `The text is over ${MAX_TEXT} characters long.`);
    if (!text.trim()) refuse("empty", `Enter ${FORMS}.`);
    const parts = text.split(TIMES).map((part) => part.trim());
    if (parts.length !== 3 || parts.includes("")) expected(FORMS, text);
    const bare = parts.map((part) => !UNIT.test(part));
    // Only a unit that stands once, at the end, is shared. In "2 m x 80 x 5 mm" the 80 could be in either.
    const isShared = bare[0] && bare[1] && !bare[2] && !isMixed(parts[2]);
    const defaultUnit = isShared ? within("height", () => asTyped.parse(parts[2])).unit : undefined;
    return cuboid((edge, axis) =>
      within(edge, () => {
        if (defaultUnit) return Length.parse(parts[axis], { ...options, nonnegative: true, defaultUnit });
        if (bare[axis] && bare.includes(false))
          refuse(
            "missing_unit",
            `${shown(parts[axis])} needs a unit. Give one to each side, or one at the end.`,
          );
        return side.parse(parts[axis]);
      }),
    );
  }

  return (input) => {
    if (typeof input === "string") return readText(input);
    if (Array.isArray(input) && input.length === 3)
      return cuboid((edge, axis) => within(edge, () => side.parse(input[axis])));
    const fields = isRecord(input) ? new Fields(input, EDGES) : expected(FORMS, input);
    return cuboid((edge) => fields.required(edge, side.parse));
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
