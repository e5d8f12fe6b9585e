// What TypeORM's schema builder leaves out on MariaDB: checks, and refusing to invent values for existing rows.
import type { EntityMetadata, QueryRunner } from "typeorm";
import { Query } from "typeorm/driver/Query.js";
import { CHECK_NAME } from "../binding/schema.ts";
import { propertiesOf } from "../model/marks.ts";

/** `executeQueries` sends the first list, or keeps both if a migration is being generated. */
type Runner = QueryRunner & { executeQueries(up: Query[], down: Query[]): Promise<void> };

const MAX_NAME = 64;

function alterer(runner: Runner, { tablePath }: EntityMetadata) {
  const { driver } = runner.connection;
  const table = tablePath
    .split(".")
    .map((part) => driver.escape(part))
    .join(".");
  return {
    add: (name: string, sql: string): Query =>
      new Query(`ALTER TABLE ${table} ADD CONSTRAINT ${driver.escape(name)} CHECK (${sql})`),
    drop: (name: string): Query => new Query(`ALTER TABLE ${table} DROP CONSTRAINT ${driver.escape(name)}`),
  };
}

/**
 * MariaDB would give the rows that exist "" in a new required column, where other databases refuse. A check
 * that no row meets refuses too, before anything has changed, and in a generated migration as well.
 */
async function guardRows(runner: Runner, metadata: EntityMetadata): Promise<void> {
  const { add, drop } = alterer(runner, metadata);
  for (const { anchor, declared, fields } of propertiesOf(metadata)) {
    if (anchor.isNullable || declared.default) continue;
    if (await runner.hasColumn(metadata.tablePath, fields[0].form.names.value)) continue;
    if (!(await runner.hasTable(metadata.tablePath))) return;
    const name = `${anchor.propertyPath} needs a default, as the table has rows`.slice(-MAX_NAME);
    await runner.executeQueries([add(name, "FALSE"), drop(name)], []);
  }
}

async function dropOldChecks(runner: Runner, metadata: EntityMetadata): Promise<string[]> {
  const where = "WHERE CONSTRAINT_SCHEMA = COALESCE(?, DATABASE()) AND TABLE_NAME = ?";
  const table = [metadata.database ?? null, metadata.tableName];
  const listed: { name: string }[] = await runner.query(
    `SELECT CONSTRAINT_NAME AS name FROM information_schema.TABLE_CONSTRAINTS ${where} AND CONSTRAINT_TYPE = 'CHECK'`,
    table,
  );
  const existing = listed.map(({ name }) => name).filter((name) => CHECK_NAME.test(name));
  const { add, drop } = alterer(runner, metadata);
  for (const name of existing.filter((each) => !metadata.checks.some((check) => check.name === each))) {
    const [{ clause }] = await runner.query(
      `SELECT CHECK_CLAUSE AS clause FROM information_schema.CHECK_CONSTRAINTS ${where} AND CONSTRAINT_NAME = ?`,
      [...table, name],
    );
    await runner.executeQueries([drop(name)], [add(name, clause)]);
  }
  return existing;
}

/** Runs `build`, which brings the tables up to date, with those steps around it. */
export async function aroundSchemaBuild(queryRunner: QueryRunner, build: () => Promise<void>): Promise<void> {
  const runner = queryRunner as Runner;
  const tables = runner.connection.entityMetadatas.filter(
    ({ synchronize, tableType }) => synchronize && (tableType === "regular" || tableType === "closure"),
  );
  for (const metadata of tables) await guardRows(runner, metadata);
  const existing = new Map<EntityMetadata, string[]>();
  for (const metadata of tables) existing.set(metadata, await dropOldChecks(runner, metadata));
  await build();
  for (const [metadata, names] of existing) {
    const { add, drop } = alterer(runner, metadata);
    for (const { name, expression } of metadata.checks) {
      if (CHECK_NAME.test(name) && !names.includes(name))
        await runner.executeQueries([add(name, expression)], [drop(name)]);
    }
  }
}
