import assert from "node:assert/strict";
import { Weight } from "@measurand/core";
import Qty from "js-quantities";
import { inputs, nearest } from "../core/inputs.ts";
import { CONVERTING, type Job, PARSING } from "../core/peers.ts";
import { type Lap, race } from "../race.ts";
import { heading, table, target, times } from "../report.ts";

const list = inputs(20_000);
const expected = list.map((input) => nearest([input], input.to));

const each = ({ ms }: Lap, count: number): string => ((ms * 1e6) / count).toFixed(0);

/** Races the libraries, checks every answer, and gives how many times as long `convert` took as we did. */
async function compare(title: string, jobs: Record<string, Job>): Promise<number> {
  const contenders = Object.entries(jobs).map(([name, job]) => {
    const out = new Float64Array(list.length);
    const run = (): Float64Array => {
      job(list, out);
      return out;
    };
    return [name, run] as const;
  });
  const laps = await race(Object.fromEntries(contenders));
  const ours = (laps.measurand as Lap).ms;
  const rows = Object.entries(laps).map(([name, lap]) => {
    const answers = [...(lap.result as Float64Array)];
    const isClose = (answer: number, i: number): boolean =>
      Math.abs(answer / (expected[i] as number) - 1) < 1e-5;
    assert(answers.every(isClose), `${name} gave a wrong answer`);
    const exact = answers.filter((answer, i) => answer === expected[i]).length;
    assert(name !== "measurand" || exact === list.length, "An answer of ours is not the nearest double");
    return [
      name,
      each(lap, list.length),
      times(lap.ms / ours),
      `${((exact / list.length) * 100).toFixed(1)}%`,
    ];
  });
  heading(title);
  table([["Library", "ns each", "Time, to ours", "Nearest double"], ...rows]);
  return (laps.convert as Lap).ms / ours;
}

const converting = await compare("Convert a number", CONVERTING);
target("no slower than convert", `${times(converting)} as fast`, converting >= 1);

const parsing = await compare("Parse text and convert", PARSING);
target("3 times as fast as convertMany", `${times(parsing)} as fast`, parsing >= 3);

heading("Sum mixed units");
const weights = list.map(({ value, from }) => Weight(value, from));
const quantities = list.map(({ value, from }) => Qty(value, from));
const sums = await race({
  measurand: () => Weight.sum(weights).toNumber("kg"),
  "js-quantities": () => quantities.reduce((sum, next) => sum.add(next)).to("kg").scalar,
});
assert.equal(sums.measurand.result, nearest(list, "kg"));
table([
  ["Library", "ns each", "Time, to ours", "Total, kg"],
  ...Object.entries(sums).map(([name, lap]) => [
    name,
    each(lap, list.length),
    times(lap.ms / sums.measurand.ms),
    `${lap.result}`,
  ]),
]);
const summing = sums["js-quantities"].ms / sums.measurand.ms;
target("20 times as fast as js-quantities", `${times(summing)} as fast`, summing >= 20);

heading("Format");
const intl = Object.fromEntries(
  Object.entries({ kg: "kilogram", g: "gram", lb: "pound", oz: "ounce" }).map(([id, unit]) => [
    id,
    new Intl.NumberFormat("en", { style: "unit", unit, maximumFractionDigits: 2 }),
  ]),
);
const formats = await race({
  "Intl.NumberFormat, reused": () => list.map(({ value, from }) => intl[from]?.format(value)),
  "format()": () => weights.map((weight) => weight.format()),
  "format({ locale, fractionDigits })": () =>
    weights.map((weight) => weight.format({ locale: "de", fractionDigits: 1 })),
  "format({ to })": () => weights.map((weight) => weight.format({ to: "lb" })),
});
const baseline = formats["Intl.NumberFormat, reused"];
assert.deepEqual(formats["format()"].result, baseline.result);
table([
  ["Call", "ns each", "Time, to Intl's"],
  ...Object.entries(formats).map(([name, lap]) => [
    name,
    each(lap, list.length),
    times(lap.ms / baseline.ms),
  ]),
]);
const formatting = formats["format()"].ms / baseline.ms;
target("within 1.5 times a reused Intl.NumberFormat", times(formatting), formatting <= 1.5);

heading("Sum, by the length of the list");
const many = inputs(1_000_000);
const manyWeights = many.map(({ value, from }) => Weight(value, from));
const sizes = [10_000, 100_000, 1_000_000];
const scaling = await race(
  Object.fromEntries(
    sizes.map((size) => {
      const part = manyWeights.slice(0, size);
      return [size, () => Weight.sum(part).toNumber("kg")];
    }),
  ),
);
for (const size of sizes) assert.equal(scaling[size]?.result, nearest(many.slice(0, size), "kg"));
table([
  ["Values", "ns each"],
  ...sizes.map((size) => [size.toLocaleString("en"), each(scaling[size] as Lap, size)]),
]);
const growth = (scaling[1_000_000] as Lap).ms / (scaling[100_000] as Lap).ms;
target("linear up to a million values", `ten times the values take ${times(growth)} as long`, growth < 20);
