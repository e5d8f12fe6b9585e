import { MeasurementError } from "@measurand/core";

/** The error with which `action` refuses. */
export function refusal(action: () => unknown): MeasurementError {
  let result: unknown;
  try {
    result = action();
  } catch (error) {
    if (error instanceof MeasurementError) return error;
    throw error;
  }
  throw new Error(`Expected a refusal, but got ${JSON.stringify(result)}.`);
}
