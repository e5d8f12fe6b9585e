// What an ORM's adapter costs, beside three plain columns in the same ORM.
import { Weight } from "@measurand/core";
import { type Contender, median, race } from "./race.ts";
import { pick, seeded } from "./random.ts";
import { table, target, times } from "./report.ts";
import { DATABASES, type Database, inDatabase, type Sources } from "./typeorm/database.ts";

export const ROWS = 10_000;

const LIMIT = 1.25;

export function sampleWeights(): Weight[] {
  const random = seeded(5);
  return Array.from({ length: ROWS }, () =>
    Weight(Math.ceil(random() * 100_000) / 100, pick(random, ["kg", "g", "lb", "oz"])),
  );
}

export interface Comparison {
  readonly task: string;
  readonly plainMs: number;
  readonly measuredMs: number;
  /** The ratio of Node's own processor time, which waiting for a server does not dilute. */
  readonly cpuRatio: number;
}

export async function compare(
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

export async function reportOverhead(
  compareRows: (sources: Sources, database: Database) => Promise<Comparison[]>,
): Promise<void> {
  const results: (Comparison & { name: string; ratio: number })[] = [];
  for (const database of DATABASES) {
    await inDatabase(database, async (sources) => {
      for (const each of await compareRows(sources, database))
        results.push({ ...each, name: database.name, ratio: each.measuredMs / each.plainMs });
    });
  }
  table([
    ["Database", "Task", "Plain, ms", "Measurand, ms", "Ratio", "Ratio of Node's CPU time"],
    ...results.map(({ name, task, plainMs, measuredMs, ratio, cpuRatio }) => [
      name,
      task,
      plainMs.toFixed(1),
      measuredMs.toFixed(1),
      times(ratio),
      times(cpuRatio),
    ]),
  ]);
  const worst = Math.max(...results.map(({ ratio }) => ratio));
  target(
    `loading and saving take at most ${times(LIMIT)} as long`,
    `${times(worst)} at worst`,
    worst <= LIMIT,
  );
}
