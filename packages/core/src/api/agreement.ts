import type { LooseKind } from "../kind/kind.ts";
import type { Quantity } from "../measurement/quantity.ts";
import type { Kind } from "./kind.ts";
import type { Measurement } from "./measurement.ts";

// Users see `Measurement` and `Kind`, whose signatures follow kinds and units. The code is `Quantity` and
// `LooseKind`, which take anything and check it at run time. This file has no code: it fails to compile,
// naming the member, when one side has a member that the other lacks, or takes or gives something else.

/** A public type with the code's types in it. A measurement passes as the code's, and a unit as itself. */
type Given<T> = T extends Measurement
  ? Quantity
  : T extends { readonly baseUnit: unknown }
    ? LooseKind
    : T extends readonly Measurement[]
      ? Quantity[]
      : T extends { readonly success: true }
        ? { readonly success: true; readonly data: Quantity }
        : T extends { parse(input: unknown): unknown }
          ? Record<keyof T, unknown>
          : T;

type Member<T> = T extends (...args: infer Args) => infer Result ? (...args: Args) => Given<Result> : T;

/** Compares parameters one way only, which a method's own type does not. */
type Strict<T> = T extends (...args: infer Args) => infer Result ? (...args: Args) => Result : T;

type Disagreeing<Code, Public> =
  | Exclude<keyof Code & string, keyof Public>
  | {
      [Key in keyof Public]-?: Key extends keyof Code
        ? Strict<Code[Key]> extends Member<Public[Key]>
          ? never
          : Key
        : Key;
    }[keyof Public];

type None<Members extends never> = Members;

export type Checked = [
  None<Disagreeing<Omit<Quantity, "exact">, Omit<Measurement, "~units">>>,
  None<Disagreeing<LooseKind, Kind>>,
];
