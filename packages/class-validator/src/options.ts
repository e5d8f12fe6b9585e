import type { KindOptions, MeasurementError, ParseOptions } from "@measurand/core";
import type { ValidationArguments } from "class-validator";

const BOUNDS = ["min", "max", "greaterThan", "lessThan", "equalTo", "multipleOf"] as const;

type Bound = (typeof BOUNDS)[number];

type Bounds<Name extends string, Target> = {
  readonly [Option in Bound]?:
    | KindOptions<Name>[Option]
    | ((object: Target) => KindOptions<Name>[Option] | null);
};

/**
 * The options of `Kind.parse`. A bound may also be a function of the object that is being validated;
 * where that gives null or undefined, there is no bound.
 */
export type IsMeasurementOptions<
  Name extends string = string,
  Own extends string = never,
  Target = never,
> = Omit<KindOptions<Name, Own>, Bound> &
  Bounds<Name, Target> & {
    /** Replaces the message, for translation. Return nothing to keep it. */
    readonly error?:
      | string
      | ((error: MeasurementError, args: ValidationArguments) => string | undefined)
      | undefined;
  };

/** Options whose kind no longer matters: core checks them against it. */
export type CoreOptions = ParseOptions<never>;

export interface SortedOptions {
  /** All that core can check at declaration. */
  readonly fixed: CoreOptions;
  readonly computed: readonly (readonly [option: Bound, boundOf: (object: object) => unknown])[];
  readonly error: IsMeasurementOptions["error"];
}

export function sortOptions({
  error,
  ...options
}: {
  readonly error?: SortedOptions["error"];
}): SortedOptions {
  const fixed: Record<string, unknown> = options;
  const computed = BOUNDS.flatMap((option): SortedOptions["computed"] => {
    const bound = fixed[option];
    return typeof bound === "function" ? [[option, bound as (object: object) => unknown]] : [];
  });
  for (const [option] of computed) delete fixed[option];
  return { fixed, computed, error };
}
