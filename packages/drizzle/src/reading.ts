import type { Measurement } from "@measurand/core";
import { located, PARTS, refuse } from "@measurand/sql/adapter";
import { type SQL, sql } from "drizzle-orm";
import { Cell } from "./cells.ts";
import { columnIn } from "./columns.ts";
import type { Field, Triple } from "./field.ts";
import type { Host } from "./host.ts";

type Row = Readonly<Record<string, unknown>>;

/** Drizzle decodes each selected expression by itself, so one holds all the texts, with this between them. */
const BETWEEN = "|";

const textOf = (given: unknown): unknown => (given instanceof Cell ? `${given}` : given);

function load(row: Row | undefined, { keys, form }: Triple): Measurement | null {
  const [value, unit] = [row?.[keys.value], row?.[keys.unit]];
  // A column that was not selected must not pass for NULL.
  if (value === undefined || unit === undefined)
    refuse("invalid_input", `Expected a row with ${keys.value} and ${keys.unit}.`, row);
  return form.load(textOf(value), textOf(unit), value === null && row?.[keys.base] != null);
}

export const readerOf =
  ({ place, triples, join }: Field) =>
  (row: Row | null | undefined): unknown => {
    try {
      return row === null ? null : join(triples.map((triple) => load(row, triple)));
    } catch (error) {
      throw located(place, error);
    }
  };

function decoderOf({ place, triples, join }: Field): (selected: unknown) => unknown {
  return (selected) => {
    const text = `${selected}`;
    let start = 0;
    const next = (isLast: boolean): string | null => {
      const end = isLast ? text.length : text.indexOf(BETWEEN, start);
      const piece = text.slice(start, end);
      start = end + 1;
      return piece || null;
    };
    try {
      const last = triples.length - 1;
      return join(triples.map(({ form }, n) => form.load(next(false), next(n === last), true)));
    } catch (error) {
      throw located(place, error);
    }
  };
}

/** One expression for the whole value. It is NULL only if every column is, so that a broken row is noticed. */
export function selectionOf(field: Field, host: Host, table: unknown): SQL {
  const { triples } = field;
  const present = triples.flatMap((each) =>
    PARTS.map((part) => sql`${columnIn(table, each, part)} is not null`),
  );
  const texts = triples
    .flatMap((each) => [columnIn(table, each, "value"), columnIn(table, each, "unit")])
    .flatMap((column) => [sql.raw(`'${BETWEEN}'`), column])
    .slice(1);
  const decode = decoderOf(field);
  const plain = sql`case when ${sql.join(present, sql` or `)} then ${host.concat(texts)} end`.mapWith(decode);

  // As text, 10 kg would sort before 2 kg. With an alias it is valid in a select list alone, and the
  // database's complaint about any other use quotes the advice.
  const guarded = sql`${plain} as ${sql.identifier("to sort or compare, use the base column")}`.mapWith(
    decode,
  );
  return Object.assign(guarded, { as: (alias: string) => plain.as(alias), getSQL: () => plain });
}
