import type { Measurement } from "@measurand/core";
import type { Database, Part, Totals } from "@measurand/sql/adapter";
import type { Column, GetColumnData, Placeholder, SQL } from "drizzle-orm";
import type { CheckBuilder, ColumnBuilder, Selection } from "./drizzle.ts";

/** What one of the three columns holds. Only `set` makes one, so none can be written or compared by hand. */
export type StoredText<Kind extends string, P extends Part> = (P extends "base"
  ? string | number
  : string) & {
  readonly "~measurand": [Kind, P];
};

type Cells<Name extends string, Kind extends string> = {
  [P in Part as `${Name}_${P}`]: StoredText<Kind, P>;
};

/** A table, an alias, a view or a subquery that has these of the columns. */
type Having<Name extends string, Kind extends string, Parts extends Part = Part> = {
  readonly [P in Parts as `${Name}_${P}`]: {
    readonly _: { readonly data: StoredText<Kind, P>; readonly tableName: string };
  };
};

type Row<Name extends string, Kind extends string> = {
  readonly [P in "value" | "unit" as `${Name}_${P}`]: (string & { readonly "~measurand"?: [Kind, P] }) | null;
};

type TableName<Column> = Column extends { readonly _: { readonly tableName: infer Name extends string } }
  ? Name
  : never;

/** `Name` is a union where there are several measurements. `Value` has `null` if the columns may. */
export interface Readable<D extends Database, Name extends string, Kind extends string, Value, Input> {
  /** For `select` and `returning`. To sort, use the base column. */
  of<T extends Having<Name, Kind>>(table: T): Selection<D, Value, TableName<T[`${Name}_value` & keyof T]>>;
  /** From any loaded row that has the value and unit columns. No constraint applies, so old rows load. */
  read<R extends Row<Name, Kind> | null>(
    row: R,
  ): NonNullable<Value> | (R extends null ? null : Extract<R[`${Name}_value` & keyof R], null>);
  /** The same quantity, in any unit. */
  eq(table: Having<Name, Kind, "base">, operand: Input | Placeholder): SQL;
  ne(table: Having<Name, Kind, "base">, operand: Input | Placeholder): SQL;
  inArray(table: Having<Name, Kind, "base">, operands: readonly (Input | Placeholder)[]): SQL;
}

/** How one measurement is loaded, compared and added. */
export interface MeasurementQueries<
  D extends Database,
  Name extends string,
  Kind extends string,
  Value,
  Input,
> extends Readable<D, Name, Kind, Value, Input> {
  gt(table: Having<Name, Kind, "base">, operand: Input | Placeholder): SQL;
  gte(table: Having<Name, Kind, "base">, operand: Input | Placeholder): SQL;
  lt(table: Having<Name, Kind, "base">, operand: Input | Placeholder): SQL;
  lte(table: Having<Name, Kind, "base">, operand: Input | Placeholder): SQL;
  /** Both ends count. */
  between(table: Having<Name, Kind, "base">, min: Input | Placeholder, max: Input | Placeholder): SQL;
  /** For SQL of your own: the number to compare the base column with. */
  operand(input: Input | Placeholder): SQL;
  /** The totals of each key, in the database's order, with NULL last. */
  totals<Key extends Column>(
    db: { readonly select: unknown },
    table: Having<Name, Kind>,
    where: SQL | undefined,
    options: { readonly groupBy: Key; readonly times?: Column | undefined },
  ): Promise<(Totals<Extract<Value, Measurement>> & { readonly key: GetColumnData<Key> })[]>;
  /** Exact totals, in one query. `times` multiplies each row by a column, such as a quantity. */
  totals(
    db: { readonly select: unknown },
    table: Having<Name, Kind>,
    where?: SQL,
    options?: { readonly groupBy?: undefined; readonly times?: Column | undefined },
  ): Promise<Totals<Extract<Value, Measurement>>>;
}

export interface Writable<
  D extends Database,
  Name extends string,
  Kind extends string,
  Value,
  Input,
  HasDefault extends boolean,
> {
  /** Spread these into a table. */
  columns(): {
    [P in Part as `${Name}_${P}`]: ColumnBuilder<
      D,
      StoredText<Kind, P>,
      null extends Value ? false : true,
      HasDefault
    >;
  };
  /** CHECK constraints for the table's third argument: all the columns or none, and the bounds. */
  checks(prefix?: string): CheckBuilder<D>[];
  /** Spread this into `values` or `set`. It enforces the constraints. */
  set(input: Input | Placeholder): Cells<Name, Kind>;
  /** `undefined` sets nothing: an update leaves the row as it is, and an insert takes the default. */
  set(input: Input | Extract<Value, null> | undefined): {
    [P in Part as `${Name}_${P}`]?: StoredText<Kind, P> | Extract<Value, null>;
  };
  /** For an upsert's `set`: the value that was to be inserted. */
  excluded(): { [P in Part as `${Name}_${P}`]: SQL };
}

/** A measurement in three columns: `weight_value`, `weight_unit` and `weight_base`. */
export interface MeasurementField<
  D extends Database,
  Name extends string,
  Kind extends string,
  Value,
  Input,
  HasDefault extends boolean,
> extends Writable<D, Name, Kind, Value, Input, HasDefault>,
    MeasurementQueries<D, Name, Kind, Value, Input> {}

type Prefix<Name extends string, Value> = `${Name}_${keyof NonNullable<Value> & string}`;

/** A value of several measurements, such as `Dimensions`, in three columns for each. */
export interface CompositeField<
  D extends Database,
  Name extends string,
  Kind extends string,
  Value,
  Input,
  PartInput,
  HasDefault extends boolean,
> extends Writable<D, Prefix<Name, Value>, Kind, Value, Input, HasDefault>,
    Readable<D, Prefix<Name, Value>, Kind, Value, Input> {
  /** Each measurement, to load, compare or add by itself. */
  readonly parts: {
    readonly [Key in keyof NonNullable<Value> & string]: MeasurementQueries<
      D,
      `${Name}_${Key}`,
      Kind,
      NonNullable<Value>[Key] | Extract<Value, null>,
      PartInput
    >;
  };
}
