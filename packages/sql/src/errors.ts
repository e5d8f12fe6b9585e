import { type ErrorCode, MeasurementError } from "@measurand/core";

export function refuse(code: ErrorCode, message: string, input?: unknown): never {
  throw new MeasurementError(code, message, { input });
}

export function faultyOption(option: string, why: string, input?: unknown): never {
  return refuse("invalid_definition", `Invalid option "${option}": ${why}`, input);
}

/** Refuses the options that are left when the known ones have been taken out. */
export function noOtherOptions(rest: object): void {
  for (const name of Object.keys(rest)) faultyOption(name, "there is no such option.", rest);
}

export function checkFlags(flags: Readonly<Record<string, unknown>>): void {
  for (const [name, flag] of Object.entries(flags)) {
    if (flag !== undefined && typeof flag !== "boolean") faultyOption(name, "expected true or false.", flag);
  }
}

/** JSON that takes a bigint, as a key or a bound may be. */
export const toJson = (value: unknown): string | undefined =>
  JSON.stringify(value, (_, part) => (typeof part === "bigint" ? `${part}` : part));

/** The same error, saying where it arose: `Product.weight: …`. */
export function located(place: string, error: unknown): unknown {
  if (!(error instanceof MeasurementError)) return error;
  return new MeasurementError(error.code, `${place}: ${error.message}`, error);
}

/** The same error, as a fault of stored data and not of input. `key` names the row. */
export function unreadable(error: unknown, key?: unknown): unknown {
  if (!(error instanceof MeasurementError)) return error;
  const row = key === undefined ? "a stored row" : `the stored row ${toJson(key)}`;
  const details = { ...error.details, reason: "stored" };
  return new MeasurementError(error.code, `Cannot read ${row}: ${error.message}`, { ...error, details });
}

export function at<T>(place: string, action: () => T): T {
  try {
    return action();
  } catch (error) {
    throw located(place, error);
  }
}
