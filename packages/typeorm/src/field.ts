import { isMeasurement, type Measurement } from "@measurand/core";
import { baseText } from "./base.ts";
import type { Codec } from "./codec.ts";
import { type Dialect, holds } from "./dialect.ts";
import { at, located, refuse, toJson } from "./errors.ts";
import { type Column, type Part, placeOf } from "./marks.ts";
import type { Comparable } from "./operand.ts";

export const UNIT_LENGTH = 100;

/** A measurement, and the text of its three columns. */
export type Stored = Readonly<Record<Part, string>> & { readonly measurement: Measurement };

/** One measurement property of one entity in one data source, and the three columns that hold it. */
export class Field implements Comparable {
  readonly ordered = true;
  readonly place: string;
  readonly columns: Readonly<Record<Part, Column>>;
  readonly codec: Codec;
  readonly dialect: Dialect;
  /** The three columns ask in turn for the same input. */
  #last: readonly [input: unknown, stored: Stored] | undefined;
  /** What a `save` has checked and is about to write. */
  readonly #checked = new WeakMap<object, Stored>();

  constructor(columns: Record<Part, Column>, codec: Codec, dialect: Dialect) {
    this.place = placeOf(columns.base);
    this.columns = columns;
    this.codec = codec;
    this.dialect = dialect;
  }

  read(input: unknown): Measurement {
    return this.codec.read(input);
  }

  parameter(measurement: Measurement): string {
    const { baseUnit } = this.codec.kind;
    const base = baseText(measurement, baseUnit);
    if (holds(this.dialect, base)) return base;
    const { name, digits } = this.dialect;
    const message =
      `The value is too large or too small for ${name}, which takes ${digits[0]} digits before the point ` +
      `and ${digits[1]} after it, in ${baseUnit.symbol}.`;
    return refuse("limit_exceeded", message, measurement);
  }

  castOf(): string | undefined {
    return this.dialect.operandType;
  }

  /** What a write stores: nothing, for a nullable property that has no value. */
  store(input: unknown): Stored | undefined {
    if (input == null)
      return this.columns.base.isNullable ? undefined : this.refuse("empty", "A value is required.", input);
    if (this.#last?.[0] === input) return this.#last[1];
    const stored = this.#checked.get(input) ?? at(this.place, () => this.#encode(input));
    this.#checked.delete(input);
    // A plain `{ value, unit }` can change.
    if (typeof input === "string" || isMeasurement(input)) this.#last = [input, stored];
    return stored;
  }

  /** The measurement that a write would store. The work is kept for that write. */
  check(input: unknown): unknown {
    const stored = this.store(input);
    if (stored && isMeasurement(input)) this.#checked.set(input, stored);
    return stored ? stored.measurement : input;
  }

  #encode(input: unknown): Stored {
    const measurement = this.codec.admit(input);
    const { value, unit } = this.codec.encode(measurement);
    if (unit.length > UNIT_LENGTH)
      refuse("limit_exceeded", `The unit's id is longer than ${UNIT_LENGTH} characters.`, input);
    return { measurement, value, unit, base: this.parameter(measurement) };
  }

  /** The measurement of a stored row. `key` names the row, should it be broken. */
  load(value: unknown, unit: unknown, hasBase: boolean, key?: () => unknown): Measurement | null {
    try {
      if (value != null && unit != null) return this.codec.decode(value, unit);
      if (value == null && unit == null && !hasBase) return null;
      const { columns } = this;
      const missing = [
        value == null && columns.value.databaseName,
        unit == null && columns.unit.databaseName,
      ];
      return refuse("invalid_input", `It has no ${missing.filter(Boolean).join(" and no ")}.`, {
        value,
        unit,
      });
    } catch (error) {
      const id = toJson(key?.());
      throw located(`${this.place}: Cannot read ${id ? `the stored row ${id}` : "a stored row"}`, error);
    }
  }

  refuse(...[code, message, input]: Parameters<typeof refuse>): never {
    return refuse(code, `${this.place}: ${message}`, input);
  }
}
