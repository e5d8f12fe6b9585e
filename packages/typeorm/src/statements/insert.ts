import type { EntityMetadata, ObjectLiteral, QueryBuilder } from "typeorm";
import { propertiesOf } from "../model/marks.ts";
import type { Property } from "../model/property.ts";
import { checkPresent, checkRelations } from "./values.ts";

type Query = QueryBuilder<object>["expressionMap"];

const isFromSelect = (query: Query): boolean => "insertFromSelect" in query && !!query.insertFromSelect;

function completeColumns(query: Query, property: Property): void {
  const paths = property.columns.map(({ propertyPath }) => propertyPath);
  const listed = query.insertColumns.filter(
    (path) => path === property.anchor.propertyPath || paths.includes(path),
  );
  if (!listed.length || paths.every((path) => listed.includes(path))) return;
  if (isFromSelect(query))
    property.refuse(
      "invalid_operation",
      `To insert from a query, list and select all of ${paths.join(", ")}.`,
    );
  query.insertColumns = [...query.insertColumns, ...paths];
}

function completeOverwrite(query: Query, property: Property): void {
  const { onUpdate } = query;
  const { anchor, columns } = property;
  const names = columns.map(({ databaseName }) => databaseName);
  if (onUpdate?.columns?.some((name) => names.includes(name)))
    property.refuse(
      "invalid_operation",
      "orUpdate cannot set it from parameters. List it among the columns to overwrite.",
    );
  const isOurs = (name: string): boolean =>
    names.includes(name) ||
    (name === anchor.propertyPath && !anchor.entityMetadata.findColumnWithDatabaseName(name));
  if (onUpdate?.overwrite?.some(isOurs))
    query.onUpdate = {
      ...onUpdate,
      overwrite: [...onUpdate.overwrite.filter((name) => !isOurs(name)), ...names],
    };
}

/** An INSERT that lists one column of a measurement, to fill or to overwrite, lists them all. */
export function completeInsert(metadata: EntityMetadata, query: Query): void {
  const rows: ObjectLiteral[] = isFromSelect(query) ? [] : [query.valuesSet ?? []].flat();
  for (const property of propertiesOf(metadata)) {
    completeColumns(query, property);
    completeOverwrite(query, property);
    if (!property.anchor.isNullable && !metadata.relationsWithJoinColumns.length) continue;
    const { insertColumns } = query;
    const written = !insertColumns.length || insertColumns.includes(property.columns[0]?.propertyPath ?? "");
    for (const row of rows) {
      if (property.anchor.isNullable)
        checkPresent(property, metadata, written ? property.get(row) : undefined);
      checkRelations(property, metadata, row);
    }
  }
}
