import { type ErrorCode, MeasurementError } from "@measurand/core";

export function fail(code: ErrorCode, message: string, input?: unknown, suggestions?: string[]): never {
  throw new MeasurementError(code, message, { input, suggestions });
}

/** The result of `action`, or the error with which it refused. */
export function attempt<T>(action: () => T): T | MeasurementError {
  try {
    return action();
  } catch (error) {
    if (error instanceof MeasurementError) return error;
    throw error;
  }
}

/** Input as a message shows it. Of an object it gives the type alone, so that none of its code runs. */
export function quote(input: unknown): string {
  if (typeof input !== "string") return input === null ? "null" : `a value of type ${typeof input}`;
  return `"${input.length > 60 ? `${input.slice(0, 60)}…` : input}"`;
}
