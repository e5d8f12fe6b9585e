import type { Fraction, Measurement } from "@measurand/core";
import type { FindOneOptions, ObjectLiteral, Repository, SelectQueryBuilder } from "typeorm";
import { refuse } from "./errors.ts";
import type { Field } from "./field.ts";
import { fieldAt, PARTS } from "./marks.ts";
import type { MeasurementAt, MeasurementPath } from "./paths.ts";

export type AggregateOptions<Entity> = Pick<FindOneOptions<Entity>, "where" | "withDeleted">;

export interface AggregateResult<M extends Measurement = Measurement> {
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

/** Rows in one unit: either all those that the database can add, or those with one `other` value, such as 1/3. */
interface Group {
  readonly unit: string | null;
  readonly other: string | number | null;
  readonly places: string | number | null;
  readonly size: string | number;
  readonly high: string;
  readonly low: string;
  readonly least: string;
  readonly most: string;
}

function groupsQuery<Entity extends ObjectLiteral>(
  repository: Repository<Entity>,
  { columns, dialect }: Field,
  options: AggregateOptions<Entity>,
): SelectQueryBuilder<ObjectLiteral> {
  const rows = repository.createQueryBuilder("entity");
  rows.setFindOptions({ ...options, loadEagerRelations: false }).setOption("disable-global-order");
  const column = (name: string): string => `${rows.escape("entity")}.${rows.escape(name)}`;
  rows.select([]);
  for (const part of PARTS) rows.addSelect(column(columns[part].databaseName), `m_${part}`);
  // A condition on a to-many relation repeats a row for each match.
  if (rows.expressionMap.joinAttributes.length) {
    for (const [n, key] of repository.metadata.primaryColumns.entries())
      rows.addSelect(column(key.databaseName), `key_${n}`);
    rows.distinct();
  }

  const summable = dialect.summable("m_value");
  const number = `CASE WHEN ${summable} THEN ${dialect.number("m_value")} END`;
  const read =
    `SELECT m_unit, m_value, m_base, ${number} AS m_number FROM (${rows.getQuery()}) m_rows` +
    ` WHERE m_value IS NOT NULL OR m_unit IS NOT NULL OR m_base IS NOT NULL ${dialect.fence}`;
  const [high, low] = dialect.sum("m_number");
  return repository.manager
    .createQueryBuilder()
    .select(dialect.verbatim("m_unit"), "unit")
    .addSelect(`CASE WHEN m_number IS NULL THEN ${dialect.verbatim("m_value")} END`, "other")
    .addSelect(`CASE WHEN m_number IS NOT NULL THEN ${dialect.places("m_value")} END`, "places")
    .addSelect("COUNT(*)", "size")
    .addSelect(dialect.text(high), "high")
    .addSelect(dialect.text(low), "low")
    .addSelect(dialect.text("MIN(m_number)"), "least")
    .addSelect(dialect.text("MAX(m_number)"), "most")
    .from(`(${read})`, "m_read")
    .groupBy("1, 2, 3")
    .setParameters(rows.getParameters());
}

/** A group's mean and its two ends. A mean converts to another unit even where a sum does not, as of °C. */
function summarize(field: Field, group: Group): { mean: Measurement; ends: Measurement[] } {
  const load = (value: unknown): Measurement => field.load(value, group.unit, true) as Measurement;
  if (group.places === null) {
    const only = load(group.other);
    return { mean: only, ends: [only] };
  }
  const scale = 10n ** BigInt(group.places);
  const ends = [group.least, group.most].map((end) => load(`${end}e-${group.places}`));
  // The class of a value reads decimal text exactly, and a sum need not be a valid measurement.
  const zero = (ends[0] as Measurement).value.mul(0n);
  const sum = zero.add(group.high).mul(1_000_000_000n).add(group.low);
  return { mean: load(sum.div(scale * BigInt(group.size))), ends };
}

/**
 * The count, sum, average and extremes of a measurement property, exactly, across units. The database adds
 * the stored values unit by unit, and no entity is loaded.
 */
export async function aggregate<Entity extends ObjectLiteral, Path extends MeasurementPath<Entity>>(
  repository: Repository<Entity>,
  property: Path,
  options: AggregateOptions<Entity> = {},
): Promise<AggregateResult<MeasurementAt<Entity, Path>>> {
  const field = fieldAt(repository.metadata, property);
  for (const name of Object.keys(options)) {
    if (name !== "where" && name !== "withDeleted")
      refuse(
        "invalid_definition",
        `Invalid option "${name}": aggregate takes "where" and "withDeleted".`,
        options,
      );
  }
  const { kind } = field.codec;
  const averages = kind.name !== "FuelEconomy";
  const groups = await groupsQuery(repository, field, options).getRawMany<Group>();

  let count = 0;
  let total: Fraction = kind(0, kind.baseUnit).value;
  const candidates: Measurement[] = [];
  for (const group of groups) {
    const { mean, ends } = summarize(field, group);
    count += Number(group.size);
    if (averages) total = total.add(mean.convertTo(kind.baseUnit).value.mul(BigInt(group.size)));
    candidates.push(...ends);
  }
  return {
    count,
    sum: averages && kind.name !== "Temperature" ? kind(total, kind.baseUnit) : null,
    average: averages && count ? kind(total.div(BigInt(count)), kind.baseUnit) : null,
    min: count ? kind.min(candidates) : null,
    max: count ? kind.max(candidates) : null,
  } as AggregateResult<MeasurementAt<Entity, Path>>;
}
