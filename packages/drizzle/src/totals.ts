import {
  at,
  faultyOption,
  keyedTotalsOf,
  noOtherOptions,
  PARTS,
  refuse,
  type Subtotal,
  totalsOf,
  totalsQuery,
} from "@measurand/sql/adapter";
import { Column, is, isSQLWrapper, type SQL, sql } from "drizzle-orm";
import { columnIn } from "./columns.ts";
import type { Triple } from "./field.ts";

/** What we use of a database or a transaction. A select gives the same rows under every driver. */
interface Session {
  select(fields: object): {
    from(source: unknown): PromiseLike<unknown> & { where(condition: unknown): { getSQL(): SQL } };
  };
}

interface Options {
  readonly groupBy?: Column;
  readonly times?: Column;
}

const SUBTOTAL = ["m_unit", "m_other", "m_places", "m_size", "m_high", "m_low", "m_least", "m_most"];

function checkArguments(where: unknown, { groupBy, times, ...rest }: Options): void {
  if (where !== undefined && !isSQLWrapper(where))
    refuse("invalid_input", "Expected a condition, or undefined, before the options.", where);
  noOtherOptions(rest);
  for (const [name, column] of Object.entries({ groupBy, times })) {
    if (column !== undefined && !is(column, Column)) faultyOption(name, "expected a column.", column);
  }
}

export async function totals(
  triple: Triple,
  db: Session,
  table: unknown,
  where?: SQL,
  options: Options = {},
): Promise<unknown> {
  const { place, form } = triple;
  at(place, () => checkArguments(where, options));
  const { groupBy, times } = options;
  const read = [
    ...PARTS.map((part) => sql`${columnIn(table, triple, part)}`.as(`m_${part}`)),
    ...(groupBy ? [sql`${groupBy}`.as("m_key")] : []),
    ...(times ? [sql`${times}`.as("m_times")] : []),
  ];
  const rows = db
    .select({ ...read })
    .from(table)
    .where(where);

  const [before, after] = totalsQuery(form.dialect, { keyed: !!groupBy, weighted: !!times });
  const names = [...SUBTOTAL, ...(times ? ["m_times"] : []), ...(groupBy ? ["m_rank"] : [])];
  const subtotals = (await db
    .select({
      ...Object.fromEntries(names.map((name) => [name, sql.raw(name)])),
      ...(groupBy && { m_key: sql`m_key`.mapWith(groupBy) }),
    })
    .from(sql`(${sql.raw(before)}${rows.getSQL()}${sql.raw(after)}) m_totals`)) as Subtotal[];
  return at(place, () => (groupBy ? keyedTotalsOf : totalsOf)(form, subtotals));
}
