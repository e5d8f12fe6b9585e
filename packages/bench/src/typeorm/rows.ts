import { Weight } from "@measurand/core";
import { toParameter } from "@measurand/typeorm";
import { type Contender, median, race } from "../race.ts";
import { pick, seeded } from "../random.ts";
import { Measured, type PlainRow, type Sources } from "./database.ts";

export const ROWS = 10_000;

/** Fewer, since each takes an UPDATE of its own. */
export const CHANGED_ROWS = 2000;

export interface Comparison {
  readonly task: string;
  readonly plainMs: number;
  readonly measuredMs: number;
  /** The ratio of Node's own processor time, which waiting for a server does not dilute. */
  readonly cpuRatio: number;
}

async function compare(
  task: string,
  plain: Contender,
  measured: Contender,
  rounds: number,
  size = ROWS,
): Promise<Comparison> {
  const cpu: Record<"plain" | "measured", number[]> = { plain: [], measured: [] };
  const clocked =
    (run: Contender, times: number[]): Contender =>
    async () => {
      const start = process.cpuUsage();
      const rows = await run();
      const { user, system } = process.cpuUsage(start);
      times.push(user + system);
      if (!Array.isArray(rows) || rows.length !== size)
        throw new Error(`${task} did not handle ${size} rows.`);
    };
  const laps = await race(
    { plain: clocked(plain, cpu.plain), measured: clocked(measured, cpu.measured) },
    { rounds, warmUps: 2 },
  );
  const cpuRatio = median(cpu.measured.slice(-rounds)) / median(cpu.plain.slice(-rounds));
  return { task, plainMs: laps.plain.ms, measuredMs: laps.measured.ms, cpuRatio };
}

/** The plain entity is given its three texts ready made, so all of Measurand's work counts against it. */
export async function compareRows(sources: Sources): Promise<Comparison[]> {
  const measured = sources.measured.getRepository(Measured);
  const plain = sources.plain.getRepository<PlainRow>("Plain");
  const random = seeded(5);
  const weights = Array.from({ length: ROWS }, () =>
    Weight(Math.ceil(random() * 100_000) / 100, pick(random, ["kg", "g", "lb", "oz"])),
  );
  const texts = weights.map((weight) => ({ ...weight.toJSON(), base: toParameter(weight) }));

  const chunks = { chunk: 1000 };
  const savePlain = () =>
    plain.save(
      texts.map((row) => ({ ...row })),
      chunks,
    );
  const saveMeasured = () =>
    measured.save(
      weights.map((weight) => ({ weight })),
      chunks,
    );
  await savePlain();
  await saveMeasured();
  const [plainRows, measuredRows] = [
    await plain.find({ order: { id: "ASC" } }),
    await measured.find({ order: { id: "ASC" } }),
  ];
  if (!measuredRows.every(({ weight }, n) => weight.isIdentical(weights[n])))
    throw new Error("A row came back changed.");

  // In each round, every row takes the weight that the next one had.
  const shifts = { plain: 0, measured: 0 };
  const changePlain = () => {
    const shift = ++shifts.plain;
    const rows = plainRows.slice(0, CHANGED_ROWS).map((row, n) => Object.assign(row, texts[n + shift]));
    return plain.save(rows, chunks);
  };
  const changeMeasured = () => {
    const shift = ++shifts.measured;
    const rows = measuredRows
      .slice(0, CHANGED_ROWS)
      .map((row, n) => Object.assign(row, { weight: weights[n + shift] }));
    return measured.save(rows, chunks);
  };

  const comparisons = [
    await compare(
      "load",
      () => plain.find(),
      () => measured.find(),
      31,
    ),
    await compare(
      "save, unchanged",
      () => plain.save(plainRows, chunks),
      () => measured.save(measuredRows, chunks),
      11,
    ),
    await compare("save, changed", changePlain, changeMeasured, 11, CHANGED_ROWS),
    await compare("save, new", savePlain, saveMeasured, 11),
  ];
  const changed = await measured.find({ order: { id: "ASC" }, take: CHANGED_ROWS });
  if (!changed.every(({ weight }, n) => weight.isIdentical(weights[n + shifts.measured])))
    throw new Error("A change was not saved.");
  return comparisons;
}
