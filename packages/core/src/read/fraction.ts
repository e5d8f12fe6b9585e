import { fail, quote } from "../error.ts";
import { ratio } from "../number/rational.ts";
import { normalize } from "../unit/spelling.ts";
import type { BoundUnit } from "../unit/unit.ts";
import type { WrittenFraction } from "./number.ts";
import type { Scope } from "./scope.ts";

/** The parts that a rule, a measuring cup or a stopwatch is marked in. These are not reduced: "6/16 in". */
const MARKS: readonly (readonly [units: RegExp, parts: readonly number[]])[] = [
  [/^in$/, [4, 8, 10, 16, 20, 32, 64, 100, 128, 1000]],
  [/^(?:mm|s)$/, [10, 100, 1000]],
  [/^(?:mi|km|acre)$/, [10]],
  [/_(?:cup|tsp|tbsp)$/, [4, 8]],
];

/** Readings that come in pairs, whatever factors they share: blood pressure, mains voltage, a phone's memory. */
const PAIRS: Readonly<Record<string, (top: number, bottom: number) => boolean>> = {
  mmHg: (top, bottom) => bottom >= 30 && top > bottom && top <= 300,
  V: (top, bottom) => top >= 100 && top < bottom && bottom <= 700,
  GB: (_, bottom) => bottom >= 16 && Number.isInteger(Math.log2(bottom)),
};

export const isPair = (top: number, bottom: number, { id }: BoundUnit): boolean =>
  Object.hasOwn(PAIRS, id) && !!PAIRS[id]?.(top, bottom);

/** A fraction that people use of this unit, however they spell the unit: "3/4 L", "1/12 OZ", "6/16 IN". */
export function isEverydayFraction({ top, bottom }: WrittenFraction, unit: BoundUnit): boolean {
  // Timber is sold in quarters of an inch: "8/4 in".
  if (top >= bottom) return unit.id === "in" && bottom === 4 && top <= 16;
  const simple = top < 2 ? bottom <= 16 : [3, 4, 5, 8].includes(bottom) && ratio(top, bottom).d === bottom;
  return simple || MARKS.some(([units, parts]) => units.test(unit.id) && parts.includes(bottom));
}

/** As arithmetic leaves a fraction, and JSON holds it: "22/7 kg", but not "24/12 oz" or "4/187ML". */
function isComputed({ top, bottom, mark, reduced }: WrittenFraction, unit: BoundUnit, tail: string): boolean {
  const spelling = tail.trim();
  const asOnPacks =
    /^\p{L}/u.test(tail) || (/[A-Z]/.test(spelling) && !/[a-z]{3}/.test(spelling) && !isOwn(spelling, unit));
  return mark === "/" && reduced && !asOnPacks && !isPair(top, bottom, unit);
}

const isOwn = (spelling: string, { id, symbol }: BoundUnit): boolean =>
  spelling === id || spelling === normalize(symbol);

/** Refuses a slash that may stand between a count and a size, or between two sizes. `tail` follows the number. */
export function checkFraction(fraction: WrittenFraction, unit: BoundUnit, tail: string, scope: Scope): void {
  const exempt = scope.strict || unit.id === "one" || (scope.inCode && isOwn(tail.trim(), unit));
  const isTime = /:[0-5]\d$/.test(fraction.text);
  if (exempt || (!isTime && isEverydayFraction(fraction, unit)) || isComputed(fraction, unit, tail)) return;
  const text = fraction.text + tail;
  const others = isTime ? " or a time of day" : ", a multipack or two values";
  fail("ambiguous_number", `${quote(text)} could be a fraction${others}. Enter one exact value.`, text, [], {
    reason: "two_numbers",
  });
}
