import * as core from "../index.ts";

export const KINDS = Object.values(core).filter(
  (value) => typeof value === "function" && "baseUnit" in value,
);

/** A measurement as its exact value and its unit's id: "1/3 us_cup". */
export const exact = (measurement) => Object.values(measurement.toJSON()).join(" ");

/** What a call comes to: a measurement's exact text, any other value, or an error's code. */
export function outcome(action) {
  try {
    const result = action();
    if (Array.isArray(result)) return result.map(exact).join(", ");
    return core.isMeasurement(result) ? exact(result) : result;
  } catch (error) {
    if (error instanceof core.MeasurementError) return error.code;
    throw error;
  }
}

/** The rows of a table written as lines of cells between bars. */
export const rowsOf = (table) =>
  table
    .trim()
    .split("\n")
    .map((line) => line.trim().split(/ +\| +/));
