import { Angle, type Fraction } from "@measurand/core";
import FractionClass from "fraction.js";

/** From bigints only, since fraction.js approximates a number. */
export const ratio = (n: bigint, d = 1n): Fraction => new FractionClass(n, d);

/**
 * A fraction that need not be in lowest terms. fraction.js seeks them after every operation, by Euclid's
 * method, which takes milliseconds on long terms; what is about to become a decimal does without.
 */
export type Terms = Pick<Fraction, "s" | "n" | "d">;

export const termsOf = (n: bigint, d: bigint): Terms => ({ s: n < 0n ? -1n : 1n, n: n < 0n ? -n : n, d });

export const minus = (a: Terms, b: Terms): Terms => termsOf(a.s * a.n * b.d - b.s * b.n * a.d, a.d * b.d);

export const times = (a: Terms, b: Terms): Terms => ({ s: a.s * b.s, n: a.n * b.n, d: a.d * b.d });

export const ZERO: Fraction = /* @__PURE__ */ ratio(0n);
export const ONE: Fraction = /* @__PURE__ */ ratio(1n);

export const sign = ({ s, n }: Terms): number => (n ? Number(s) : 0);

/** The decimal digits of both terms, or up to two fewer. A long term's decimal text is slow to make. */
export const digitCount = ({ n, d }: Fraction): number =>
  Math.floor((n.toString(16).length + d.toString(16).length - 2) * Math.log10(16)) + 2;

/** 2π as core has it, so that what is a whole turn there is one here. */
export const turn = (): Fraction => Angle(1, "rev").convertTo("rad").value;

export const pi = (): Fraction => Angle(0.5, "rev").convertTo("rad").value;
