import { Angle, type Fraction } from "@measurand/core";
import FractionClass from "fraction.js";

/** From bigints only, since fraction.js approximates a number. */
export const ratio = (n: bigint, d = 1n): Fraction => new FractionClass(n, d);

export const ZERO: Fraction = /* @__PURE__ */ ratio(0n);
export const ONE: Fraction = /* @__PURE__ */ ratio(1n);

export const powerOfTen = (exponent: number): Fraction =>
  exponent < 0 ? ratio(1n, 10n ** BigInt(-exponent)) : ratio(10n ** BigInt(exponent));

export const sign = ({ s, n }: Fraction): number => (n ? Number(s) : 0);

/** The decimal digits of both terms. */
export const digitCount = ({ n, d }: Fraction): number => `${n}`.length + `${d}`.length;

/** 2π as core has it, so that what is a whole turn there is one here. */
export const turn = (): Fraction => Angle(1, "rev").convertTo("rad").value;

export const pi = (): Fraction => turn().div(2n);
