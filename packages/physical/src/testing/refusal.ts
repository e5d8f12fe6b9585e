import { MeasurementError } from "@measurand/core";

/** "code: message" of the error that `action` throws. */
export function refusalOf(action: () => unknown): string {
  try {
    action();
  } catch (error) {
    if (error instanceof MeasurementError) return `${error.code}: ${error.message}`;
    throw error;
  }
  return "no refusal";
}
