import type { BrokenConstraint, ErrorCode, ErrorDetails, MeasurementError } from "@measurand/core";
import type { ValidationArguments } from "class-validator";
import type { SortedOptions } from "./options.ts";

/** `contexts.isMeasurement` of a `ValidationError`, beside the keys of your own `context`. */
export interface MeasurementContext {
  readonly code: ErrorCode;
  /** What might have been meant, where there is anything. */
  readonly suggestions?: readonly string[] | undefined;
  /** The option that the value broke, if it broke one. */
  readonly constraint?: BrokenConstraint | undefined;
  /** All that the message says, as plain data, for `errorMessage`. */
  readonly details?: ErrorDetails | undefined;
}

/** class-validator would expand a `$value` that a user typed. A word joiner stops that, and is invisible. */
const literal = (text: string): string => text.replace(/\$(?=value|property|target|constraint)/g, "$\u2060");

/** Names the place, since NestJS sends the messages alone. `item` is an index or a key, under `each`. */
export function messageOf(
  refusal: MeasurementError,
  replace: SortedOptions["error"],
  args: ValidationArguments,
  item: unknown,
): string {
  if (typeof replace === "string") return replace;
  const place = item === undefined ? args.property : `${args.property}[${String(item)}]`;
  return literal(replace?.(refusal, args) ?? `${place}: ${refusal.message}`);
}

/** A context is declared once, but class-validator copies it straight after each failure, through getters. */
export function contextOf(latest: () => MeasurementError | undefined, own: object | undefined): object {
  const context = {
    get code() {
      return latest()?.code;
    },
    get suggestions() {
      return latest()?.suggestions.length ? latest()?.suggestions : undefined;
    },
    get constraint() {
      return latest()?.constraint;
    },
    get details() {
      return latest()?.details;
    },
  };
  return Object.defineProperties(context, Object.getOwnPropertyDescriptors(own ?? {}));
}
