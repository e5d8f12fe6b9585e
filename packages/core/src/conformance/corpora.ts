import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe } from "vitest";

const PAGE = readFileSync(new URL("../../../../docs/reference/conformance.md", import.meta.url), "utf8");

const folder = process.env.MEASURAND_CORPORA;

/** A suite that needs outside tables, and says so when it is skipped. */
export function describeCorpus(name, suite) {
  if (folder) return describe(name, suite);
  console.warn(`Skipped, since MEASURAND_CORPORA is not set: ${name}`);
  return describe.skip(name, suite);
}

export const linesOf = (path) => readFileSync(join(folder, path), "utf8").trim().split(/\r?\n/);

/** The rows that a section of docs/reference/conformance.md lists, in backticks in the first column of its tables. */
export function documentedExceptions(heading) {
  const section = PAGE.split(/^## /m).find((part) => part.startsWith(heading));
  const cells = [...section.matchAll(/^\|([^|]*)\|/gm)].map(([, cell]) => cell);
  return cells.flatMap((cell) => [...cell.matchAll(/`([^`]+)`/g)].map(([, row]) => row)).sort();
}

/** The percentages in the row of docs/reference/conformance.md that has this in its first column. */
export function documentedScore(name) {
  const row = PAGE.split("\n").find((line) => line.startsWith(`| ${name} |`)) ?? "";
  return [...row.matchAll(/([\d.]+)%/g)].map(([, figure]) => figure);
}

/** Whether a value is within one unit of the last of `digits` significant digits of a table's figure. */
export function agrees(ours, theirs, digits) {
  return Math.abs(ours - theirs) <= 10 ** (Math.floor(Math.log10(Math.abs(theirs))) - digits + 1) * 1.000001;
}

export function unless(action) {
  try {
    return action();
  } catch (error) {
    if (error.name !== "MeasurementError") throw error;
  }
}
