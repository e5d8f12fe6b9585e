import type { Kind, KindOptions } from "@measurand/core";
import { Column, type ColumnOptions, type EntitySchemaColumnOptions, type ValueTransformer } from "typeorm";
import { asKind, Codec } from "./codec.ts";
import { at, refuse, toJson } from "./errors.ts";
import { UNIT_LENGTH } from "./field.ts";
import { installHooks } from "./hooks.ts";
import { DECLARATION, type Declaration, PARTS } from "./marks.ts";
import { rememberKind } from "./parameter.ts";

export interface MeasurementColumnOptions<Name extends string = string, Own extends string = never>
  extends KindOptions<Name, Own> {
  /** Allows `null`. */
  readonly nullable?: boolean | undefined;
  /** Other names than `weight_value`, `weight_unit` and `weight_base`. */
  readonly columns?: { readonly value?: string; readonly unit?: string; readonly base?: string } | undefined;
  /** `false` drops the index on the base column. */
  readonly index?: boolean | undefined;
  /** `false` loads the property only where a query selects it. */
  readonly select?: boolean | undefined;
  /** `false` keeps the value that was inserted. */
  readonly update?: boolean | undefined;
  /** The database's comment on the value column. */
  readonly comment?: string | undefined;
}

/** Carries a declaration to the data source, which replaces it. One that does not has missed the hooks. */
function carrier(place: string, declaration: Declaration): ValueTransformer {
  const unbound = (): never =>
    refuse(
      "invalid_definition",
      `${place}: This data source is from another copy of TypeORM than @measurand/typeorm uses. Keep only one.`,
    );
  return Object.assign({ to: unbound, from: unbound }, { [DECLARATION]: declaration });
}

function checkOptions({ columns = {}, ...flags }: Readonly<Record<string, unknown>>): void {
  const faulty = (option: string, why: string, input: unknown): never =>
    refuse("invalid_definition", `Invalid option "${option}": ${why}`, input);
  for (const [name, flag] of Object.entries(flags)) {
    if (flag !== undefined && typeof flag !== "boolean") faulty(name, "expected true or false.", flag);
  }
  const names = Object.entries(columns ?? [columns]).filter(([, name]) => name !== undefined);
  if (
    typeof columns !== "object" ||
    names.some(([part, name]) => !PARTS.includes(part as never) || !name || typeof name !== "string")
  )
    faulty("columns", 'expected names for "value", "unit" or "base".', columns);
}

function declare<Name extends string, Own extends string>(
  place: string,
  property: string,
  kind: Kind<Name, Own>,
  given: MeasurementColumnOptions<Name, Own>,
): Record<string, EntitySchemaColumnOptions> {
  const { nullable, columns, index, select, update, comment, ...options } = given;
  const codec = at(place, () => {
    checkOptions({ nullable, columns, index, select, update });
    const missing = installHooks();
    if (missing)
      refuse("invalid_definition", `This version of TypeORM is not supported: it has no ${missing}.`);
    return new Codec(asKind(kind), options as unknown as KindOptions);
  });
  rememberKind(codec.kind);
  const signature = Object.entries(given)
    .map((option) => toJson(option))
    .sort()
    .join();
  const column = (declaration: Declaration): Omit<EntitySchemaColumnOptions, "type"> => ({
    nullable,
    select,
    update,
    transformer: carrier(place, declaration),
  });
  // Base comes last, since loading it builds the measurement from the other two.
  return {
    [`${property}_value`]: { ...column({ form: "value" }), type: "text", name: columns?.value, comment },
    [`${property}_unit`]: {
      ...column({ form: "unit" }),
      type: "varchar",
      length: UNIT_LENGTH,
      name: columns?.unit,
    },
    [property]: {
      ...column({ form: "base", codec, name: columns?.base, index: index ?? true, signature }),
      type: "decimal",
    },
  };
}

/**
 * A property that holds a measurement, in any unit of its kind. It takes three columns: the exact value,
 * the unit, and an indexed decimal in the base unit, by which the database filters and sorts.
 */
export function MeasurementColumn<Name extends string, Own extends string>(
  kind: Kind<Name, Own>,
  options: NoInfer<MeasurementColumnOptions<Name, Own>> = {},
): PropertyDecorator {
  return (target, property) => {
    const place = `${target.constructor.name}.${String(property)}`;
    const columns = declare(place, String(property), kind, options);
    for (const [name, column] of Object.entries(columns)) Column(column as ColumnOptions)(target, name);
  };
}

/** `@MeasurementColumn` for an `EntitySchema`: spread the result into its `columns`. */
export function measurementColumns<Property extends string, Name extends string, Own extends string>(
  property: Property,
  kind: Kind<Name, Own>,
  options: NoInfer<MeasurementColumnOptions<Name, Own>> = {},
): Record<Property, EntitySchemaColumnOptions> {
  return declare(property, property, kind, options);
}
