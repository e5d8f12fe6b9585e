import { isMeasurement, type Measurement } from "@measurand/core";
import type { FindOperator, ObjectLiteral, ValueTransformer } from "typeorm";
import { at, refuse } from "./errors.ts";

/** A column that measurements are compared with. */
export interface Comparable {
  /** `Product.weight` */
  readonly place: string;
  /** Whether the database's order is the order of the quantities. */
  readonly ordered: boolean;
  read(input: unknown): Measurement;
  parameter(measurement: Measurement): string;
}

const OPERAND: unique symbol = Symbol.for("measurand.typeorm.operand");

/**
 * A measurement on its way to a comparison. TypeORM overwrites the values of a find operator with what
 * a transformer returns, so this keeps the measurement, and the operator can be used again on any column.
 */
interface Operand {
  readonly [OPERAND]: Comparable;
  readonly measurement: Measurement;
}

const isOperand = (value: unknown): value is Operand =>
  typeof value === "object" && value !== null && OPERAND in value;

const isOperator = (value: unknown): value is FindOperator<unknown> =>
  (value as ObjectLiteral)["@instanceof"] === Symbol.for("FindOperator");

/** A transformer's `to`, for all that TypeORM passes to it: nothing, a value, the list of `Any`, or an operator. */
export function eachValue(convert: (input: unknown) => unknown): ValueTransformer["to"] {
  function to(input: unknown): unknown {
    if (input == null) return input;
    if (Array.isArray(input)) return input.map(to);
    if (!isOperator(input)) return convert(isOperand(input) ? input.measurement : input);
    input.transformValue({ to, from: to });
    return input;
  }
  return to;
}

/**
 * To find changes, TypeORM transforms the old value and the new in turn and compares them with `===`.
 * So a measurement identical to the one before gets the very same operand.
 */
export function operandsOf(column: Comparable): ValueTransformer["to"] {
  let last: Operand | undefined;
  return eachValue((input) => {
    if (last && last.measurement === input) return last;
    const measurement = at(column.place, () => column.read(input));
    if (!last?.measurement.isIdentical(measurement)) last = { [OPERAND]: column, measurement };
    return last;
  });
}

function resolve(value: unknown, name: string, sql: string): unknown {
  if (Array.isArray(value)) return value.map((item) => resolve(item, name, sql));
  if (isMeasurement(value))
    refuse(
      "invalid_input",
      `The parameter :${name} is a measurement, ${value}. Wrap it in toParameter().`,
      value,
    );
  if (!isOperand(value)) return value;
  const { [OPERAND]: column, measurement } = value;
  return at(column.place, () => {
    if (!column.ordered && new RegExp(`(?:[<>]=?|BETWEEN) :${name}\\b`).test(sql))
      refuse(
        "invalid_operation",
        "A text column cannot be searched by range. Use @MeasurementColumn.",
        measurement,
      );
    return column.parameter(measurement);
  });
}

/** A query's parameters, with each operand as its column holds it. A bare measurement would match nothing. */
export function resolveParameters(sql: string, parameters: ObjectLiteral): ObjectLiteral {
  let resolved = parameters;
  for (const name in parameters) {
    const value: unknown = parameters[name];
    if (typeof value !== "object" || value === null) continue;
    if (resolved === parameters) resolved = { ...parameters };
    resolved[name] = resolve(value, name, sql);
  }
  return resolved;
}
