// What a property adds to its table: names, a size, defaults, an index and checks.
import { boundChecks, type Part, wholeCheck } from "@measurand/sql/adapter";
import type { DataSource } from "typeorm";
import { CheckMetadata } from "typeorm/metadata/CheckMetadata.js";
import { IndexMetadata } from "typeorm/metadata/IndexMetadata.js";
import type { Field } from "../model/field.ts";
import type { Column } from "../model/metadata.ts";
import type { Property } from "../model/property.ts";

/** By this, our constraints are told from those of the application. */
export const CHECK_NAME = /^measured_\w+_[\da-f]{8}$/;

/** The property sits on the base column, so the naming strategy is asked again, as if for `weight_base`. */
export function nameColumn(
  column: Column,
  part: Part,
  given: string | undefined,
  dataSource: DataSource,
): void {
  const { propertyName, propertyPath, propertyAliasName } = column;
  const asked = propertyName.replace(".", "_") + (part === "base" ? "_base" : "");
  Object.assign(column, { propertyName: asked, givenDatabaseName: given }).build(dataSource);
  Object.assign(column, { propertyName, propertyPath, propertyAliasName });
}

/** Indices of your own got their names from the columns' old ones. One on base alone makes ours needless. */
function addIndex({ columns }: Field, wanted: boolean, { namingStrategy }: DataSource): void {
  const { base } = columns;
  const { entityMetadata } = base;
  const own = [...entityMetadata.indices, ...entityMetadata.uniques].filter((index) =>
    Object.values(columns).some((column) => index.columns.includes(column)),
  );
  for (const index of own) index.build(namingStrategy);
  const covered = own.some(
    (index) => index.columns.length === 1 && index.columns[0] === base && !("where" in index && index.where),
  );
  if (!wanted || covered || entityMetadata.tableType === "view") return;
  const args = { target: entityMetadata.target, synchronize: true };
  entityMetadata.indices.push(
    new IndexMetadata({ entityMetadata, columns: [base], args }).build(namingStrategy),
  );
}

/** FNV-1a, in eight digits. */
function hashOf(text: string): string {
  let hash = 0x811c9dc5;
  for (let n = 0; n < text.length; n++) hash = Math.imul(hash ^ text.charCodeAt(n), 0x01000193);
  return (hash >>> 0).toString(16).padStart(8, "0");
}

function addChecks({ anchor, fields }: Property, { namingStrategy }: DataSource): void {
  const { entityMetadata } = anchor;
  const checks = [
    { path: anchor.propertyPath, ...wholeCheck(fields.map(({ form }) => form)) },
    ...fields.flatMap(({ form, columns }) =>
      boundChecks(form).map((check) => ({ path: columns.base.propertyPath, ...check })),
    ),
  ];
  for (const { path, label, sql } of checks) {
    // TypeORM compares checks by their names alone, so a new expression needs a new name.
    const name = `measured_${path.replace(/\W/g, "_").slice(-32)}_${label.toLowerCase()}_${hashOf(sql)}`;
    const args = { target: entityMetadata.target, name, expression: sql };
    entityMetadata.checks.push(new CheckMetadata({ entityMetadata, args }).build(namingStrategy));
  }
}

export function completeSchema(property: Property, index: boolean, dataSource: DataSource): void {
  for (const field of property.fields) {
    const { dialect, defaults } = field.form;
    Object.assign(field.columns.base, dialect.size);
    // TypeORM puts a default between quotes as it is, and compares it with what the database reports.
    for (const [part, text] of Object.entries(defaults ?? {})) {
      const isBare = dialect.name === "PostgreSQL" && part === "base" && /^\d+\./.test(text);
      field.columns[part as Part].default = isBare ? () => text : text.replaceAll("'", "''");
    }
    addIndex(field, index, dataSource);
  }
  if (property.declared.checks) addChecks(property, dataSource);
}
