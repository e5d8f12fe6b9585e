import { MAX_LENGTH, MAX_SPELLINGS } from "../limits.ts";
import { reduceDecimal, TOO_LONG } from "../number/double.ts";
import { compare, type Rational, sign } from "../number/rational.ts";
import { normalize } from "../unit/spelling.ts";
import type { Amount, BoundUnit } from "../unit/unit.ts";
import type { Scope } from "./scope.ts";

const MINUS = 45;
const COMMA = 44;
const DOT = 46;
const DIGIT_ZERO = 48;

/** A prime, so that every character of a key counts towards its slot. */
const SLOTS = 61;

/** What may follow a number and mean one unit, whatever the number: not the "e3" of "2e3", nor "h30" or "ft2". */
const UNIT_ALONE = /^ ?[\p{L}°%](?:[\p{L}°_ /*·²³]|\^-?\d)*$|^ [a-z/]+[23]$/iu;

/** Whether "3.5 oz/100g" is a ratio or one weight said twice depends on its number. */
const mayRestate = ({ id, signature }: BoundUnit): boolean => !signature && /\/\d/.test(id);

/**
 * The plain decimal that starts a text, as `digits / scale`. `end` is 0 if there is none, if it is too long, or if
 * its mark may group thousands: one that is not `decimal`, before three digits.
 */
export function scanPlain(text: string, decimal = DOT): { digits: number; scale: number; end: number } {
  const { length } = text;
  const start = length > 0 && text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  let scale = 0;
  let mark = decimal;
  let end = start;
  for (; end < length; end++) {
    const code = text.charCodeAt(end);
    const digit = code - DIGIT_ZERO;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if ((code === DOT || code === COMMA) && scale === 0) {
      mark = code;
      scale = 1;
    } else break;
  }
  const mayGroup = scale === 1000 && mark !== decimal;
  const plain = end > start && scale !== 1 && !mayGroup && digits < TOO_LONG && scale <= TOO_LONG;
  return { digits: start ? 0 - digits : digits, scale: scale || 1, end: plain ? end : 0 };
}

/** The end of a text as a key. Up to four ASCII characters make an integer, which spares a copy and a hash. */
function tailKey(text: string, start: number): number | string {
  if (text.length - start > 4) return text.slice(start);
  let key = 0;
  for (let position = start; position < text.length; position++) {
    const code = text.charCodeAt(position);
    if (code === 0 || code > 127) return text.slice(start);
    key = (key << 7) | code;
  }
  return key;
}

/**
 * Puts a short path before a general reader: "12.5 kg" takes one loop and one look-up, once the
 * general reader has shown what " kg" means.
 */
export function withShortPath(
  general: (text: string) => Amount,
  { locale, defaultUnit }: Scope,
): (text: string) => Amount {
  const units = new Map<number | string, BoundUnit>();
  /** Quicker than the map, for the first short key to claim each. */
  const slots: ({ readonly key: number; readonly unit: BoundUnit } | undefined)[] = [];
  const decimal = locale?.decimal?.charCodeAt(0);

  function learn(text: string, end: number, exact: Rational): Amount {
    const amount = general(text);
    const tail = text.slice(end);
    const isId = tail === ` ${amount.unit.id}` && /^ [a-z]/i.test(tail) && !mayRestate(amount.unit);
    // A lone letter may be a prefix, which only some numbers take: "10k".
    const mayBePrefix =
      defaultUnit && /^[pnuμmkKMG]$/.test(normalize(tail)) && tail.trim() !== amount.unit.id;
    if ((UNIT_ALONE.test(tail) || isId) && !mayBePrefix && sign(exact) && !compare(amount.exact, exact)) {
      if (units.size >= MAX_SPELLINGS) units.clear();
      const key = tailKey(text, end);
      units.set(key, amount.unit);
      if (typeof key === "number") slots[key % SLOTS] ??= { key, unit: amount.unit };
    }
    return amount;
  }

  return (text) => {
    if (text.length > MAX_LENGTH) return general(text);
    const { digits, scale, end } = scanPlain(text, decimal);
    if (end === 0) return general(text);
    const key = tailKey(text, end);
    const slot = typeof key === "number" ? slots[key % SLOTS] : undefined;
    const unit = slot !== undefined && slot.key === key ? slot.unit : units.get(key);
    const exact = reduceDecimal(digits, scale);
    return unit ? { exact, unit } : learn(text, end, exact);
  };
}
