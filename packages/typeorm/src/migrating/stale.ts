import { staleKeys } from "@measurand/sql/adapter";
import type { DataSource, EntityManager, EntityTarget, ObjectLiteral } from "typeorm";
import type { MeasurementPath } from "../querying/paths.ts";
import { type MeasurementTable, onTarget } from "./target.ts";

/**
 * The keys of the rows whose base is missing or wrong, or that cannot be read, in the order of the keys. A key is
 * a plain value, or an object if it has several columns. It changes nothing; `backfill` with `recompute` does.
 */
export function findStale(source: DataSource | EntityManager, table: MeasurementTable): Promise<unknown[]>;
/** The same, for an entity's property. */
export function findStale<Entity extends ObjectLiteral>(
  source: DataSource | EntityManager,
  entity: EntityTarget<Entity>,
  property: MeasurementPath<Entity>,
): Promise<unknown[]>;
export function findStale(source: DataSource | EntityManager, ...args: unknown[]): Promise<unknown[]> {
  return onTarget(source, args, async ({ access, form, idOf }) =>
    (await staleKeys(access, form)).map((key) => idOf(key as ObjectLiteral)),
  );
}
