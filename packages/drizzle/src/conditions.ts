import type { Measurement } from "@measurand/core";
import { at, refuse } from "@measurand/sql/adapter";
import { type SQL, sql } from "drizzle-orm";
import { columnIn } from "./columns.ts";
import type { Field } from "./field.ts";
import { isPlaceholder } from "./writing.ts";

/** What to compare each triple's base with. */
function operandsOf({ place, triples, split }: Field, input: unknown): SQL[] {
  const basesOf = (given: unknown): string[] =>
    at(place, () => {
      if (given == null)
        refuse("empty", `Nothing compares with ${given}. Use isNull on ${triples[0]?.keys.value}.`, given);
      const measurements = split(given);
      return triples.map(({ form }, n) => form.base(measurements[n] as Measurement));
    });
  const bases = isPlaceholder(input) ? undefined : basesOf(input);
  return triples.map(({ form: { dialect } }, n) => {
    const parameter = bases ? bases[n] : sql.param(input, { mapToDriverValue: (given) => basesOf(given)[n] });
    return sql`cast(${parameter} as ${sql.raw(dialect.operandType ?? dialect.baseType)})`;
  });
}

/** Several as a row value, which all three databases compare part by part. */
const together = (items: SQL[]): SQL => (items.length > 1 ? sql`${items}` : sql`${items[0]}`);

/** The conditions of any field, and those that only a single measurement has. */
export function conditionsOf(field: Field): { equality: object; order: object } {
  const base = (table: unknown): SQL =>
    together(field.triples.map((triple) => sql`${columnIn(table, triple, "base")}`));
  const operand = (input: unknown): SQL => together(operandsOf(field, input));
  const comparison =
    (relation: string) =>
    (table: unknown, input: unknown): SQL =>
      sql`${base(table)} ${sql.raw(relation)} ${operand(input)}`;

  function inArray(table: unknown, inputs: unknown): SQL {
    const column = base(table);
    if (!Array.isArray(inputs)) return refuse("invalid_input", `${field.place}: Expected an array.`, inputs);
    return inputs.length ? sql`${column} in ${Array.from(inputs, operand)}` : sql`1 = 0`;
  }

  return {
    equality: { eq: comparison("="), ne: comparison("<>"), inArray },
    order: {
      gt: comparison(">"),
      gte: comparison(">="),
      lt: comparison("<"),
      lte: comparison("<="),
      between: (table: unknown, min: unknown, max: unknown): SQL =>
        sql`${base(table)} between ${operand(min)} and ${operand(max)}`,
      operand,
    },
  };
}
