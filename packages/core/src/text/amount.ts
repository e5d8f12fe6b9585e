import { attempt, fail, MeasurementError } from "../error.ts";
import { checkLength } from "../limits.ts";
import { ratio } from "../number/rational.ts";
import { normalize } from "../unit/spelling.ts";
import type { Amount, BoundUnit } from "../unit/unit.ts";
import { readClock } from "./clock.ts";
import { malformed } from "./digits.ts";
import { aroundKey, countKey } from "./local-names.ts";
import { readMixed } from "./mixed.ts";
import { scanNumber, signed } from "./number.ts";
import { missingUnit, refuseShape } from "./refusals.ts";
import { fits, isAllowed, type Scope } from "./scope.ts";
import { readUnit, settle } from "./unit.ts";
import { readSpelling } from "./word.ts";

/** The unit of a number that has none. A ratio needs none. */
export function bareUnit(text: string, scope: Scope): BoundUnit {
  if (scope.defaultUnit) return scope.defaultUnit;
  const one = scope.table.one();
  const kind = scope.kind ?? scope.hint;
  return kind && fits(one, { ...scope, kind }) && isAllowed(one, scope) ? one : missingUnit(text, scope);
}

/** Forms that only a locale has: "時速 50 キロメートル", or the Arabic word for "two metres". */
function readLocalForm(text: string, scope: Scope): Amount | undefined {
  const start = text.search(/-?\d/);
  const number = start < 0 ? undefined : scanNumber(text, start, scope);
  const forms = number
    ? [[aroundKey(text.slice(0, start), text.slice(number.end)), signed(number)] as const]
    : [0, 1, 2].map((count) => [countKey(text, count), ratio(count)] as const);
  for (const [key, exact] of forms) {
    const unit = readSpelling(key, scope);
    if (unit) return { exact, unit: settle(unit, scope) };
  }
  return undefined;
}

function readForms(text: string, scope: Scope): Amount {
  const clock = readClock(text, scope);
  if (clock) return clock;
  const number = scanNumber(text, 0, scope);
  if (!number)
    return (scope.locale && readLocalForm(text, scope)) ?? malformed(text, "does not start with a number");
  const rest = text.slice(number.end).trimStart();
  // Of all units only "1/s" and its like start with a digit.
  if (/^[.,:/^+-]* ?\d/.test(rest) && !/^1\/\D|^\/ ?10+ ?\D/.test(rest)) malformed(text);
  if (!rest) return { exact: signed(number), unit: bareUnit(text, scope) };
  // A whole spelling comes first, since some have digits: "mmH2O".
  const mixed = /\d/.test(rest) && !isSpelling(rest, scope) && readMixed(text, number, scope);
  return mixed || { exact: signed(number), unit: readUnit(rest.replace(/^-(?=\p{L})/u, ""), scope, text) };
}

const isSpelling = (text: string, { table }: Scope): boolean => !!table.exact(text);

/** One measurement, as a person typed it. */
export function readAmount(input: string, scope: Scope): Amount {
  checkLength(input);
  const text = normalize(input);
  if (!text) fail("empty", "Enter a number and a unit.", input);
  const amount = attempt(() => readForms(text, scope));
  if (!(amount instanceof MeasurementError)) return amount;
  if (["invalid_number", "unknown_unit", "missing_unit"].includes(amount.code)) refuseShape(text);
  throw amount;
}
