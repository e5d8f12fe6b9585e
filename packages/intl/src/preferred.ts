import {
  isMeasurement,
  type LocaleInput,
  type Measurement,
  MeasurementError,
  TemperatureDifference,
  type Unit,
} from "@measurand/core";
import { categoryOf } from "./category.ts";
import { asGlucose } from "./glucose.ts";
import { type Category, ladderFor, nearestUsage, readLadder, stepFor, type Usage } from "./ladder.ts";
import { checked } from "./options.ts";
import { type Reader, readerOf } from "./reader.ts";

export interface PreferenceOptions {
  /** `"en"` by default, which means the United States. It may carry `-u-mu`, `-u-ms` and `-u-rg`. */
  readonly locale?: LocaleInput | undefined;
  /** What the measurement is for: `"person-height"`, `"road"`. One that CLDR lacks falls back to `"default"`. */
  readonly usage?: Usage | (string & {}) | undefined;
}

/** A measurement, the units to show it in, and the usage that chose them. */
export interface Choice {
  readonly whole: Measurement;
  readonly units: readonly [Unit, ...Unit[]];
  readonly usage: string;
  readonly reader: Reader;
  /** Undefined where CLDR has no preference, and the unit stays. */
  readonly category?: Category;
}

/** Where CLDR's quantity is wider than a kind, the measurement in a unit that converts to all of CLDR's. */
function restate(measurement: Measurement, category: Category, usage: string): Measurement {
  if (usage === "blood-glucose") return asGlucose(measurement);
  const asArea = category === "consumption" && measurement.kind === "Area";
  return asArea ? measurement.convertTo("l/100km") : measurement;
}

export function choose(measurement: Measurement, options: PreferenceOptions): Choice {
  const { locale = "en", usage: asked = "default" } = options;
  if (!isMeasurement(measurement)) {
    const message = 'Expected a measurement, such as Length(180, "cm").';
    throw new MeasurementError("invalid_input", message, { input: measurement });
  }
  const reader = readerOf(locale);
  const unchanged: Choice = { whole: measurement, units: [measurement.unit], usage: "default", reader };
  const category = categoryOf(measurement, asked);
  if (!category) return unchanged;

  const usage = nearestUsage(category, asked);
  const whole = restate(measurement, category, usage);
  const override = category === "temperature" && reader.temperature;
  const ladder = override ? readLadder(override) : ladderFor(category, usage, reader);
  const [first] = ladder[0].units;
  if (whole.kind === "TemperatureDifference") {
    return { whole, units: [TemperatureDifference.unit(first.id)], usage, reader, category };
  }
  return whole.isCompatible(first)
    ? { whole, units: stepFor(whole, ladder).units, usage, reader, category }
    : unchanged;
}

/** Blood sugar comes back as an amount of glucose per volume, also where it was given in mg/dl. */
export function preferred(
  measurement: Measurement,
  options: PreferenceOptions & { readonly usage: "blood-glucose" },
): [Measurement];
/**
 * A measurement in the units that a region uses for a purpose, by CLDR's tables. The parts are exact and
 * add up to the whole: 71 in as a `"person-height"` in `"en-US"` is `[5 ft, 11 in]`.
 */
export function preferred<M extends Measurement>(measurement: M, options?: PreferenceOptions): [M, ...M[]];
export function preferred(measurement: Measurement, options?: PreferenceOptions): Measurement[] {
  const { whole, units } = choose(measurement, checked(options));
  return whole.split(units);
}
