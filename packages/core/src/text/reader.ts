import { fail } from "../error.ts";
import { checkLength, MAX_LENGTH, memoize, memoizeWeakly } from "../limits.ts";
import { reduceDecimal } from "../number/double.ts";
import type { Rational } from "../number/rational.ts";
import type { KindRows } from "../unit/rows.ts";
import { normalize } from "../unit/spelling.ts";
import type { UnitTable } from "../unit/table.ts";
import type { Amount, BoundUnit } from "../unit/unit.ts";
import { bareUnit, readAmount } from "./amount.ts";
import { readValue } from "./number.ts";
import { notAllowed } from "./refusals.ts";
import { fits, isAllowed, type Scope } from "./scope.ts";
import { readCanonical, readUnit, settle } from "./unit.ts";

export interface Reader {
  text(input: string): Amount;
  /** The two halves of `{ value, unit }`. */
  fields(value: unknown, unit: string | undefined): Amount;
}

const [SPACE, MINUS, DOT, DIGIT_ZERO] = [32, 45, 46, 48];

/** After a space, these end a number for certain; without one, "2e3" and "1h30" must not get this far. */
const PLAIN_UNIT = /^(?:[a-zA-Z°µμΩ%][a-zA-Z_ ]*(?:\/[a-zA-Z_]+)?)$|^[a-z]+[23]$/;

/** The longest digits that a double holds whole. */
const MAX_PLAIN = 1e15;

export function createReader(scope: Scope): Reader {
  /** Spellings that the general reader has shown to be one unit, whatever number they follow. */
  const known = new Map<string, BoundUnit>();
  const dotMayGroup = !!scope.locale?.decimal && scope.locale.decimal !== ".";

  function allow(amount: Amount): Amount {
    return isAllowed(amount.unit, scope) ? amount : notAllowed(amount.unit, scope);
  }

  function slowly(input: string, spelling: string, spaced: boolean): Amount {
    const amount = allow(readAmount(input, scope));
    const plain =
      PLAIN_UNIT.test(spelling) && (!/\d/.test(spelling) || (spaced && spelling === amount.unit.id));
    if (plain) {
      if (known.size >= 200) known.clear();
      known.set(spelling, amount.unit);
    }
    return amount;
  }

  /** "12.5 kg" needs no more than this loop and one look-up. */
  function text(input: string): Amount {
    if (input.length > MAX_LENGTH) checkLength(input);
    const start = input.charCodeAt(0) === MINUS ? 1 : 0;
    let [digits, scale, point, position] = [0, 1, -1, start];
    for (; position < input.length; position++) {
      const code = input.charCodeAt(position);
      if (code >= DIGIT_ZERO && code <= DIGIT_ZERO + 9) {
        digits = digits * 10 + (code - DIGIT_ZERO);
        if (point >= 0) scale *= 10;
      } else if (code === DOT && point < 0) point = position;
      else break;
    }
    const doubtful = point === position - 1 || (dotMayGroup && scale === 1000);
    if (position === start || doubtful || digits >= MAX_PLAIN || scale > MAX_PLAIN)
      return allow(readAmount(input, scope));
    const spaced = input.charCodeAt(position) === SPACE;
    const spelling = input.slice(spaced ? position + 1 : position);
    const unit = known.get(spelling);
    if (!unit || (!spaced && unit.terms)) return slowly(input, spelling, spaced);
    return { exact: reduceDecimal(start ? 0 - digits : digits, scale), unit };
  }

  /** An id comes before any other reading, so that what was stored reads the same in every locale. */
  const field = memoize(200, (spelling: string): BoundUnit => {
    const plain = normalize(spelling);
    const stored = readCanonical(plain, scope.table);
    return stored && fits(stored, scope) ? settle(stored, scope) : readUnit(plain, scope);
  });

  function fields(value: unknown, unit = ""): Amount {
    checkLength(unit);
    if (typeof value === "string" && value.length <= MAX_LENGTH && !value.trim())
      fail("empty", "Enter a number.");
    const exact: Rational = readValue(value, scope);
    return allow({ exact, unit: unit.trim() ? field(unit) : bareUnit(`${value}`, scope) });
  }

  return { text, fields };
}

const operandReaders = memoizeWeakly((table: UnitTable) =>
  memoize(Infinity, (hint: KindRows | undefined) => createReader({ table, hint })),
);

/** Reads the text operands of a measurement of the kind `hint`. */
export const operandReader = (table: UnitTable, hint?: KindRows): Reader => operandReaders(table)(hint);
