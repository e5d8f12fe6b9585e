import type { Measurement } from "@measurand/core";
import { fail } from "../error.ts";
import { MAX_POWER } from "../limits.ts";

/** Ten values with a unit to the power 100, or thousands with everyday units. */
const MAX_WORK = 100_000;

/**
 * Bounds the time that one expression takes. The factor of `deg^100` has 10,000 digits, and core's
 * work on a unit grows with the square of its powers; one such unit is quick, and a hundred are not.
 */
export class Work {
  #done = 0;

  count({ unit }: Measurement): void {
    const parts = unit.id.split(/[*/]/);
    const powers = parts.reduce((sum, part) => sum + Number(/(\d+)\)?$/.exec(part)?.[1] ?? 1), 0);
    this.#done += Math.min(powers, MAX_POWER) ** 2;
    if (this.#done > MAX_WORK) fail("limit_exceeded", "The expression has too many units with high powers.");
  }
}
