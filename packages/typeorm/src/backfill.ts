import type { DataSource, Driver, EntityManager, EntityTarget, ObjectLiteral } from "typeorm";
import type { Dialect } from "./dialect.ts";
import { at, refuse } from "./errors.ts";
import type { Field } from "./field.ts";
import { type Column, fieldAt } from "./marks.ts";
import type { MeasurementPath } from "./paths.ts";

export interface BackfillOptions {
  /** The most rows that one statement updates; 500 by default, and never more than 1,000. */
  readonly batchSize?: number | undefined;
  /** Also rewrites the rows that have a base, as after a change to a unit's definition. */
  readonly recompute?: boolean | undefined;
}

// A statement tests each of its rows against each of its values, so larger ones are slower.
const MAX_BATCH = 1000;

type Row = Readonly<Record<string, unknown>>;

/** A key in a form that, as a parameter, compares as the column sorts. */
function keyExpression(column: Column, name: string, driver: Driver, dialect: Dialect): string {
  const type = driver.normalizeType(column);
  if (/binary|blob/.test(type)) return name;
  // MariaDB sorts an enum by position, but compares it with text alphabetically.
  if (type === "enum" && dialect.name === "MariaDB") return `${name} + 0`;
  // A date or a big integer would lose digits on its way through JavaScript.
  return dialect.text(name);
}

/** The two statements of a batch. They go by column names, so no listener runs and no version or date changes. */
function batches(manager: EntityManager, field: Field, recompute: boolean) {
  const { driver } = manager.connection;
  const { columns, dialect } = field;
  const { tablePath, primaryColumns, updateDateColumn } = columns.base.entityMetadata;
  const table = tablePath
    .split(".")
    .map((part) => driver.escape(part))
    .join(".");
  const name = (column: Column): string => `${table}.${driver.escape(column.databaseName)}`;
  const [value, unit, base] = [
    dialect.verbatim(name(columns.value)),
    dialect.verbatim(name(columns.unit)),
    name(columns.base),
  ];
  const keys = primaryColumns.map(name).join(", ");
  const pending = `(${value} IS NOT NULL OR ${unit} IS NOT NULL)${recompute ? "" : ` AND ${base} IS NULL`}`;
  const keyTexts = primaryColumns.map(
    (column, n) => `${keyExpression(column, name(column), driver, dialect)} AS m_key_${n}`,
  );

  function run(write: (parameter: (value: unknown) => string) => string): Promise<Row[]> {
    const parameters: unknown[] = [];
    const sql = write((given) => driver.createParameter("", parameters.push(given) - 1));
    return manager.query(sql, parameters);
  }
  const keyOf = (row: Row): unknown[] => primaryColumns.map((_, n) => row[`m_key_${n}`]);
  const beside = (sign: string, row: Row | undefined, parameter: (value: unknown) => string): string =>
    row ? ` AND (${keys}) ${sign} (${keyOf(row).map(parameter).join(", ")})` : "";

  function baseOf(row: Row): string {
    const key = (): Row =>
      Object.fromEntries(primaryColumns.map((column, n) => [column.propertyPath, keyOf(row)[n]]));
    const measurement = field.load(row.m_value, row.m_unit, false, key);
    return at(`${field.place}: Cannot fill the row ${JSON.stringify(key())}`, () =>
      field.parameter(measurement as never),
    );
  }

  return {
    next: (after: Row | undefined, size: number): Promise<Row[]> =>
      run(
        (parameter) =>
          `SELECT ${keyTexts.join(", ")}, ${value} AS m_value, ${unit} AS m_unit FROM ${table}` +
          ` WHERE ${pending}${beside(">", after, parameter)} ORDER BY ${keys} LIMIT ${size}`,
      ),
    // It goes by value and unit, not by key, so a row that changed meanwhile gets no stale base.
    fill: (after: Row | undefined, rows: readonly Row[]): Promise<unknown> =>
      run((parameter) => {
        const distinct = new Map(rows.map((row) => [JSON.stringify([row.m_value, row.m_unit]), row]));
        const cases = [...distinct.values()].map(
          (row) =>
            `WHEN ${value} = ${parameter(row.m_value)} AND ${unit} = ${parameter(row.m_unit)} THEN ${parameter(baseOf(row))}`,
        );
        // Else MariaDB's ON UPDATE would set the date.
        const date = updateDateColumn
          ? `, ${driver.escape(updateDateColumn.databaseName)} = ${name(updateDateColumn)}`
          : "";
        return (
          `UPDATE ${table} SET ${driver.escape(columns.base.databaseName)} = CASE ${cases.join(" ")} ELSE ${base} END${date}` +
          ` WHERE ${pending}${beside(">", after, parameter)}${beside("<=", rows.at(-1), parameter)}`
        );
      }),
  };
}

/**
 * Fills the base column of the rows that have only a value and a unit, in batches, and changes nothing else.
 * It stops at a row that it cannot read, and can be run again. In a migration, give it `queryRunner.manager`.
 */
export async function backfill<Entity extends ObjectLiteral>(
  source: DataSource | EntityManager,
  entity: EntityTarget<Entity>,
  property: MeasurementPath<Entity>,
  { batchSize = 500, recompute = false, ...unknown }: BackfillOptions = {},
): Promise<{ readonly updated: number }> {
  const manager = "manager" in source ? source.manager : source;
  const field = fieldAt(manager.connection.getMetadata(entity), property);
  for (const name of Object.keys(unknown))
    refuse("invalid_definition", `Invalid option "${name}": there is no such option.`, unknown);
  if (!Number.isInteger(batchSize) || batchSize < 1)
    refuse(
      "invalid_definition",
      'Invalid option "batchSize": expected a whole number above zero.',
      batchSize,
    );
  if (typeof recompute !== "boolean")
    refuse("invalid_definition", 'Invalid option "recompute": expected true or false.', recompute);

  const { next, fill } = batches(manager, field, recompute);
  let updated = 0;
  for (let after: Row | undefined; ; ) {
    const rows = await next(after, Math.min(batchSize, MAX_BATCH));
    if (!rows.length) return { updated };
    await fill(after, rows);
    updated += rows.length;
    after = rows.at(-1);
  }
}
