import type { EntityMetadata } from "typeorm";
import type { Codec } from "./codec.ts";
import { refuse } from "./errors.ts";
import type { Field } from "./field.ts";

export type Column = EntityMetadata["columns"][number];

export const PARTS = ["value", "unit", "base"] as const;
export type Part = (typeof PARTS)[number];

/** What was declared, before any data source is known. */
export type Declaration =
  | {
      readonly form: "base";
      readonly codec: Codec;
      readonly name: string | undefined;
      readonly index: boolean;
      /** All the options as text, to tell whether two declarations agree. */
      readonly signature: string;
    }
  | { readonly form: "value" | "unit" }
  | { readonly form: "single"; readonly codec: Codec; readonly unit: string | undefined };

export type Declared<Form> = Extract<Declaration, { form: Form }>;

/** What a column does in one data source. */
export interface Binding {
  /** The parameter to write. Unlike the transformer's `to`, this enforces the constraints. */
  write(input: unknown): unknown;
  /** The measurement that a write would store, if it would succeed. */
  check(input: unknown): unknown;
  readonly field?: Field;
}

// Both ride on a column's transformer, the one option that TypeORM carries through unread. The symbols
// are registered, so that the ESM and the CJS build of this package see each other's columns.
export const DECLARATION: unique symbol = Symbol.for("measurand.typeorm.declaration");
export const BINDING: unique symbol = Symbol.for("measurand.typeorm.binding");

type Marked = { readonly [DECLARATION]?: Declaration; readonly [BINDING]?: Binding } | undefined;

export const declarationOf = (column: { readonly transformer?: unknown }): Declaration | undefined =>
  (column.transformer as Marked)?.[DECLARATION];

export const bindingOf = (column: Column): Binding | undefined => (column.transformer as Marked)?.[BINDING];

export function fieldsOf(metadata: EntityMetadata): Field[] {
  return metadata.columns.flatMap((column) => {
    const field = bindingOf(column)?.field;
    return field?.columns.base === column ? [field] : [];
  });
}

export function fieldAt(metadata: EntityMetadata, path: string): Field {
  return (
    fieldsOf(metadata).find((field) => field.columns.base.propertyPath === path) ??
    refuse("invalid_operation", `${metadata.name}.${path} is not a @MeasurementColumn.`, path)
  );
}

/** `Product.weight`. The children of a single table share their parent's columns, but keep their own names. */
export function placeOf({ entityMetadata, target, propertyPath }: Column): string {
  const child = entityMetadata.childEntityMetadatas.find(
    (each) => each.tableType === "entity-child" && each.target === target,
  );
  return `${(child ?? entityMetadata).name}.${propertyPath}`;
}
