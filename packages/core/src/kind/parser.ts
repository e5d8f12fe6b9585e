import { attempt, fail, MeasurementError, quote } from "../error.ts";
import { plainText } from "../format/format.ts";
import { checkLength, exceeded, MAX_DIGITS, MAX_LENGTH } from "../limits.ts";
import { convert } from "../measurement/arithmetic.ts";
import { isAmount } from "../measurement/operands.ts";
import { Quantity, quantity } from "../measurement/quantity.ts";
import { toExactText } from "../number/decimal.ts";
import { isSmall, type Rational, size } from "../number/rational.ts";
import { createReader, type Reader } from "../read/reader.ts";
import { notAllowed, wrongKind } from "../read/refusals.ts";
import { fits, isAllowed, isSameUnit } from "../read/scope.ts";
import { receive } from "../read/unit-text.ts";
import { type Amount, isUnit } from "../unit/unit.ts";
import { enforce } from "./constraints.ts";
import type { Rules } from "./options.ts";

export type Outcome = { success: true; data: Quantity } | { success: false; error: MeasurementError };

export type Parser = (input: unknown) => Quantity;

/** Own data properties only: no getter of the input runs, and no prototype is read. */
const field = (input: object, key: string): unknown => Object.getOwnPropertyDescriptor(input, key)?.value;

/** `{ value, unit }`, or a bare number. */
export function readFields(input: unknown, reader: Reader): Amount {
  if (typeof input === "number" || typeof input === "bigint") return reader.fields(input, undefined);
  if (input == null) fail("invalid_input", "Enter a number and a unit.");
  if (typeof input !== "object" || !Object.hasOwn(input, "value")) {
    fail("invalid_input", `Expected a number with a unit, not ${quote(input)}.`);
  }
  const extra = Object.keys(input).find((key) => key !== "value" && key !== "unit");
  if (extra !== undefined) fail("invalid_input", `Unexpected key ${quote(extra)} beside "value" and "unit".`);
  const unit = field(input, "unit") ?? "";
  if (typeof unit !== "string" && !isUnit(unit))
    fail("invalid_input", `The unit must be text, not ${quote(unit)}.`);
  return reader.fields(field(input, "value"), `${unit}`);
}

/** Whatever is accepted can be stored and read again. */
function checkStorable(value: Rational): void {
  if (size(value) > MAX_DIGITS) exceeded("The number of digits", MAX_LENGTH);
  checkLength(toExactText(value));
}

export function createParser({ scope, convertTo, constraints }: Rules): Parser {
  const { table, kind } = scope;
  const reader = createReader(scope);

  function admit(amount: Amount): Amount {
    const { unit } = amount;
    if (!fits(unit, scope)) wrongKind(plainText(amount), unit, scope);
    // What this parser gave out, it takes back.
    const allowed = isAllowed(unit, scope) || (convertTo && isSameUnit(unit, convertTo));
    if (!allowed || table.omits(unit)) notAllowed(unit, scope);
    return { exact: amount.exact, unit: receive(unit, scope) };
  }

  function read(input: unknown): Amount {
    try {
      return isAmount(input) ? admit(input) : readFields(input, reader);
    } catch (error) {
      // A Proxy can throw at any touch.
      if (error instanceof MeasurementError) throw error;
      return fail("invalid_input", "Expected a number with a unit, not an object that cannot be read.");
    }
  }

  return (input) => {
    try {
      const typed = typeof input === "string" ? reader.text(input) : read(input);
      const value = new Quantity(typed.exact, typed.unit);
      if (constraints.length) enforce(constraints, value, kind);
      const result = convertTo ? quantity(convert(value, convertTo)) : value;
      if (!isSmall(result.exact)) checkStorable(result.exact);
      return result;
    } catch (error) {
      throw error instanceof MeasurementError ? Object.assign(error, { input }) : error;
    }
  };
}

export function safely(parse: Parser, input: unknown): Outcome {
  const data = attempt(() => parse(input));
  return data instanceof MeasurementError ? { success: false, error: data } : { success: true, data };
}
