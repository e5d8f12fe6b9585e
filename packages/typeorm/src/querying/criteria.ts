import { FindOperator, InstanceChecker } from "typeorm";

const isNested = (where: unknown): where is object =>
  Array.isArray(where) ||
  (typeof where === "object" &&
    where !== null &&
    [Object.prototype, null].includes(Object.getPrototypeOf(where)));

/** Whether conditions are missing at any level, which some versions of TypeORM take to mean every row. */
export function isLoose(where: unknown): boolean {
  if (!isNested(where)) return where == null;
  const conditions = Object.values(where);
  return !conditions.length || conditions.some(isLoose);
}

/** Conditions to use once. TypeORM runs a column's transformer on an operator in place, and again at each use. */
export function copyOf(where: unknown): unknown {
  if (InstanceChecker.isFindOperator(where)) {
    const { type, child, value, useParameter, multipleParameters, getSql, objectLiteralParameters } = where;
    return new FindOperator(
      type,
      copyOf(child ?? value),
      useParameter,
      multipleParameters,
      getSql,
      objectLiteralParameters,
    );
  }
  if (!isNested(where)) return where;
  if (Array.isArray(where)) return where.map(copyOf);
  return Object.fromEntries(Object.entries(where).map(([key, condition]) => [key, copyOf(condition)]));
}
