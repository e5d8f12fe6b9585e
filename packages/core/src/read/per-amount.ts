import { compare, divide, multiply, type Rational, ratio, sign } from "../number/rational.ts";
import { kindOf } from "../unit/membership.ts";
import type { Amount, BoundUnit } from "../unit/unit.ts";
import { malformed } from "./digits.ts";
import { scanNumber } from "./number.ts";
import type { Scope } from "./scope.ts";
import { readUnit } from "./unit-text.ts";

const LINE = /^([^/(]+?)( ?\/ ?| per )(?=[.,]?\d)/i;

/** How far apart two statements of one amount may be, as cooks round them: "25g/1oz", "1 lb (500 g)". */
const LEEWAY = ratio(3, 2);

/** Whether two amounts of one dimension could be the same one, said twice. */
export function areAlike(a: Amount, b: Amount): boolean {
  const [x, y] = [a, b].map(({ exact, unit }) => multiply(exact, unit.factor)) as [Rational, Rational];
  return compare(x, multiply(y, LEEWAY)) <= 0 && compare(y, multiply(x, LEEWAY)) <= 0;
}

export const isCustomary = ({ system }: BoundUnit): boolean => system === "us" || system === "imperial";

/** What things are measured per: a weight, a length, an area, a volume, a time or a temperature. */
function isBasis({ dimension }: BoundUnit): boolean {
  const [[axis = "", power = 0] = [], second] = Object.entries(dimension);
  return !second && power > 0 && ["mass", "length", "time", "temperature"].includes(axis);
}

/** A slash also stands between two sizes, "250 g/500 g", and two facts, "12 V/5 A" or "1 cup/120 g". */
function isPair(above: BoundUnit, below: BoundUnit, quotient: BoundUnit): boolean {
  if (!isBasis(below) || above.signature === below.signature) return true;
  if (below.dimension.time) return false;
  return isCustomary(above) ? !isCustomary(below) || !kindOf(quotient) : isCustomary(below);
}

/** "250 mg/5 ml", as so much per one. `rest` follows the number, whose value is `exact`. */
export function readPerAmount(exact: Rational, rest: string, scope: Scope, text: string): Amount | undefined {
  const [head, top = "", line = ""] = LINE.exec(rest) ?? [];
  const number = head && top !== "1" ? scanNumber(rest, head.length, scope) : undefined;
  const bottom = number && rest.slice(number.end).trim();
  if (!head || !number || !bottom || /^[^\p{L}°]/u.test(bottom)) return undefined;
  if (!sign(number.size)) malformed(text, "divides by zero", "zero_denominator");

  const anyKind = { ...scope, kind: undefined, hint: undefined };
  const [above, below] = [readUnit(top, anyKind, text), readUnit(bottom, anyKind, text)];
  const careful = !scope.strict && !scope.inCode && line.includes("/");
  const twoValues = (): never => malformed(text, "holds more than one value", "two_values");
  if (careful && above.signature === below.signature && above.id !== below.id) {
    const isSame = !compare(multiply(exact, above.factor), multiply(number.size, below.factor));
    const rounded = isCustomary(above) !== isCustomary(below);
    if (isSame || (rounded && areAlike({ exact, unit: above }, { exact: number.size, unit: below })))
      twoValues();
  }
  // A power of ten is part of the unit, as in "g/100 ml" and "l/100km".
  const isUnitPart = /^10{1,9}$/.test(rest.slice(head.length, number.end)) && !below.terms;
  const isOpen = careful && !scope.kind;
  if (
    isUnitPart &&
    isOpen &&
    !isBasis(below) &&
    below.signature !== above.signature &&
    !below.dimension.count
  )
    twoValues();
  if (isUnitPart) return undefined;
  const unit = readUnit(`${top}/${bottom}`, scope, text);
  if (isOpen && isPair(above, below, unit)) twoValues();
  return { exact: divide(exact, number.size), unit };
}
