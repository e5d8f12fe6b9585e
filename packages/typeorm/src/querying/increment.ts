import type { Measurement } from "@measurand/core";
import { adder, at, eachPart, type Row, refuse, type Stored } from "@measurand/sql/adapter";
import {
  Brackets,
  type EntityManager,
  type FindOptionsWhere,
  InstanceChecker,
  type ObjectLiteral,
  type Repository,
  type SelectQueryBuilder,
  type UpdateQueryBuilder,
} from "typeorm";
import { EACH_COLUMN } from "../binding/accessors.ts";
import { typeOf } from "../binding/capacity.ts";
import type { Field } from "../model/field.ts";
import { fieldAt } from "../model/marks.ts";
import type { Column } from "../model/metadata.ts";
import type { MeasurementAt, MeasurementPath } from "./paths.ts";

/** What can be added to `M`: for a temperature, a difference. */
type Amount<M extends Measurement> =
  | Measurement<M["kind"] extends "Temperature" ? "Temperature" | "TemperatureDifference" : M["kind"]>
  | string
  | { readonly value: string | number; readonly unit: string };

/** One call of `increment`. */
interface Change {
  readonly field: Field;
  /** The rows that meet the conditions and have a value. */
  select(manager: EntityManager): SelectQueryBuilder<ObjectLiteral>;
  update(manager: EntityManager, value: unknown): UpdateQueryBuilder<ObjectLiteral>;
  readonly where: Brackets;
  /** The new columns of a row, which has `m_value` and `m_unit`. It refuses what breaks a constraint. */
  add(row: Row): Stored;
}

const ALIAS = "m_row";

/** Far more than writers in other processes can cause, with the waits between. */
const MAX_ATTEMPTS = 200;

/** The rows stay locked from the read to the end of the transaction. */
function underLock(outer: EntityManager, { field, select, update, add }: Change): Promise<number> {
  const { dialect } = field.form;
  const { driver } = outer.connection;
  const keys = field.columns.base.entityMetadata.primaryColumns;
  const nameOf = ({ databaseName }: Column): string => dialect.quote(databaseName);

  async function run(manager: EntityManager): Promise<number> {
    // PostgreSQL's weaker lock lets other transactions insert rows that refer to these.
    const query = select(manager).setLock(
      dialect.name === "PostgreSQL" ? "for_no_key_update" : "pessimistic_write",
    );
    for (const [n, key] of keys.entries()) {
      const column = `${dialect.quote(ALIAS)}.${nameOf(key)}`;
      // As text, a date or a big integer keeps its digits. In one order, two calls cannot lock each other out.
      query.addSelect(/binary|blob/.test(typeOf(key, driver)) ? column : dialect.whole(column), `m_key_${n}`);
      query.addOrderBy(`${ALIAS}.${key.propertyPath}`);
    }
    const rows = await query.getRawMany<Row>();
    const changes = rows.map((row) => [row, add(row)] as const);
    const byKey = keys.map((key, n) => `${nameOf(key)} = :orm_key_${n}`).join(" AND ");
    let affected = 0;
    for (const [row, { measurement }] of changes) {
      const parameters = Object.fromEntries(keys.map((_, n) => [`orm_key_${n}`, row[`m_key_${n}`]]));
      affected += (await update(manager, measurement).where(byKey, parameters).execute()).affected ?? 0;
    }
    return affected;
  }
  return outer.queryRunner?.isTransactionActive ? run(outer) : outer.transaction(run);
}

/**
 * SQLite has no locks on rows, and TypeORM gives all callers one connection, so a transaction would not keep
 * them apart. One statement swaps each value that was read for its sum, unless any row has another by now.
 */
