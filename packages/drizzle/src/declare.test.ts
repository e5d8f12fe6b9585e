import { Weight } from "@measurand/core";
import { Dimensions } from "@measurand/physical";
import { getTableConfig, pgTable } from "drizzle-orm/pg-core";
import { expect, test } from "vitest";
import { pgMeasurement } from "./pg.ts";

test.each([
  [[Weight], /^Expected a name first/],
  [["weight", "Weight"], /^weight: Expected a kind/],
  [["weight", Weight, { nulable: true }], /^weight: .*"nulable"/],
  [["weight", Weight, { checks: true }], /spread checks\(\) in the table's third argument/],
  [["weight", Weight, { index: true }], /put an index on the base column/],
  [["weight", Weight, { default: "1 t", max: "70 kg" }], /"default": .*at most 70 kg/],
  [["w".repeat(60), Weight], /longer than the 63 bytes/],
  [
    ["size", Dimensions, { columns: { width: { unit: "uom" }, height: { unit: "uom" } } }],
    /uom is given twice/,
  ],
])("a faulty declaration throws at once: %#", (given, message) => {
  expect(() => pgMeasurement(...given)).toThrow(message);
  expect(() => pgMeasurement(...given)).toThrow(expect.objectContaining({ code: "invalid_definition" }));
});

test("`columns` renames them in the database, and their keys stay", () => {
  const size = pgMeasurement("size", Dimensions, { max: "2 m", columns: { width: { base: "width_m" } } });
  const table = pgTable("crate", size.columns(), () => size.checks());
  expect([table.size_width_base.name, table.size_width_unit.name]).toEqual(["width_m", "size_width_unit"]);
  expect(getTableConfig(table).checks.map(({ name }) => name)).toEqual([
    "size_whole",
    ...["length", "width", "height"].flatMap((side) => [`size_${side}_nonnegative`, `size_${side}_max`]),
  ]);
});
