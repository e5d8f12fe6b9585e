// Two ways to change rows by what they hold, with no other writer in between.
import { eachPart, PARTS, type Row, refuse, type Stored } from "@measurand/sql/adapter";
import type { Brackets, EntityManager, ObjectLiteral, SelectQueryBuilder, UpdateQueryBuilder } from "typeorm";
import { EACH_COLUMN } from "../binding/accessors.ts";
import { typeOf } from "../binding/capacity.ts";
import type { Field } from "../model/field.ts";
import type { Column } from "../model/metadata.ts";

declare const setTimeout: (action: (value: unknown) => void, delay: number) => unknown;

/** One call of `increment`. */
export interface Change {
  readonly field: Field;
  /** The rows that meet the conditions and have a value. */
  select(manager: EntityManager): SelectQueryBuilder<ObjectLiteral>;
  update(manager: EntityManager, value: unknown): UpdateQueryBuilder<ObjectLiteral>;
  readonly where: Brackets;
  /** The new columns of a row, which has `m_value` and `m_unit`. It refuses what breaks a constraint. */
  add(row: Row): Stored;
}

export const ALIAS = "m_row";

/** Far more than other writers can cause, given the random waits between. */
const MAX_ATTEMPTS = 200;

/** The rows stay locked from the read to the end of the transaction. */
export function underLock(outer: EntityManager, { field, select, update, add }: Change): Promise<number> {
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
export async function bySwapping(
  manager: EntityManager,
  { field, select, update, where, add }: Change,
): Promise<number> {
  const { dialect, names } = field.form;
  const textOf = (table: string): string =>
    `${table}${dialect.quote(names.unit)} || ' ' || ${table}${dialect.quote(names.value)}`;
  const old = textOf(`${dialect.quote(ALIAS)}.`);
  // Not in a WITH: the sqlite3 driver counts the changes of a statement only if it starts with UPDATE.
  const sums =
    `(SELECT m_json.key AS m_old, ${PARTS.map((part) => `json_extract(m_json.value, '$.${part}') AS m_${part}`).join(", ")}` +
    " FROM json_each(:orm_sums) m_json LIMIT -1) m_sums";
  // The outer table of one row leads the planner to index the sums, once, rather than scan them for each row.
  const lookUp = eachPart(
    (part) => () => `(SELECT m_${part} FROM json_each('[0]') CROSS JOIN ${sums} WHERE m_old = ${textOf("")})`,
  );

  for (let attempt = 1; attempt <= MAX_ATTEMPTS; attempt++) {
    const rows = await select(manager).addSelect(old, "m_old").distinct().getRawMany<Row>();
    const changes = rows.map((row) => [row.m_old, add(row)] as const);
    const [first, second] = changes;
    if (!first) return 0;
    const value = second ? Object.assign(() => "", { [EACH_COLUMN]: lookUp }) : first[1].measurement;
    const unforeseen = select(manager).andWhere(`${old} NOT IN (SELECT m_old FROM ${sums})`);
    const texts = changes.map(([text, stored]) => [text, eachPart((part) => stored[part])]);
    const { affected } = await update(manager, value)
      .setParameters({ ...unforeseen.getParameters(), orm_sums: JSON.stringify(Object.fromEntries(texts)) })
      .where(where)
      .andWhere(`${textOf("")} IS NOT NULL AND NOT EXISTS (${unforeseen.getQuery()})`)
      .execute();
    if (affected !== 0) return affected ?? rows.length;
    await new Promise((resume) => setTimeout(resume, Math.random() * attempt));
  }
  return refuse("limit_exceeded", `${field.place}: The rows changed under each of ${MAX_ATTEMPTS} attempts.`);
}
