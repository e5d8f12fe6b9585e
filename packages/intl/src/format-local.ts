import type { DisplayOptions, Measurement } from "@measurand/core";
import { asWritten } from "./glucose.ts";
import { type Choice, choose, type PreferenceOptions } from "./preferred.ts";

export interface FormatLocalOptions extends DisplayOptions, PreferenceOptions {}

function hasPrecision(options: DisplayOptions): boolean {
  const { fractionDigits, maximumFractionDigits, significantDigits, fraction } = options;
  return (fractionDigits ?? maximumFractionDigits ?? significantDigits ?? fraction) !== undefined;
}

/** Nobody is "5 ft 10.87 in" or "180.34 cm" tall. Below one of the first unit, the digits still matter. */
function readsAsWhole({ whole, units, usage }: Choice): boolean {
  return (units.length > 1 || usage === "person-height") && Math.abs(whole.toNumber(units[0])) >= 1;
}

/**
 * A measurement as text, in the units that a region uses for a purpose: `"5 ft 11 in"`, `"180 cm"`.
 * Unless the options give a precision, heights and mixed units are rounded to a whole number.
 */
export function formatLocal(measurement: Measurement, options: FormatLocalOptions = {}): string {
  const { usage: _, ...display } = options;
  const choice = choose(measurement, options);
  const { whole, units, usage } = choice;
  if (usage === "blood-glucose") return asWritten(whole.convertTo(units[0])).format(display);
  const precision = !hasPrecision(display) && readsAsWhole(choice) ? { fractionDigits: 0 } : {};
  return whole.format({ ...display, ...precision, to: units.length > 1 ? units : units[0] });
}
