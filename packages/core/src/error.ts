/** Why a measurement was refused. */
export type ErrorCode =
  | "invalid_input"
  | "empty"
  | "invalid_number"
  | "ambiguous_number"
  | "missing_unit"
  | "unknown_unit"
  | "ambiguous_unit"
  | "incompatible_unit"
  | "unit_not_allowed"
  | "too_small"
  | "too_big"
  | "not_equal"
  | "not_multiple_of"
  | "below_absolute_zero"
  | "limit_exceeded"
  | "invalid_operation"
  | "invalid_definition";

/** The option that a value broke, for a translated message: `{ option: "max", limit: "1 lb" }`. */
export interface BrokenConstraint {
  readonly option: string;
  readonly limit: string;
}

const BRAND = Symbol.for("measurand.error");

/** The one error that Measurand throws. Its message is fit to show to an end user. */
export class MeasurementError extends Error {
  override readonly name = "MeasurementError";
  readonly code: ErrorCode;
  /** What was refused. */
  readonly input: unknown;
  /** What might have been meant; often empty. */
  readonly suggestions: readonly string[];
  readonly constraint: BrokenConstraint | undefined;

  constructor(
    code: ErrorCode,
    message: string,
    details: { input?: unknown; suggestions?: readonly string[]; constraint?: BrokenConstraint } = {},
  ) {
    super(message);
    this.code = code;
    this.input = details.input;
    this.suggestions = details.suggestions ?? [];
    this.constraint = details.constraint;
  }

  // An application may load the ESM and the CJS build side by side.
  static override [Symbol.hasInstance](value: unknown): boolean {
    // biome-ignore lint/complexity/noThisInStatic: a subclass keeps the ordinary test
    if (this !== MeasurementError) return Function.prototype[Symbol.hasInstance].call(this, value);
    return value instanceof Error && BRAND in value;
  }

  static {
    Object.defineProperty(MeasurementError.prototype, BRAND, { value: true });
  }
}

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

/** Input as a message shows it: short, and without running any of the input's own code. */
export function quote(input: unknown): string {
  if (typeof input === "string") return `"${input.length > 60 ? `${input.slice(0, 60)}…` : input}"`;
  if (input == null || typeof input === "number" || typeof input === "boolean") return `${input}`;
  return Array.isArray(input) ? "a list" : `this ${typeof input}`;
}

/** "a, b or c" */
export function either(choices: readonly string[]): string {
  return choices.length > 1 ? `${choices.slice(0, -1).join(", ")} or ${choices.at(-1)}` : `${choices}`;
}
