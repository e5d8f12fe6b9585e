import { fail, quote } from "../error.ts";
import { toExactText } from "../number/decimal.ts";
import { add, compare, isInteger, multiply, negate, ONE, sign } from "../number/rational.ts";
import { describeKind, kindOf } from "../unit/membership.ts";
import { scaleBetween } from "../unit/product.ts";
import { spellingKey } from "../unit/spelling.ts";
import type { Amount, BoundUnit } from "../unit/unit.ts";
import { malformed } from "./digits.ts";
import { readPhrase } from "./expression.ts";
import { type ScannedNumber, scanNumber } from "./number.ts";
import { notAllowed } from "./refusals.ts";
import { isAllowed, type Scope } from "./scope.ts";
import { readUnit, settle } from "./unit-text.ts";
import { readingsOf, readSpelling } from "./word.ts";

/** A unit and what joins it to the next number. A dot after a letter is the unit's, and else the number's. */
const LINK =
  /^([^\d/*·^(,+&-]*?[^\d/*·^(,+&. -](?:(?<=\p{L})\.)?)(,? and | ?[+&] ?|, ?| - | |-|)(?=[.,]?\d)/iu;

/** What follows a number: its unit's spelling and, unless it is the last, a joint and more text. */
interface Tail {
  readonly spelling: string;
  readonly joint: string;
  readonly after: string;
}

function tailOf(text: string, number: ScannedNumber): Tail {
  const rest = text.slice(number.end).trimStart();
  const [head = rest, spelling = rest, joint = ""] = LINK.exec(rest) ?? [];
  return { spelling, joint, after: rest.slice(head.length) };
}

/** Of a word's readings, one may be alone in having smaller parts: the "Pfund" of "8 Pfund 8 Unzen". */
function withParts(key: string, scope: Scope): BoundUnit | undefined {
  const readings = readingsOf(key, scope);
  const [unit, other] = readings.filter(({ minor }) => minor);
  return readings.length > 1 && !other && unit?.system === "us" ? unit : undefined;
}

const readHead = (key: string, scope: Scope): BoundUnit | undefined =>
  withParts(key, scope) ?? readSpelling(key, scope);

/** Digits right after a unit may be its power, as in "850ft2" and "m s-1", or the next part, as in "1h30m". */
function hasSecondPart(text: string, first: ScannedNumber, scope: Scope): boolean {
  const { spelling, joint, after } = tailOf(text, first);
  const key = after && spellingKey(spelling);
  const expected = scope.kind ?? scope.hint;
  const unit =
    key && (readHead(key, { ...scope, kind: expected }) ?? readHead(key, { ...scope, kind: undefined }));
  if (!unit) return false;
  const customary = unit.system === "us";
  if (joint.includes("-")) {
    return !!unit.minor && /^\d[\d./ -]*[^\d./ -]/.test(after) && (customary || !/^[1-4] /.test(after));
  }
  if (joint || !/\p{L}$/u.test(spelling)) return true;
  const touching = text[first.end] !== " ";
  const [, end = 0] = readPhrase(spelling + after, 0, { ...scope, kind: undefined }) ?? [];
  if (end > spelling.length) return false;
  if (unit.dimension.length && /^[23](?: |$)/.test(after)) {
    // Only the kind expected and a person's height tell "5ft2" from an area.
    return touching && customary && !!scope.kind && first.size.d === 1 && first.size.n < 10;
  }
  // "5 ft11" and "1 m80" are people's heights and no powers, unless a program says so.
  const isHeight = !scope.strict && !scope.inCode && /^(?:[4-6] ft(?:[5-9]|1[01])|[12] m\d\d)$/.test(text);
  if (/^\d+$/.test(after)) return !!unit.minor && (touching || !!expected || isHeight);
  return (
    /^\d+(?:[.,]\d+)?(?:[ -]?\d*\/\d+)? ?[^\d/*·^., -]/.test(after) && (touching || !/^\d+ /.test(after))
  );
}

/** The unit of a bare last number, which is less than one `major`. After a metre it fills the places: "1m80", not "1m8". */
function minorUnit(major: BoundUnit, { size }: ScannedNumber, digits: string, text: string): BoundUnit {
  const minor = major.minor && major.table.adopt(major.origin.table.read(major.minor));
  const ratio = minor ? scaleBetween(major, minor) : ONE;
  const places = /^1(0+)$/.exec(toExactText(ratio))?.[1]?.length;
  const fills = !places || (/^\d+$/.test(digits) && digits.length === places);
  if (minor && fills && compare(size, ratio) < 0) return minor;
  return fail("missing_unit", `The ${quote(digits)} in ${quote(text)} needs a unit.`, text, [], {
    reason: "last_part",
  });
}

/** The total so far, with one more part, in that part's unit. */
function append(total: Amount, part: Amount, joint: string, text: string): Amount {
  const [major, minor] = [total.unit, part.unit];
  if (major.signature !== minor.signature) {
    const [first, second] = [major, minor].map((unit) => describeKind(kindOf(unit), unit));
    fail("incompatible_unit", `${quote(text)} mixes what is ${first} with what is ${second}.`, text, [], {
      reason: "mixed_kinds",
      kind: kindOf(major)?.name,
      givenKind: kindOf(minor)?.name,
    });
  }
  const ratio = scaleBetween(major, minor);
  const carried = multiply(total.exact, ratio);
  const descends = compare(ratio, ONE) > 0 && !major.role && !minor.role && !major.inverse;
  const isRange = joint.includes("-") && compare(part.exact, ratio) >= 0;
  // "1 lb 454 g" and "1 kg 1000 g" are labels that give one weight twice.
  const oneSystem = isInteger(ratio) || !(major.system ?? minor.system);
  const restates = sign(carried) && compare(carried, part.exact) === 0;
  if (!descends || isRange || !oneSystem || restates || !isInteger(total.exact)) {
    malformed(
      text,
      'holds more than one value. Parts go from large to small, as in "5 ft 11 in"',
      "several_values",
    );
  }
  return { exact: add(carried, part.exact), unit: minor };
}

/** "8 lb 8 oz" or 5'11", in its smallest part; undefined where the text is one number and one unit. */
export function readMixed(text: string, first: ScannedNumber, scope: Scope): Amount | undefined {
  if (text.includes(":") || !hasSecondPart(text, first, scope)) return undefined;
  const allowed = (unit: BoundUnit): BoundUnit => (isAllowed(unit, scope) ? unit : notAllowed(unit, scope));
  let tail = tailOf(text, first);
  const head = withParts(spellingKey(tail.spelling), scope);
  let total: Amount = {
    exact: first.size,
    unit: allowed(head ? settle(head, scope) : readUnit(tail.spelling, scope, text)),
  };
  while (tail.after) {
    const { joint, after } = tail;
    const number = scanNumber(text, text.length - after.length, scope) ?? malformed(text);
    tail = tailOf(text, number);
    const unit = tail.spelling
      ? readUnit(tail.spelling, { ...scope, kind: undefined, hint: kindOf(total.unit) }, text)
      : minorUnit(total.unit, number, after, text);
    total = append(total, { exact: number.size, unit: allowed(unit) }, joint, text);
  }
  return first.negative ? { exact: negate(total.exact), unit: total.unit } : total;
}
