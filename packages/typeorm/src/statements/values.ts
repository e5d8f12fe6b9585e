// What the values of an INSERT and of an UPDATE must both meet.
import type { EntityMetadata, ObjectLiteral } from "typeorm";
import type { Property } from "../model/property.ts";

type Relation = EntityMetadata["relations"][number];

/**
 * The columns of a single table's children all take NULL, since other rows have none. The property is still
 * required of an entity whose own class, or an ancestor of it, declares it.
 */
export function checkPresent(property: Property, metadata: EntityMetadata, input: unknown): void {
  const { declared, owner } = property;
  if (declared.nullable || (input === undefined ? declared.default : input) != null) return;
  if (owner === metadata.target || Object.prototype.isPrototypeOf.call(owner ?? {}, metadata.target))
    property.refuseEmpty(input);
}

/** The relations that `values` sets, of those joined on the property's unit. Each must agree with the measurement. */
export function checkRelations(
  property: Property,
  metadata: EntityMetadata,
  values: ObjectLiteral,
): Relation[] {
  return metadata.relationsWithJoinColumns.filter((relation) => {
    const [joined, more] = relation.joinColumns;
    const position = property.fields.findIndex(({ form }) => form.names.unit === joined?.databaseName);
    if (position < 0 || more || relation.isLazy || relation.getEntityValue(values) === undefined)
      return false;
    const related: unknown = relation.getEntityValue(values);
    const unit =
      typeof related === "object" && related ? joined?.referencedColumn?.getEntityValue(related) : related;
    const input = property.get(values);
    if (input === undefined || unit !== (property.store(input)?.stored[position]?.unit ?? null))
      property.refuse(
        "invalid_operation",
        `The relation ${relation.propertyPath} follows its unit. Give the measurement in that unit instead.`,
        related,
      );
    return true;
  });
}
