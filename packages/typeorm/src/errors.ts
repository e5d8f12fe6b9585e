import { type ErrorCode, MeasurementError } from "@measurand/core";

export function refuse(code: ErrorCode, message: string, input?: unknown): never {
  throw new MeasurementError(code, message, { input });
}

/** JSON that takes a bigint, as a key or a bound may be. */
export const toJson = (value: unknown): string | undefined =>
  JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}` : part));

/** The same error, saying where it arose: `Product.weight: …`. */
export function located(place: string, error: unknown): unknown {
  if (!(error instanceof MeasurementError)) return error;
  const { code, message, input, suggestions, constraint } = error;
  return new MeasurementError(code, `${place}: ${message}`, { input, suggestions, constraint });
}

export function at<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw located(place, error);
  }
}
