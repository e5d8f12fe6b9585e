import type { Measurement } from "@measurand/core";
import { fail } from "../error.ts";
import type { Estimate } from "../functions/estimate.ts";
import { MAX_POWER } from "../limits.ts";
import { digitCount } from "../number/fraction.ts";

/** Ten values with a unit to the power 100, or thousands with everyday units. */
const MAX_WORK = 100_000;

/** A hundred steps between two exact values of 1,000 digits each. Everyday values have twenty. */
const MAX_DIGIT_PRODUCTS = 1e8;

/**
 * Bounds the time that one expression takes. The factor of `deg^100` has 10,000 digits, and core's
 * work on a unit grows with the square of its powers; one such unit is quick, and a hundred are not.
 */
export class Work {
  #done = 0;
  #digitProducts = 0;

  /** To bring two long fractions to lowest terms takes about the product of their lengths. */
  countOperands(operands: readonly Estimate[]): void {
    const [first = 0, ...others] = operands.map(({ measurement }) => digitCount(measurement.value));
    for (const digits of others) this.#digitProducts += first * digits;
    if (this.#digitProducts > MAX_DIGIT_PRODUCTS)
      fail("limit_exceeded", "The expression has too many long values.");
  }

  count({ unit }: Measurement): void {
    const parts = unit.id.split(/[*/]/);
    const powers = parts.reduce((sum, part) => sum + Number(/(\d+)\)?$/.exec(part)?.[1] ?? 1), 0);
    this.#done += Math.min(powers, MAX_POWER) ** 2;
    if (this.#done > MAX_WORK) fail("limit_exceeded", "The expression has too many units with high powers.");
  }
}
