import { isMeasurement, type Measurement } from "@measurand/core";
import { InstanceChecker, type ObjectLiteral, type ValueTransformer } from "typeorm";
import { at, refuse } from "./errors.ts";

/** A column that measurements are compared with. */
export interface Comparable {
  /** `Product.weight` */
  readonly place: string;
  /** Whether the database's order is the order of the quantities. */
  readonly ordered: boolean;
  read(input: unknown): Measurement;
  parameter(measurement: Measurement): string;
  /** The type to cast that text to, where the database would not otherwise compare it exactly. */
  castOf(parameter: string): string | undefined;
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

/** A transformer's `to`, for all that TypeORM passes to it: nothing, a value, the list of `Any`, or an operator. */
export function eachValue(convert: (input: unknown) => unknown): ValueTransformer["to"] {
  function to(input: unknown): unknown {
    if (input == null || typeof input === "function") return input;
    if (Array.isArray(input)) return input.map(to);
    if (!InstanceChecker.isFindOperator(input)) return convert(isOperand(input) ? input.measurement : input);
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

/** A query with each operand as its column holds it. A bare measurement, which would match nothing, is refused. */
export function resolveOperands(sql: string, given: ObjectLiteral): [sql: string, parameters: ObjectLiteral] {
  let parameters = given;
  const casts = new Map<string, string>();
  for (const name in given) {
    const value: unknown = given[name];
    if (typeof value !== "object" || value === null) continue;
    if (parameters === given) parameters = { ...given };
    parameters[name] = resolve(value, name, sql);
    const type = isOperand(value) && value[OPERAND].castOf(parameters[name]);
    if (type) casts.set(`:${name}`, `CAST(:${name} AS ${type})`);
  }
  return [casts.size ? sql.replace(/:[\w.]+/g, (name) => casts.get(name) ?? name) : sql, parameters];
}
