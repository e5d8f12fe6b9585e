// What an entity's own metadata must learn of its measurements.
import type { EntityMetadata } from "typeorm";
import { EmbeddedMetadata } from "typeorm/metadata/EmbeddedMetadata.js";
import { bindingOf, compositeAt, propertiesOf } from "../model/marks.ts";
import { type Column, variantOf } from "../model/metadata.ts";
import type { Property } from "../model/property.ts";

/** To TypeORM's queries a composite is an embedded, so that `where` and `order` reach its parts. */
function listAsEmbedded(metadata: EntityMetadata, { anchor }: Property): void {
  const { propertyName, propertyPath, embeddedMetadata } = anchor;
  const args = { target: metadata.target, propertyName, isArray: false, type: () => Object };
  const embedded = new EmbeddedMetadata({ entityMetadata: metadata, args });
  metadata.allEmbeddeds.push(
    Object.assign(embedded, { propertyPath, parentEmbeddedMetadata: embeddedMetadata }),
  );
}

export function completeEntity(metadata: EntityMetadata): void {
  const properties = propertiesOf(metadata);
  const composites = properties.filter(({ composite }) => composite);
  for (const property of composites) listAsEmbedded(metadata, property);
  if (composites.length) {
    const find = metadata.findColumnsWithPropertyPath.bind(metadata);
    metadata.findColumnsWithPropertyPath = (path) =>
      compositeAt(metadata, path)?.fields.map(({ columns }) => columns.base) ?? find(path);
  }
  // An insert writes a default itself. TypeORM would read it back, and may then give it to another row's entity.
  if (properties.some(({ declared }) => declared.default)) {
    const returning = metadata.getInsertionReturningColumns.bind(metadata);
    metadata.getInsertionReturningColumns = () =>
      returning().filter((column) => !bindingOf(column)?.property);
  }
}

/**
 * TypeORM takes the value of a join column from the related entity. So a relation that is joined on
 * `weight_unit` gets a column object of its own, and the real one goes on following the measurement.
 */
export function detachRelations(column: Column, metadatas: readonly EntityMetadata[]): void {
  if (!column.referencedColumn) return;
  const joined = variantOf(column, {
    transformer: undefined,
    isInsert: false,
    isUpdate: false,
    setEntityValue() {},
  });
  for (const relation of metadatas.flatMap(({ relations }) => relations))
    relation.joinColumns = relation.joinColumns.map((each) => (each === column ? joined : each));
  Object.assign(column, { referencedColumn: undefined, relationMetadata: undefined });
}
