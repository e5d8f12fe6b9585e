import { type DataSource, type EntityMetadata, getMetadataArgsStorage } from "typeorm";
import { IndexMetadata } from "typeorm/metadata/IndexMetadata.js";
import { bindAccessors } from "./accessors.ts";
import { dialectOf } from "./dialect.ts";
import { refuse } from "./errors.ts";
import { Field } from "./field.ts";
import { type Column, type Declared, declarationOf, placeOf } from "./marks.ts";
import { bindSingle } from "./single-column.ts";

/** The property sits on the base column, so the naming strategy is asked again, as if for `weight_base`. */
function nameBase(base: Column, given: string | undefined, dataSource: DataSource): void {
  const { propertyName, propertyPath, propertyAliasName } = base;
  Object.assign(base, { propertyName: `${propertyName}_base`, givenDatabaseName: given }).build(dataSource);
  Object.assign(base, { propertyName, propertyPath, propertyAliasName });
}

/** Indices of your own got their names from the column's old one. One on base alone makes ours needless. */
function indexBase(base: Column, wanted: boolean, { namingStrategy }: DataSource): void {
  const { entityMetadata } = base;
  const own = [...entityMetadata.indices, ...entityMetadata.uniques].filter(({ columns }) =>
    columns.includes(base),
  );
  for (const index of own) index.build(namingStrategy);
  const covered = own.some((index) => index.columns.length === 1 && !("where" in index && index.where));
  if (!wanted || covered || entityMetadata.tableType === "view") return;
  const args = { target: entityMetadata.target, synchronize: true };
  entityMetadata.indices.push(
    new IndexMetadata({ entityMetadata, columns: [base], args }).build(namingStrategy),
  );
}

/** Of several declarations of a property in a class hierarchy, TypeORM keeps the first and says nothing. */
function isContradicted(base: Column, { codec, signature }: Declared<"base">): boolean {
  const { embeddedMetadata, entityMetadata, propertyName } = base;
  const embedded = embeddedMetadata?.type;
  const declares = (target: unknown): boolean =>
    typeof embedded === "function"
      ? target === embedded || Object.prototype.isPrototypeOf.call(target, embedded)
      : !embedded && entityMetadata.inheritanceTree.includes(target as never);
  return getMetadataArgsStorage().columns.some((column) => {
    if (column.propertyName !== propertyName || !declares(column.target)) return false;
    const other = declarationOf(column.options);
    return other?.form !== "base" || other.codec.kind !== codec.kind || other.signature !== signature;
  });
}

function bindField(base: Column, declaration: Declared<"base">, dataSource: DataSource): void {
  const { codec, name, index } = declaration;
  const faulty = (why: string): never => refuse("invalid_definition", `${placeOf(base)}: ${why}`);
  if (isContradicted(base, declaration))
    faulty(
      "A related class declares it differently, and TypeORM would ignore that. Declare it once, or alike.",
    );
  const { columns } = base.entityMetadata;
  const sibling = (part: "value" | "unit"): Column =>
    columns.find(
      (each) => each.propertyPath === `${base.propertyPath}_${part}` && declarationOf(each)?.form === part,
    ) ?? faulty(`It needs the property name ${base.propertyName}_${part}, which another column has.`);
  const dialect =
    dialectOf(dataSource) ??
    faulty(`A measurement column needs PostgreSQL, MariaDB or SQLite, not ${dataSource.options.type}.`);
  const field = new Field({ value: sibling("value"), unit: sibling("unit"), base }, codec, dialect);

  nameBase(base, name, dataSource);
  for (const column of Object.values(field.columns)) {
    if (columns.some((other) => other !== column && other.databaseName === column.databaseName))
      faulty(`It needs the column name ${column.databaseName}, which another column has.`);
  }
  Object.assign(base, dialect.size);
  indexBase(base, index, dataSource);
  bindAccessors(field);
}

/** Completes the measurement columns in newly built metadata. It says whether there were any. */
export function bindColumns(metadatas: readonly EntityMetadata[], dataSource: DataSource): boolean {
  const declared = new Set(metadatas.flatMap(({ columns }) => columns.filter(declarationOf)));
  for (const column of declared) {
    const declaration = declarationOf(column);
    if (declaration?.form === "base") bindField(column, declaration, dataSource);
    if (declaration?.form === "single") bindSingle(column, declaration, dataSource);
  }
  for (const column of declared) {
    const form = declarationOf(column)?.form;
    if (form === "value" || form === "unit")
      refuse(
        "invalid_definition",
        `${placeOf(column)}: The property that it belongs to is declared as another column too.`,
      );
  }
  return declared.size > 0;
}
