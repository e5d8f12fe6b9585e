import { isMeasurement, type Kind, type KindOptions, type Measurement } from "@measurand/core";
import type { ValueTransformer } from "typeorm";
import { Codec } from "./codec.ts";
import { refuse } from "./errors.ts";
import { installHooks } from "./hooks.ts";
import { DECLARATION, type Declaration } from "./marks.ts";
import { eachValue } from "./operand.ts";
import { singleForm } from "./single.ts";

// What `to` returns may be given to it again, so the options that would read it differently are left out.
const UNSUITABLE = ["locale", "defaultUnit"] as const;

export interface MeasurementTransformerOptions<Name extends string = string, Own extends string = never>
  extends Omit<KindOptions<Name, Own>, (typeof UNSUITABLE)[number]> {
  /** Stores a plain number in this unit, for a numeric column. */
  readonly unit?: KindOptions<Name, Own>["defaultUnit"];
}

/**
 * A transformer for one column. It stores lossless text, `"12 kg"`, which the database cannot sort or
 * search by range; or, with `unit`, a number in that unit.
 */
export function measurementTransformer<Name extends string, Own extends string>(
  kind: Kind<Name, Own>,
  { unit, ...options }: MeasurementTransformerOptions<Name, Own> = {},
): ValueTransformer {
  for (const name of UNSUITABLE) {
    if ((options as KindOptions)[name] !== undefined)
      refuse("invalid_definition", `Invalid option "${name}": a transformer has no such option.`, options);
  }
  const codec = new Codec(kind as unknown as Kind, { ...options, defaultUnit: unit } as KindOptions);
  const declaration: Declaration = { form: "single", codec, unit: unit && kind.unit(unit).id };
  const form = singleForm(codec, declaration.unit);
  // They only add checks to a transformer, so it works without them.
  installHooks();
  const transformer: ValueTransformer = {
    to: eachValue((input) => form.encode(codec.admit(input))),
    from: (stored: unknown): Measurement | null | undefined =>
      stored == null || isMeasurement(stored) ? stored : form.decode(stored),
  };
  return Object.assign(transformer, { [DECLARATION]: declaration });
}
