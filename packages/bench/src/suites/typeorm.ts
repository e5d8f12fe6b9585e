import { heading, table, target, times } from "../report.ts";
import { DATABASES, inDatabase } from "../typeorm/database.ts";
import { onMillionRows } from "../typeorm/million.ts";
import { onQuotients } from "../typeorm/quotients.ts";
import { CHANGED_ROWS, type Comparison, compareRows, ROWS } from "../typeorm/rows.ts";

const LIMIT = 1.25;

heading(
  `TypeORM: ${ROWS.toLocaleString("en")} rows (${CHANGED_ROWS.toLocaleString("en")} changed), beside three plain columns`,
);
const results: (Comparison & { name: string; ratio: number })[] = [];
for (const database of DATABASES) {
  await inDatabase(database, async (sources) => {
    for (const each of await compareRows(sources))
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
target(`loading and saving take at most ${times(LIMIT)} as long`, `${times(worst)} at worst`, worst <= LIMIT);

heading("TypeORM: the total of unlike quotients, on SQLite");
await inDatabase(DATABASES[0], ({ measured }) => onQuotients(measured));

heading("TypeORM: a million PostgreSQL rows");
await inDatabase(DATABASES[1], ({ measured }) => onMillionRows(measured));
