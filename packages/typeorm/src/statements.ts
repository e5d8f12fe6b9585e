import type { EntityMetadata, ObjectLiteral, QueryBuilder } from "typeorm";
import type { Subject } from "typeorm/persistence/Subject.js";
import { holderOf, IN_STEP } from "./accessors.ts";
import type { Field } from "./field.ts";
import { bindingOf, type Column, fieldsOf, PARTS } from "./marks.ts";

type Query = QueryBuilder<ObjectLiteral>["expressionMap"];

const mainFields = ({ mainAlias }: Query): Field[] =>
  mainAlias?.hasMetadata ? fieldsOf(mainAlias.metadata) : [];

const namesOf = (field: Field, key: "databaseName" | "propertyPath"): string[] =>
  PARTS.map((part) => field.columns[part][key]);

/** A query for entities that selects a measurement also selects its value and unit. */
export function completeSelect({ aliases, selects }: Query): void {
  const has = (selection: string): boolean =>
    selects.some((each) => each.selection === selection && !each.aliasName);
  for (const alias of aliases) {
    for (const { columns } of alias.hasMetadata ? fieldsOf(alias.metadata) : []) {
      const path = (column: Column): string => `${alias.name}.${column.propertyPath}`;
      for (const selection of [path(columns.value), path(columns.unit)]) {
        // Selecting a column under another name takes it out of the whole entity.
        const renamed = has(alias.name) && selects.some((each) => each.selection === selection);
        if ((renamed || has(path(columns.base))) && !has(selection)) selects.push({ selection });
      }
    }
  }
}

/** A copy of `values` down to the object that holds the column's property, which `change` may then alter. */
function amend(
  values: ObjectLiteral,
  column: Column,
  change: (holder: ObjectLiteral) => void,
): ObjectLiteral {
  const copy = { ...values };
  let holder = copy;
  for (const name of column.embeddedMetadata?.parentPropertyNames ?? [])
    holder = holder[name] = { ...holder[name] };
  change(holder);
  return copy;
}

/** An UPDATE that sets a measurement sets all three of its columns. */
export function completeUpdate(query: Query, given: ObjectLiteral): ObjectLiteral {
  let values = given;
  for (const field of mainFields(query)) {
    const { base, value, unit } = field.columns;
    // TypeORM would find the column by such a key, but not its value, and set it to NULL.
    if (base.embeddedMetadata && namesOf(field, "propertyPath").some((path) => path in given))
      field.refuse(
        "invalid_operation",
        "Give an embedded property as a nested object, not as a path.",
        given,
      );
    // Reading these two refuses SQL expressions, and values given for them alone.
    const [input] = [value.getEntityValue(given), unit.getEntityValue(given)];
    if (!Object.hasOwn(holderOf(base, given) ?? {}, base.propertyName)) continue;
    values = amend(values, base, (holder) => {
      if (input === undefined) delete holder[base.propertyName];
      else holder[value.propertyName] = holder[unit.propertyName] = IN_STEP;
    });
  }
  return values;
}

/** An INSERT that lists one column of a measurement, to fill or to overwrite, lists all three. */
export function completeInsert(query: Query): void {
  for (const field of mainFields(query)) {
    const paths = namesOf(field, "propertyPath");
    const listed = paths.filter((path) => query.insertColumns.includes(path));
    if (listed.length && listed.length < paths.length) {
      if ("insertFromSelect" in query && query.insertFromSelect)
        field.refuse(
          "invalid_operation",
          `To insert from a query, list and select all of ${paths.join(", ")}.`,
        );
      query.insertColumns = [...query.insertColumns, ...paths];
    }

    const { onUpdate } = query;
    const names = namesOf(field, "databaseName");
    if (onUpdate?.columns?.some((name) => names.includes(name)))
      field.refuse(
        "invalid_operation",
        "orUpdate cannot set it from parameters. List it among the columns to overwrite.",
      );
    const { propertyPath, entityMetadata } = field.columns.base;
    const isOurs = (name: string): boolean =>
      names.includes(name) || (name === propertyPath && !entityMetadata.findColumnWithDatabaseName(name));
    if (onUpdate?.overwrite?.some(isOurs))
      query.onUpdate = {
        ...onUpdate,
        overwrite: [...onUpdate.overwrite.filter((name) => !isOurs(name)), ...names],
      };
  }
}

/** Checks all that one `save` will write before it writes any, and leaves the entities with what is stored. */
export function checkSubjects(subjects: readonly Subject[]): void {
  for (const { entity, metadata, changeMaps, mustBeInserted } of subjects) {
    if (!entity) continue;
    for (const column of metadata.columns) {
      const binding = bindingOf(column);
      if (!binding || (binding.field && binding.field.columns.base !== column)) continue;
      const changed = changeMaps.some((change) => change.column === column);
      if (mustBeInserted ? !column.isInsert : !changed || !column.isUpdate) continue;
      const input: unknown = column.getEntityValue(entity);
      const checked = binding.check(input);
      if (checked !== input) column.setEntityValue(entity, checked);
    }
  }
}

/** The columns of a RETURNING clause, which TypeORM merges into the inserted object without transforming them. */
export function readReturned(metadata: EntityMetadata, returned: ObjectLiteral): ObjectLiteral {
  let row = returned;
  for (const column of metadata.columns) {
    const binding = bindingOf(column);
    if (!binding || !(column.databaseName in row)) continue;
    const { [column.databaseName]: stored, ...rest } = row;
    const { field } = binding;
    if (!field) row = { ...rest, [column.databaseName]: [column.transformer].flat()[0]?.from(stored) };
    else if (column !== field.columns.base) row = rest;
    else {
      const [value, unit] = [
        returned[field.columns.value.databaseName],
        returned[field.columns.unit.databaseName],
      ];
      const whole = value !== undefined && unit !== undefined;
      row = whole ? { ...rest, [column.databaseName]: field.load(value, unit, stored != null) } : rest;
    }
  }
  return row;
}
