import { isMeasurement } from "@measurand/core";
import type { ObjectLiteral } from "typeorm";
import type { Field } from "./field.ts";
import { BINDING, type Binding, type Column, PARTS } from "./marks.ts";
import { operandsOf } from "./operand.ts";

/** Names a value or unit column in the values of an UPDATE. What it writes comes from the property. */
export const IN_STEP: unique symbol = Symbol("in step");

// What the base column's transformer makes of a loaded value, which tells loading from `merge`.
const WITH_BASE = Symbol("base");
const WITHOUT_BASE = Symbol("no base");

/** The object that has the column's property: the entity, or one of its embeddeds. */
export function holderOf(column: Column, entity: ObjectLiteral | undefined): ObjectLiteral | undefined {
  let holder = entity;
  if (column.embeddedMetadata)
    for (const name of column.embeddedMetadata.parentPropertyNames) holder = holder?.[name];
  return holder ?? undefined;
}

/** All three columns read the one property, so TypeORM finds them changed, and writes them, together. */
function bindReading(field: Field): void {
  const { base, value, unit } = field.columns;
  const to = operandsOf(field);
  for (const part of PARTS) {
    const binding: Binding = {
      field,
      write: (input) => (input === undefined ? field.store(input) : (field.store(input)?.[part] ?? null)),
      check: (input) => field.check(input),
    };
    const from = (stored: unknown): unknown =>
      part !== "base" || isMeasurement(stored) ? stored : stored == null ? WITHOUT_BASE : WITH_BASE;
    field.columns[part].transformer = Object.assign({ to, from }, { [BINDING]: binding });
  }
  for (const column of [value, unit]) {
    const { propertyName } = column;
    column.createValueMap = (input) => base.createValueMap(input);
    column.getEntityValue = (entity, transform) => {
      const holder = holderOf(column, entity);
      if (holder && Object.hasOwn(holder, propertyName) && holder[propertyName] !== IN_STEP)
        field.refuse(
          "invalid_operation",
          `Use the property as a whole, not ${propertyName}.`,
          holder[propertyName],
        );
      const input: unknown = holder?.[base.propertyName];
      if (typeof input === "function")
        field.refuse(
          "invalid_operation",
          "SQL cannot set or increment a measurement, which has three columns to keep in step. Give it the new value.",
          input,
        );
      return transform ? to(input) : input;
    };
  }
}

/** TypeORM fills columns in the order of their declaration: value and unit wait here until base comes. */
function bindLoading(field: Field): void {
  const { base, value, unit } = field.columns;
  const set = base.setEntityValue.bind(base);
  let valueOwner: unknown;
  let unitOwner: unknown;
  let storedValue: unknown;
  let storedUnit: unknown;

  value.setEntityValue = (entity, stored) => {
    valueOwner = entity;
    storedValue = stored;
  };
  unit.setEntityValue = (entity, stored) => {
    unitOwner = entity;
    storedUnit = stored;
  };
  base.setEntityValue = (entity, input) => {
    const whole = valueOwner === entity && unitOwner === entity;
    valueOwner = unitOwner = undefined;
    if (input !== WITH_BASE && input !== WITHOUT_BASE) return set(entity, field.codec.readIfPossible(input));
    if (!whole)
      field.refuse("invalid_operation", "The query left out, or renamed, its value or unit column.");
    const key = (): unknown => base.entityMetadata.getEntityIdMap(entity);
    return set(entity, field.load(storedValue, storedUnit, input === WITH_BASE, key));
  };
}

/** Makes TypeORM's metadata of three columns serve one property. */
export function bindAccessors(field: Field): void {
  bindReading(field);
  bindLoading(field);
}
