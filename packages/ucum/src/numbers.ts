import { type Fraction, Ratio, type Value } from "@measurand/core";

/** A value as core reads it: `0.1` is one tenth. */
export const exactly = (value: Value): Fraction => Ratio(value, "one").value;

export const isNegative = (value: Fraction): boolean => value.s < 0n && value.n !== 0n;
