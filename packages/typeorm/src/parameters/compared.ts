// Parameters in SQL of the user's own, or of a library's: `where("p.weight < :w", { w: "500 g" })`.
import { isMeasurement, type Measurement } from "@measurand/core";
import { at, refuse } from "@measurand/sql/adapter";
import type { ObjectLiteral } from "typeorm";
import { type Comparable, isOperand } from "../model/operand.ts";
import { shared } from "../model/shared.ts";
import { type Catalog, columnFinder, type Measured } from "./columns.ts";
import { checkOrdered, USE_TO_PARAMETER } from "./operands.ts";
import { comparisonAt, tokensOf } from "./tokens.ts";

const NUMBER = /^\s*[-+]?(?:(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?|Infinity)\s*$/i;

/** Within a DECIMAL(65, 30). */
const CASTABLE = /^-?\d{1,35}(?:\.\d{1,30})?$/;

/** Among a builder's parameters: the measurements behind the texts that `toParameter` gave for a base column. */
const IN_BASE: unique symbol = Symbol.for("measurand.typeorm.inBase");

type Parameters = ObjectLiteral & { [IN_BASE]?: ReadonlyMap<string, Measurement> };

/** Plain text cannot say where it came from, so that is noted as it is set. */
export function noteParameter(parameters: Parameters, value: unknown): void {
  const { inBase } = shared();
  for (const text of inBase.size ? [value].flat() : []) {
    const measurement = inBase.get(text as string);
    if (measurement) parameters[IN_BASE] = new Map(parameters[IN_BASE]).set(text as string, measurement);
  }
}

const mayBeMeasurement = (value: unknown): boolean =>
  typeof value === "string" ||
  isMeasurement(value) ||
  (Array.isArray(value)
    ? value.some(mayBeMeasurement)
    : typeof value === "object" && value !== null && "unit" in value && !isOperand(value));

function isReadable(column: Comparable, value: unknown): boolean {
  try {
    return !!column.read(value);
  } catch {
    return false;
  }
}

/** One value as a column holds it. A number is in the column's unit already, and a text column takes text as it is. */
function textFor(column: Comparable, value: unknown, relation: string, given: Parameters): unknown {
  if (!mayBeMeasurement(value) || (typeof value === "string" && column.holds === "text")) return value;
  return at(column.place, () => {
    if (typeof value !== "string" || !NUMBER.test(value)) {
      checkOrdered(column, /^([<>]=?|BETWEEN)$/.test(relation), value);
      return column.parameter(column.read(value));
    }
    const origin = column.holds === "number" && given[IN_BASE]?.get(value);
    if (origin && isReadable(column, origin) && column.parameter(column.read(origin)) !== value)
      refuse(
        "invalid_input",
        `toParameter gave ${value} for ${origin}, but this column has another unit. Pass the measurement itself.`,
        origin,
      );
    return value;
  });
}

function valueFor(
  { columns, plain }: Measured,
  value: unknown,
  relation: string,
  given: Parameters,
): unknown {
  const texts = plain ? new Set(columns.map((column) => textFor(column, value, relation, given))) : undefined;
  if (texts?.size === 1) return [...texts][0];
  const isNumber = typeof value === "string" && NUMBER.test(value);
  if (isNumber || !mayBeMeasurement(value)) return value;
  const meant = columns.find((column) => column.holds !== "text" && isReadable(column, value));
  if (!meant) return value;
  return refuse(
    "invalid_input",
    `${meant.place}: The unit of what is compared with ${value} is not known. ${USE_TO_PARAMETER}`,
    value,
  );
}

/** A query in which each parameter that is compared with a measurement column is as that column holds it. */
export function resolveCompared(
  sql: string,
  given: Parameters,
  catalog: Catalog,
): [sql: string, parameters: ObjectLiteral] {
  // TypeORM's own parameters have been through the columns' transformers.
  const isOpen = (name: string): boolean => !name.startsWith("orm_") && mayBeMeasurement(given[name]);
  if (!/:(?!orm_)[\w.]/.test(sql) || !Object.keys(given).some(isOpen) || !catalog.mention.test(sql))
    return [sql, given];
  const tokens = tokensOf(sql);
  const columnsIn = columnFinder(tokens, catalog);
  const parameters = { ...given };
  let [written, end, count] = ["", 0, 0];

  for (const [n, { type, name, text, start }] of tokens.entries()) {
    const comparison = type === "parameter" && isOpen(name) && comparisonAt(tokens, n);
    if (!comparison) continue;
    const measured = columnsIn(comparison.operand);
    if (!measured.columns.length) continue;
    const resolve = (value: unknown): unknown => valueFor(measured, value, comparison.relation, given);
    // One parameter may be compared with several columns, so each use gets its own.
    const mark = (value: unknown): string => {
      const key = `orm_measured_${count++}`;
      parameters[key] = value;
      const castable = typeof value === "string" && CASTABLE.test(value);
      const cast = castable && measured.columns.find((column) => column.holds !== "text")?.castOf(value);
      return cast ? `CAST(:${key} AS ${cast})` : `:${key}`;
    };
    const values = [given[name]].flat().map(resolve);
    const isArray = Array.isArray(given[name]) && comparison.relation !== "IN" && !text.startsWith(":...");
    written += sql.slice(end, start) + (isArray ? mark(values) : values.map(mark).join(", "));
    end = start + text.length;
  }
  return [written + sql.slice(end), parameters];
}