async function bySwapping(
  manager: EntityManager,
  { field, select, update, where, add }: Change,
): Promise<number> {
  const { dialect, names } = field.form;
  const textOf = (table: string): string =>
    `${table}${dialect.quote(names.unit)} || ' ' || ${table}${dialect.quote(names.value)}`;
  const old = textOf(`${dialect.quote(ALIAS)}.`);
  const sums =
    "SELECT key AS m_old, json_extract(value, '$.value') AS m_value, json_extract(value, '$.unit') AS m_unit," +
    " json_extract(value, '$.base') AS m_base FROM json_each(:orm_sums) LIMIT -1";
  const lookUp = eachPart((part) => () => `(SELECT m_${part} FROM m_sums WHERE m_old = ${textOf("")})`);

  for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
    const rows = await select(manager).addSelect(old, "m_old").distinct().getRawMany<Row>();
    const changes = rows.map((row) => [row.m_old, add(row)] as const);
    const [first, second] = changes;
    if (!first) return 0;
    const value = second ? Object.assign(() => "", { [EACH_COLUMN]: lookUp }) : first[1].measurement;
    const unforeseen = select(manager).andWhere(`${old} NOT IN (SELECT m_old FROM m_sums)`);
    const texts = changes.map(([text, stored]) => [text, eachPart((part) => stored[part])]);
    const { affected } = await update(manager, value)
      .addCommonTableExpression(sums, "m_sums")
      .setParameters({ ...unforeseen.getParameters(), orm_sums: JSON.stringify(Object.fromEntries(texts)) })
      .where(where)
      .andWhere(`${textOf("")} IS NOT NULL AND NOT EXISTS (${unforeseen.getQuery()})`)
      .execute();
    if (affected) return affected;
    await new Promise((resume) => setTimeout(resume, Math.random() * attempt));
  }
  return refuse("limit_exceeded", `${field.place}: The rows changed under each of ${MAX_ATTEMPTS} attempts.`);
}

declare const setTimeout: (action: (value: unknown) => void, delay: number) => unknown;

/** Whether conditions are missing at any level, which some versions of TypeORM take to mean every row. */
function isLoose(where: unknown): boolean {
  if (where == null) return true;
  const isPlain = typeof where === "object" && Object.getPrototypeOf(where) === Object.prototype;
  if (InstanceChecker.isFindOperator(where) || !(isPlain || Array.isArray(where))) return false;
  const conditions = Object.values(where);
  return !conditions.length || conditions.some(isLoose);
}

/**
 * Adds an amount, which may be negative, to a measurement in each row that meets the conditions: atomically,
 * exactly, and in the row's own unit. If any row would break a constraint it throws, and none changes.
 * Rows with no value stay so, and are not counted in `affected`.
 */
export async function increment<Entity extends ObjectLiteral, Path extends MeasurementPath<Entity>>(
  repository: Repository<Entity>,
  where: FindOptionsWhere<Entity> | FindOptionsWhere<Entity>[],
  property: Path,
  amount: NoInfer<Amount<MeasurementAt<Entity, Path>>>,
): Promise<{ readonly affected: number }> {
  const { metadata, manager, target } = repository;
  const field = fieldAt(metadata, property);
  const { form, columns, place } = field;
  const faulty = (why: string, input?: unknown): never =>
    refuse("invalid_operation", `${place}: ${why}`, input);
  if (field.key) faulty("A part cannot change alone. Save the whole.");
  if (!columns.base.isUpdate || !metadata.primaryColumns.length) faulty("It cannot be updated.");
  if (typeof where !== "object" || isLoose(where))
    faulty("Expected conditions such as { id: 1 }, with none undefined, null or empty.", where);
  const add = at(place, () => adder(form, amount));
  const conditions = new Brackets((query) => query.where(where));
  const [value, unit] = [`${ALIAS}.${columns.value.propertyPath}`, `${ALIAS}.${columns.unit.propertyPath}`];

  const change: Change = {
    field,
    where: conditions,
    select: (each) =>
      each
        .createQueryBuilder(target, ALIAS)
        .select(value, "m_value")
        .addSelect(unit, "m_unit")
        .withDeleted()
        .setOption("disable-global-order")
        .where(conditions)
        .andWhere(`(${value} IS NOT NULL OR ${unit} IS NOT NULL)`) as SelectQueryBuilder<ObjectLiteral>,
    update: (each, next) =>
      each.createQueryBuilder().update<ObjectLiteral>(target).set(columns.base.createValueMap(next)),
    add: (row) => at(place, () => add(row.m_value, row.m_unit)),
  };
  return { affected: await (form.dialect.name === "SQLite" ? bySwapping : underLock)(manager, change) };
}
