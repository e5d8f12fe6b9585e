import { readFileSync } from "node:fs";
import { join } from "node:path";
import { measure, unitFromCode } from "@measurand/core";
import { expect, test } from "vitest";
import { notice, table } from "../scripts/cldr.mjs";
import { preferred } from "./index.ts";
import { PREFERENCES } from "./table.ts";

test("the table and its notice are what the installed cldr-core gives", () => {
  expect(PREFERENCES).toEqual(table);
  expect(readFileSync(new URL("../NOTICE", import.meta.url), "utf8")).toBe(notice);
});

test("every unit that the table names is one of core's", () => {
  const steps = Object.values(PREFERENCES).flatMap((usages) =>
    Object.values(usages).flatMap((rows) => rows.flatMap((row) => row[1].split(" "))),
  );
  const names = new Set(steps.flatMap((step) => step.split(">=")[0].split("-and-")));
  expect(names.size).toBeGreaterThan(70);
  for (const name of names) expect(() => unitFromCode("cldr", name), name).not.toThrow();
});

const corpora = process.env.MEASURAND_CORPORA;
if (!corpora) console.warn("Skipped CLDR's unit preference cases: MEASURAND_CORPORA is not set.");

const exactly = (value, unit) => measure(value.replaceAll(" ", ""), unitFromCode("cldr", unit));

test.skipIf(!corpora)(
  "all 367 of CLDR's cases give exactly its units and values",
  { timeout: 60_000 },
  () => {
    const lines = readFileSync(join(corpora, "cldr/unitPreferencesTest.txt"), "utf8")
      .split("\n")
      .filter((line) => /^\w/.test(line));
    expect(lines).toHaveLength(367);
    for (const line of lines) {
      const [, usage, region, value, , unit, ...output] = line.split(";").map((cell) => cell.trim());
      const [last, , lastUnit] = output.splice(-3);
      const expected = [...(output.length ? [exactly(...output)] : []), exactly(last, lastUnit)];
      const parts = preferred(exactly(value, unit), { locale: `und-${region}`, usage });
      expect.soft(JSON.stringify(parts), line).toBe(JSON.stringify(expected));
    }
  },
);
