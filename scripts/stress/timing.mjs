// Gives the built packages the most expensive text that their limits allow, and fails if any costs too much.
// Costs are multiples of a fixed piece of work, timed in the same run, that takes about a millisecond.
// The argument is the root of another built checkout, to check that one instead.
import { join, resolve } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { AMOUNTS, below, CODES, EXPRESSIONS, FUNCTIONS, REFUSED, UNITS } from "./inputs.mjs";

/** The aim is 20, and the rest is room for a busy machine. */
const MOST = 35;
/** For hundreds of calls of decimal.js. */
const MOST_FOR_FUNCTIONS = 400;
/** Of a sum of 3,000 quotients, and of one four times as long beside it. Quadratic time would be 16. */
const MOST_FOR_SUM = 150;
const MOST_GROWTH = 11;

const root = resolve(process.argv[2] ?? fileURLToPath(new URL("../..", import.meta.url)));
const [core, science, ucum] = await Promise.all(
  ["core", "science", "ucum"].map(
    (name) => import(pathToFileURL(join(root, "packages", name, "dist/index.mjs")).href),
  ),
);

/**
 * The least processor time of some tries, which leaves out warming up, collection and other programs.
 * @type {<T>(make: () => T, action: (input: T) => unknown, tries?: number) => number}
 */
function time(make, action, tries = 12) {
  let least = Infinity;
  // What takes a third of a second needs no second try.
  for (let count = 0; count < tries && !(count && least > 3e5); count++) {
    const input = make();
    const start = process.cpuUsage();
    action(input);
    const { user, system } = process.cpuUsage(start);
    least = Math.min(least, user + system);
  }
  return least;
}

const ROWS = Array.from({ length: 2000 }, (_, index) => ({ value: `${index / 8}`, unit: "kg", index }));
const YARDSTICK =
  time(
    () => ROWS,
    (rows) => Array.from({ length: 20 }, () => JSON.parse(JSON.stringify(rows))),
  ) / 20;

/** @type {(name: string, ratio: number, most: number) => void} */
function report(name, ratio, most) {
  console.log(`${ratio > most ? "FAIL" : "ok  "} ${ratio.toFixed(1).padStart(7)} of ${most}  ${name}`);
  if (ratio > most) process.exitCode = 1;
}

/**
 * Reports the family that costs `read` the most. Where `read` says whether it accepted its text, it must have
 * once in each family: text that is refused early proves nothing.
 * @type {(name: string, families: import("./inputs.mjs").Families, read: (text: string) => unknown, most?: number) => void}
 */
function probe(name, families, read, most = MOST) {
  const costs = Object.entries(families).map(([family, make]) => {
    let accepted = false;
    const cost = time(make, (text) => {
      accepted = read(text) !== false || accepted;
    });
    if (!accepted) report(`${name} refused all of: ${family}`, Infinity, most);
    return { family, ratio: cost / YARDSTICK };
  });
  const worst = costs.reduce((a, b) => (b.ratio > a.ratio ? b : a));
  report(`${name}: ${worst.family}`, worst.ratio, most);
}

/** @type {(action: () => unknown) => void} */
function refusing(action) {
  try {
    action();
  } catch (error) {
    if (!(error instanceof core.MeasurementError)) throw error;
  }
}

/** @type {(unit: string) => string} */
const one = (unit) => `1 ${unit}`.slice(0, 1000);

console.log(`The yardstick took ${(YARDSTICK / 1000).toFixed(2)} ms.`);
probe("parse, a unit", UNITS, (unit) => core.safeParse(one(unit)).success);
probe(
  "parse, { value, unit }",
  UNITS,
  (unit) => core.safeParse({ value: 1, unit }, { locale: "de" }).success,
);
probe("Weight.parse, a unit of another kind", UNITS, (unit) => void core.Weight.safeParse(one(unit)));
probe("Weight.parse, a number", AMOUNTS, (text) => core.Weight.safeParse(text, { min: "0 kg" }).success);
probe("parse, refused at the end", REFUSED, (text) => void core.safeParse(text));
probe("toBase and format", UNITS, (unit) => refusing(() => core.parse(one(unit)).toBase().format()));
probe("extract, a unit", UNITS, (unit) => void core.extract(`${one(unit).slice(0, 79)} `.repeat(12)));
probe("extract, other text", { ...AMOUNTS, ...REFUSED }, (text) => void core.extract(text));
if (core.safeParseLabel) {
  probe("parseLabel, a unit", UNITS, (unit) => void core.safeParseLabel(one(unit)));
  probe(
    "parseLabel, many units",
    UNITS,
    (unit) => void core.safeParseLabel(`(${one(unit).slice(0, 77)}) `.repeat(12)),
  );
  probe("parseLabel, other text", { ...AMOUNTS, ...REFUSED }, (text) => void core.safeParseLabel(text));
}
probe("evaluate", EXPRESSIONS, (text) => science.safeEvaluate(text).success);
probe("evaluate, a unit", UNITS, (unit) => void science.safeEvaluate(one(unit)));
probe("evaluate, other text", { ...AMOUNTS, ...REFUSED }, (text) => void science.safeEvaluate(text));
probe("evaluate, functions", FUNCTIONS, (text) => science.safeEvaluate(text).success, MOST_FOR_FUNCTIONS);
probe("isValidUcum", CODES, ucum.isValidUcum);
probe("convertUcum", CODES, (code) => refusing(() => ucum.convertUcum(3, code, `${code}/7`)));
probe("ucum", CODES, (code) => refusing(() => ucum.ucum(3, code)));
const Glucose = ucum.ucumKind("mmol/L");
probe("ucumKind's parse", CODES, (unit) => void Glucose.safeParse({ value: 3, unit }));

/** @type {(count: number) => number} */
function sumOf(count) {
  const quotient = () =>
    core.Length(1 + below(1000), "m").divide(core.Duration((1 + below(1e7)) / 1000, "s"));
  return time(() => Array.from({ length: count }, quotient), core.Speed.sum, 3);
}

const sum = sumOf(3000);
report("a sum of 3,000 quotients", sum / YARDSTICK, MOST_FOR_SUM);
if (sum / YARDSTICK <= MOST_FOR_SUM) report("12,000 of them, beside 3,000", sumOf(12_000) / sum, MOST_GROWTH);
