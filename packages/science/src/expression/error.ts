import { type ErrorCode, MeasurementError } from "@measurand/core";
import { attempt } from "../error.ts";

/** A fault in an expression. Its `input` is the whole expression. */
export class ExpressionError extends MeasurementError {
  /** The index in `input` at which the fault starts. The message counts from 1. */
  readonly position: number;

  constructor(
    code: ErrorCode,
    message: string,
    details: { input: unknown; position: number; suggestions?: readonly string[] },
  ) {
    super(code, `At character ${details.position + 1}: ${message}`, details);
    this.position = details.position;
  }

  // An application may load the ESM and the CJS build side by side.
  static override [Symbol.hasInstance](value: unknown): boolean {
    return value instanceof MeasurementError && "position" in value;
  }
}

/** Runs `action`, and gives a position to any refusal that has none yet. */
export function located<T>(input: unknown, position: number, action: () => T): T {
  const result = attempt(action);
  if (!(result instanceof MeasurementError)) return result;
  const { code, message, suggestions } = result;
  throw result instanceof ExpressionError
    ? result
    : new ExpressionError(code, message, { input, position, suggestions });
}
