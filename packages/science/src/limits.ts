import { fail } from "./error.ts";

// The first four are core's limits on input.
export const MAX_LENGTH = 1000;
export const MAX_EXPONENT = 1000;
export const MAX_POWER = 100;
export const MAX_DEPTH = 20;
/** Of a numerator and its denominator together, at any step of an expression. */
export const MAX_DIGITS = 4000;

export function exceeded(what: string, limit: number | string, input?: unknown): never {
  return fail("limit_exceeded", `${what} is beyond the limit of ${limit}.`, input);
}

export function outOfRange(): never {
  return exceeded("The exponent of the result", `±${MAX_EXPONENT}`);
}
