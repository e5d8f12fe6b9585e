import { type Fraction, type Measurement, Ratio } from "@measurand/core";
import type { Form } from "../declaration/form.ts";
import type { Dialect } from "../dialect.ts";
import { at, toJson } from "../errors.ts";

export interface Totals<M extends Measurement = Measurement> {
  /** The rows that have a value. */
  readonly count: number;
  /** In the base unit; zero for no rows. Temperatures and fuel economies have no sum. */
  readonly sum: M["kind"] extends "Temperature" | "FuelEconomy" ? null : M;
  /** In the base unit. Fuel economies have none, since it depends on the distances driven. */
  readonly average: M | null;
  /** As it was stored. */
  readonly min: M | null;
  /** As it was stored. */
  readonly max: M | null;
}

/** Which further columns the rows have: `m_key` to group by, and `m_times` to multiply by. */
export interface TotalsShape {
  readonly keyed?: boolean | undefined;
  readonly weighted?: boolean | undefined;
}

/** Rows in one unit: either all those that the database can add, or those with one `other` value, such as 1/3. */
export interface Subtotal {
  readonly m_unit: string | null;
  readonly m_other: string | number | null;
  readonly m_places: string | number | null;
  readonly m_size: string | number;
  readonly m_high: string;
  readonly m_low: string;
  readonly m_least: string;
  readonly m_most: string;
  readonly m_times?: unknown;
  readonly m_key?: unknown;
  /** The place of the key in the database's order. Keys that it holds equal, such as "a" and "A", share one. */
  readonly m_rank?: string | number;
}

/**
 * The SQL to put before and after a SELECT of `m_value`, `m_unit` and `m_base`. Together they are one query,
 * without parameters of its own, whose rows are subtotals.
 */
export function totalsQuery(
  dialect: Dialect,
  { keyed, weighted }: TotalsShape = {},
): readonly [before: string, after: string] {
  const present = "(m_value IS NOT NULL OR m_unit IS NOT NULL OR m_base IS NOT NULL)";
  const counted = weighted ? `${present} AND m_times IS NOT NULL` : present;
  const number = `CASE WHEN ${dialect.summable("m_value")} THEN ${dialect.number("m_value")} END`;
  const [high, low] = dialect.sum("m_number");
  const groups = [
    `${dialect.verbatim("m_unit")} AS m_unit`,
    `CASE WHEN m_number IS NULL THEN ${dialect.verbatim("m_value")} END AS m_other`,
    `CASE WHEN m_number IS NOT NULL THEN ${dialect.places("m_value")} END AS m_places`,
    ...(weighted ? [`${dialect.whole("m_times")} AS m_times`] : []),
    ...(keyed ? ["m_key"] : []),
  ];
  const sums = [
    "SUM(m_counted) AS m_size",
    `${dialect.text(high)} AS m_high`,
    `${dialect.text(low)} AS m_low`,
    `${dialect.text("MIN(m_number)")} AS m_least`,
    `${dialect.text("MAX(m_number)")} AS m_most`,
    ...(keyed ? ["DENSE_RANK() OVER (ORDER BY m_key IS NULL, m_key) AS m_rank"] : []),
  ];
  const read = ["m_unit", "m_value", ...(keyed ? ["m_key"] : []), ...(weighted ? ["m_times"] : [])];
  return [
    `SELECT ${[...groups, ...sums].join(", ")} FROM (SELECT ${read.join(", ")}, ${number} AS m_number,` +
      ` CASE WHEN ${counted} THEN 1 ELSE 0 END AS m_counted FROM (`,
    `) m_rows ${dialect.fence}) m_read GROUP BY ${groups.map((_, n) => n + 1).join(", ")}`,
  ];
}

/** A subtotal's mean and its two ends. A mean converts to another unit even where a sum does not, as of °C. */
function summarize(form: Form, row: Subtotal): { mean: Measurement; ends: Measurement[] } {
  const load = (value: unknown): Measurement => form.load(value, row.m_unit, true) as Measurement;
  if (row.m_places === null) {
    const only = load(row.m_other);
    return { mean: only, ends: [only] };
  }
  const scale = 10n ** BigInt(row.m_places);
  const ends = [row.m_least, row.m_most].map((end) => load(`${end}e-${row.m_places}`));
  // The class of a value reads decimal text exactly, and a sum need not be a valid measurement.
  const zero = (ends[0] as Measurement).value.mul(0n);
  const sum = zero.add(row.m_high).mul(1_000_000_000n).add(row.m_low);
  return { mean: load(sum.div(scale * BigInt(row.m_size))), ends };
}

const numberOf = (value: unknown): Measurement<"Ratio"> => Ratio(value as string, Ratio.baseUnit);

/** Core adds many quotients far faster than one by one. */
const add = (terms: readonly Fraction[]): Fraction => Ratio.sum(terms.map(numberOf)).value;

/** The totals of the rows of `totalsQuery`. With `m_times`, the sum and the average are weighted by it. */
export function totalsOf(form: Form, rows: readonly Subtotal[]): Totals {
  const { kind } = form.codec;
  const averages = kind.name !== "FuelEconomy";
  let count = 0;
  const [shares, terms, candidates]: [Fraction[], Fraction[], Measurement[]] = [[], [], []];
  for (const row of rows) {
    if (!Number(row.m_size)) continue;
    const { mean, ends } = summarize(form, row);
    const times = at(`Cannot multiply by ${toJson(row.m_times)}`, () => numberOf(row.m_times ?? 1));
    const share = times.value.mul(BigInt(row.m_size));
    count += Number(row.m_size);
    shares.push(share);
    if (averages) terms.push(mean.convertTo(kind.baseUnit).value.mul(share));
    candidates.push(...ends);
  }
  const [total, share] = [kind(add(terms), kind.baseUnit), add(shares)];
  return {
    count,
    sum: (averages && kind.name !== "Temperature" ? total : null) as Measurement,
    average: averages && share.n ? kind(total.value.div(share), kind.baseUnit) : null,
    min: count ? kind.min(candidates) : null,
    max: count ? kind.max(candidates) : null,
  };
}

/** The totals of each key, in the database's order of keys, with NULL last. */
export function keyedTotalsOf(form: Form, rows: readonly Subtotal[]): (Totals & { readonly key: unknown })[] {
  const groups: Subtotal[][] = [];
  for (const row of rows) {
    const place = Number(row.m_rank) - 1;
    groups[place] ??= [];
    groups[place].push(row);
  }
  return Array.from(groups, (group) => ({ key: group[0]?.m_key, ...totalsOf(form, group) }));
}
