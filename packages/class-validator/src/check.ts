import { MeasurementError, type MeasurementSchema } from "@measurand/core";
import type { Readable, SortedOptions } from "./options.ts";

/** Why a value is refused, if it is. */
export type Check = (value: unknown) => MeasurementError | undefined;

const checkWith =
  (schema: MeasurementSchema<unknown>): Check =>
  (value) =>
    schema.safeParse(value).error;

/** The check for one object, with the bounds that depend on it. Throws at once for a faulty option. */
export function checksFor(
  kind: Readable,
  { fixed, computed, error }: SortedOptions,
): (object: object) => Check {
  // Core only checks `error` here: `safeParse` never calls it.
  const checkFixed = checkWith(kind.schema({ ...fixed, error }));
  if (!computed.length) return () => checkFixed;

  return (object) => {
    try {
      const bounds = computed.map(([option, boundOf]) => [option, boundOf(object) ?? undefined]);
      return checkWith(kind.schema({ ...fixed, ...Object.fromEntries(bounds) }));
    } catch (cause) {
      // Such a bound comes from input too. If that is bad, this must neither throw nor let the value pass.
      const message = "This cannot be checked until the values that it depends on are valid.";
      return (input) =>
        checkFixed(input) ??
        Object.assign(
          new MeasurementError("invalid_definition", message, { input, details: { reason: "depends" } }),
          { cause },
        );
    }
  };
}
