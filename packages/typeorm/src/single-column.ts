import { isMeasurement, type Measurement } from "@measurand/core";
import type { DataSource } from "typeorm";
import { capacityOf, isExactType, isNumericType, isTextType, typeOf } from "./capacity.ts";
import { dialectOf, holds } from "./dialect.ts";
import { at, located, refuse } from "./errors.ts";
import { BINDING, type Binding, type Column, type Declared, placeOf } from "./marks.ts";
import { operandsOf } from "./operand.ts";
import { ADVICE, singleForm } from "./single.ts";

/** Gives a transformer what it cannot know alone: its place, the size of its column, and writes from operands. */
export function bindSingle(
  column: Column,
  { codec, unit }: Declared<"single">,
  dataSource: DataSource,
): void {
  const dialect = dialectOf(dataSource);
  const { driver } = dataSource;
  // TypeORM itself reads the transformed values of keys and of its own types, so those stay plain.
  if (!dialect || column.isPrimary || column.isArray || /json|simple|enum/.test(`${column.type}`)) return;
  const place = placeOf(column);
  const type = typeOf(column, driver);
  if (unit === undefined && isNumericType(type))
    refuse(
      "invalid_definition",
      `${place}: A column of type ${type} cannot hold a unit. Give the transformer a "unit".`,
    );
  const form = singleForm(codec, unit);
  const fits = capacityOf(column, driver, dialect);

  const store = (input: unknown): readonly [Measurement, string] =>
    at(place, () => {
      const measurement = codec.admit(input);
      const text = form.encode(measurement);
      if (!fits(text))
        refuse("limit_exceeded", `Its ${type} column cannot hold ${text} exactly. ${ADVICE}`, input);
      return [measurement, text];
    });
  const binding: Binding = {
    write: (input) => (input == null ? input : store(input)[1]),
    check: (input) => (input == null || typeof input === "function" ? input : store(input)[0]),
  };

  const to = operandsOf({
    place,
    ordered: unit !== undefined && !isTextType(type),
    read: (input) => (unit === undefined ? codec.read(input) : codec.read(input).convertTo(unit)),
    parameter: form.operand,
    castOf(text) {
      // MariaDB would take "5 mW" for "5 MW".
      if (unit === undefined) return dialect.name === "MariaDB" ? "BINARY" : undefined;
      if (isTextType(type) || !holds(dialect, text)) return undefined;
      // PostgreSQL reads a parameter as its column's type, and 2.5 is no integer.
      return dialect.operandType ?? (!type || (isExactType(type) && !fits(text)) ? "numeric" : undefined);
    },
  });
  function from(stored: unknown): unknown {
    try {
      return stored == null || isMeasurement(stored) ? stored : form.decode(stored);
    } catch (error) {
      throw located(`${place}: Cannot read a stored row`, error);
    }
  }
  column.transformer = Object.assign({ to, from }, { [BINDING]: binding });
}
