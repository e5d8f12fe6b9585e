import { fail, quote } from "../error.ts";
import { toExactText } from "../number/decimal.ts";
import { add, compare, isInteger, multiply, negate, ONE, type Rational } from "../number/rational.ts";
import { describeKind, kindOf } from "../unit/membership.ts";
import { scaleBetween } from "../unit/product.ts";
import { spellingKey } from "../unit/spelling.ts";
import type { Amount, BoundUnit } from "../unit/unit.ts";
import { malformed } from "./digits.ts";
import { type ScannedNumber, scanNumber } from "./number.ts";
import { notAllowed } from "./refusals.ts";
import { isAllowed, type Scope } from "./scope.ts";
import { readUnit } from "./unit.ts";
import { readSpelling } from "./word.ts";

/** A unit, what joins it to the next number, and that number's start. A dot after a letter is the unit's. */
const LINK = /^([^\d/*·^(,+&-]*?[^\d/*·^(,+&. -](?:(?<=\p{L})\.)?)(,? and | ?[+&] ?|, ?| |-|)(?=[.,]?\d)/iu;

/**
 * Digits that touch a unit are its power ("850ft2") or the next part ("5ft11", "1h30").
 * Only the kind and the size of the number tell "5ft2" from an area.
 */
function startsPart(
  after: string,
  unit: BoundUnit,
  first: Rational,
  touching: boolean,
  scope: Scope,
): boolean {
  if (/^\d+(?:$|[/*·.] ?\D|\^)/.test(after) === false)
    return /^[\d.,/ ]+[^\d/*·^]+(?:$|\d)/.test(after) && !/^[23] /.test(after);
  if (!unit.minor || /\D/.test(after)) return false;
  if (!/^[23]$/.test(after) || !unit.dimension.length) return touching || !!(scope.kind ?? scope.hint);
  return touching && !!scope.kind && first.d === 1 && first.n < 10;
}

/** The unit of a bare last number. After a metre it fills the places: "1m80", but not "1m8". */
function minorUnit(major: BoundUnit, digits: string, text: string): BoundUnit {
  const minor = major.minor && major.table.adopt(major.origin.table.read(major.minor));
  const places = minor && /^10+$/.exec(toExactText(scaleBetween(major, minor)))?.[0].length;
  if (minor && (!places || (/^\d+$/.test(digits) && digits.length === places - 1))) return minor;
  return fail("missing_unit", `The ${quote(digits)} in ${quote(text)} needs a unit.`, text);
}

/** The total so far, with one more part, in that part's unit. */
function append(total: Amount, part: Amount, link: string, text: string): Amount {
  const [major, minor] = [total.unit, part.unit];
  if (major.signature !== minor.signature) {
    const [first, second] = [major, minor].map((unit) => describeKind(kindOf(unit), unit));
    fail("incompatible_unit", `${quote(text)} mixes what is ${first} with what is ${second}.`, text);
  }
  const ratio = scaleBetween(major, minor);
  const carried = multiply(total.exact, ratio);
  const smaller = compare(ratio, ONE) > 0 && !major.role && !minor.role && !major.inverse;
  if (link === "-" && (!smaller || compare(part.exact, ratio) >= 0))
    malformed(text, "is a range. Enter one exact value");
  // "1 lb 454 g" and "1 kg 1000 g" are labels that give one weight twice.
  const restated = compare(carried, part.exact) === 0 && carried.n !== 0;
  if (
    !smaller ||
    restated ||
    !isInteger(total.exact) ||
    !(isInteger(ratio) || !(major.system ?? minor.system))
  ) {
    malformed(
      text,
      'holds more than one value. Parts go from large to small, in one system, as in "5 ft 11 in"',
    );
  }
  return { exact: add(carried, part.exact), unit: minor };
}

/** "8 lb 8 oz" or 5'11", in its smallest part; undefined where the text is one number and one unit. */
export function readMixed(text: string, first: ScannedNumber, scope: Scope): Amount | undefined {
  let total: Amount | undefined;
  let number = first;
  let [start, joint] = [0, ""];
  let later = scope;
  for (;;) {
    const rest = text.slice(number.end).trimStart();
    const [head = "", name = rest, link = ""] = LINK.exec(rest) ?? [];
    const after = rest.slice(head.length);
    if (!total) {
      const unit = head && readSpelling(spellingKey(name), { ...scope, kind: scope.kind ?? scope.hint });
      if (
        !unit ||
        (link === "-" && !(unit.minor && /^\d[\d./ ]*[^\d./ ]/.test(after) && !/^[1-4] /.test(after)))
      )
        return undefined;
      const glued = !link && /\p{L}$/u.test(name);
      if (glued && !startsPart(after, unit, first.size, text[first.end] !== " ", scope)) return undefined;
    }
    const unit =
      name || !total ? readUnit(name, later, text) : minorUnit(total.unit, text.slice(start), text);
    if (!isAllowed(unit, scope)) notAllowed(unit, scope);
    const part = { exact: number.size, unit };
    total = total ? append(total, part, joint, text) : part;
    if (!head) return first.negative ? { exact: negate(total.exact), unit } : total;
    later = { ...scope, kind: undefined, hint: kindOf(unit) };
    [start, joint] = [text.length - after.length, link];
    number = scanNumber(text, start, scope) ?? malformed(text);
  }
}
