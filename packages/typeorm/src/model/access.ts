import type { TableAccess } from "@measurand/sql/adapter";
import type { EntityManager, EntityMetadata } from "typeorm";
import { OrmUtils } from "typeorm/util/OrmUtils.js";

/** An entity's table, for statements that go by column names: no listener runs, and no version or date changes. */
export function accessTo(manager: EntityManager, { tablePath, primaryColumns }: EntityMetadata): TableAccess {
  const { driver } = manager.connection;
  return {
    path: tablePath.split("."),
    keys: primaryColumns.map(({ databaseName }) => databaseName),
    query: (sql, parameters) => manager.query(sql, parameters),
    keyOf: (values) =>
      OrmUtils.mergeDeep(
        {},
        ...primaryColumns.map((column, n) =>
          column.createValueMap(driver.prepareHydratedValue(values[n], column)),
        ),
      ),
  };
}
