import { Weight } from "@measurand/core";
import { Dimensions } from "@measurand/physical";
import { measurement } from "@measurand/zod";
import { z } from "zod";

// Far beyond any product, and well within what a database column holds.
const [LIGHTEST, HEAVIEST] = ["1 ng", "1000000 t"];

/** A form sends a field that was left empty as "". */
const optional = <T extends z.ZodType>(schema: T) =>
  z.preprocess(
    (input) => (input === null || (typeof input === "string" && !input.trim()) ? undefined : input),
    schema.optional(),
  );

function size(locale?: string) {
  return z.unknown().transform((input, context) => {
    const { data, error } = Dimensions.safeParse(input, { locale, min: "0.01 mm", max: "100 m" });
    if (!error) return data;
    context.addIssue({ code: "custom", message: error.message, params: { code: error.code } });
    return z.NEVER;
  });
}

/** A product as it is typed. The locale decides what "1,200 g" and "ton" mean. */
export function productInput(locale?: string) {
  return z.strictObject({
    name: z
      .string("Enter a name.")
      .trim()
      .min(1, "Enter a name.")
      .max(80, "Use at most 80 characters.")
      .regex(/^[^\p{Cc}\p{Cs}]*$/u, "Use printable characters only."),
    weight: measurement(Weight, { locale, min: LIGHTEST, max: HEAVIEST }),
    size: optional(size(locale)),
  });
}

export type NewProduct = z.output<ReturnType<typeof productInput>>;

export function filterInput(locale?: string) {
  const limit = optional(
    measurement(Weight, { locale, nonnegative: true, max: HEAVIEST }).refine(
      (weight) => weight.isZero() || weight.greaterThanOrEqual(LIGHTEST),
      `Use zero, or at least ${LIGHTEST}.`,
    ),
  );
  return z.object({ min: limit, max: limit }).refine(({ min, max }) => !(min && max?.lessThan(min)), {
    path: ["max"],
    message: "This is less than the lower limit.",
    when: ({ issues }) => !issues.length,
  });
}

function isLocale(tag: string): boolean {
  try {
    return Intl.NumberFormat.supportedLocalesOf(tag).length > 0;
  } catch {
    return false;
  }
}

/** What links carry, as opposed to what people type. */
export const viewInput = z.object({
  locale: z.string().max(100).refine(isLocale, 'Use a known locale, such as "en-US".').optional(),
  sort: z.enum(["weight", "-weight", "name"]).default("weight"),
  ship: z.array(z.coerce.number().pipe(z.int32().positive())).max(200).default([]),
});

export type Sort = z.output<typeof viewInput>["sort"];

/** The first message for each field. */
export function messagesOf(error: z.ZodError): Record<string, string> {
  return Object.fromEntries(
    error.issues.toReversed().map(({ path, message }) => [path[0] ?? "body", message]),
  );
}
