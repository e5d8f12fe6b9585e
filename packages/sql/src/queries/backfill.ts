import type { Measurement } from "@measurand/core";
import type { Form } from "../declaration/form.ts";
import { at, checkFlags, faultyOption, noOtherOptions, toJson } from "../errors.ts";
import { type Row, Table, type TableAccess } from "./table.ts";

export interface BackfillOptions {
  /** The most rows that one statement updates; 500 by default, and never more than 1,000. */
  readonly batchSize?: number | undefined;
  /** Also rewrites the rows that have a base, as after a change to a unit's definition. */
  readonly recompute?: boolean | undefined;
}

// A statement tests each of its rows against each of its values, so larger ones are slower.
const MAX_BATCH = 1000;

/** Fills the base of the rows that have only a value and a unit, in batches, and changes nothing else. */
export async function fillBase(
  access: TableAccess,
  form: Form,
  { batchSize = 500, recompute = false, ...rest }: BackfillOptions = {},
): Promise<{ readonly updated: number }> {
  noOtherOptions(rest);
  checkFlags({ recompute });
  if (!Number.isInteger(batchSize) || batchSize < 1)
    faultyOption("batchSize", "expected a whole number above zero.", batchSize);

  const table = await Table.open(access, form);
  const { value, unit, base } = table.columns;
  const pending = `(${value} IS NOT NULL OR ${unit} IS NOT NULL)${recompute ? "" : ` AND ${base} IS NULL`}`;

  function baseOf(row: Row): string {
    const measurement = form.load(row.m_value, row.m_unit, false, () => table.keyOf(row)) as Measurement;
    return at(`Cannot fill the row ${toJson(table.keyOf(row))}`, () => form.base(measurement));
  }

  let updated = 0;
  for await (const [rows, after] of table.batches(pending, Math.min(batchSize, MAX_BATCH))) {
    // It goes by value and unit, not by key, so a row that changed meanwhile gets no stale base.
    await table.run((parameter) => {
      const distinct = new Map(rows.map((row) => [toJson([row.m_value, row.m_unit]), row]));
      const cases = [...distinct.values()].map(
        (row) =>
          `WHEN ${value} = ${parameter(row.m_value)} AND ${unit} = ${parameter(row.m_unit)} THEN ${parameter(baseOf(row))}`,
      );
      return (
        table.settingBase(`CASE ${cases.join(" ")} ELSE ${base} END`) +
        ` WHERE ${pending}${table.beside(">", after, parameter)}${table.beside("<=", rows.at(-1), parameter)}`
      );
    });
    updated += rows.length;
  }
  return { updated };
}
