import type { Component } from "./grammar.ts";
import { isTen, type SimpleUnit } from "./simple-unit.ts";

/** A unit or a whole number, to a power. A code means the product of its terms. */
export type Term = readonly [factor: SimpleUnit | bigint, power: number];

/** Annotations go, as UCUM demands, and so does whatever is 1. */
export function termsOf(components: readonly Component[]): Term[] {
  return components.flatMap(({ divides, operand = 1n, exponent }): Term[] => {
    const power = divides ? -exponent : exponent;
    if (Array.isArray(operand)) return raise(termsOf(operand), power);
    return operand === 1n || !power ? [] : [[operand, power]];
  });
}

export const raise = (terms: readonly Term[], times: number): Term[] =>
  terms.map(([factor, power]) => [factor, power * times]);

function write([factor, power]: Term): string {
  const times = Math.abs(power);
  if (typeof factor === "bigint") return `${factor ** BigInt(times)}`;
  return times === 1 && !isTen(factor) ? factor.code : factor.code + times;
}

/** The code of a product, with one slash at most: `mL/(8.h)`, `/min`. */
export function codeOf(terms: readonly Term[]): string {
  const above = terms.filter(([, power]) => power > 0).map(write);
  const below = terms.filter(([, power]) => power < 0).map(write);
  if (!below.length) return above.join(".") || "1";
  return `${above.join(".")}/${below.length > 1 ? `(${below.join(".")})` : below[0]}`;
}
