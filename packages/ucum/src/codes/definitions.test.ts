import { Ratio } from "@measurand/core";
import { describe, expect, it } from "vitest";
import { SCALES } from "../convert/scales.ts";
import { convertUcum } from "../index.ts";
import { hasCorpora, note, readCorpus } from "../testing/corpus.test-support.ts";
import { allAtoms, allPrefixes } from "./definitions.ts";

it("has 312 units, 24 prefixes, and a function for each special unit", () => {
  expect(allAtoms()).toHaveLength(312);
  expect(allPrefixes()).toHaveLength(24);
  expect(new Set(allAtoms().flatMap(({ scale }) => scale ?? []))).toEqual(new Set(Object.keys(SCALES)));
});

describe.skipIf(!hasCorpora)(`the definitions in ucum-essence.xml${note}`, () => {
  const essence = hasCorpora ? readCorpus("ucum-essence.xml").root : { unit: [], "base-unit": [] };
  const rows = [...essence["base-unit"], ...essence.unit];

  const decoded = (markup) => markup.replace(/&#(\d+);/g, (_, code) => String.fromCodePoint(code));
  /** The letters of a symbol, in order, without markup or layout. */
  const letters = (symbol) => symbol?.normalize("NFKC").replace(/<[^>]*>|[\s_]/g, "");

  it("are of version 2.2, and name the same units", () => {
    expect(essence["@version"]).toBe("2.2");
    expect(allAtoms().map(({ code }) => code)).toEqual(rows.map((row) => row["@Code"]));
  });

  it("give the same prefixes", () => {
    expect(allPrefixes().map((prefix) => ({ ...prefix, value: Ratio(prefix.value, "one") }))).toEqual(
      essence.prefix.map((row) => ({
        code: row["@Code"],
        capitals: row["@CODE"],
        name: row.name[0],
        symbol: decoded(row.printSymbol),
        value: Ratio(row.value["@value"], "one"),
      })),
    );
  });

  it("give each unit the same codes, names, symbol, flags and value", () => {
    expect(allAtoms().map((atom) => ({ ...atom, symbol: letters(atom.symbol) }))).toEqual(
      rows.map((row) => {
        const defined = row.value?.function ?? row.value;
        return {
          code: row["@Code"],
          capitals: row["@CODE"].toUpperCase(),
          names: row.name.map((name) => name.replace(/\s/g, " ")),
          symbol: letters(row.printSymbol && decoded(row.printSymbol)),
          property: row.property,
          metric: row["@isMetric"] !== "no",
          arbitrary: row["@isArbitrary"] === "yes",
          scale: row.value?.function?.["@name"],
          definition: defined && { value: defined["@value"], unit: defined["@Unit"] },
        };
      }),
    );
  });

  it("are what each proper unit converts by, in both sets of codes", () => {
    const proper = essence.unit.filter((row) => !row["@isSpecial"] && !row["@isArbitrary"]);
    expect(proper).toHaveLength(243);
    for (const { "@Code": code, "@CODE": capitals, value } of proper) {
      const expected = Ratio(value["@value"], "one").value;
      expect(convertUcum(1, code, value["@Unit"]).value, code).toEqual(expected);
      expect(convertUcum(1, capitals, capitals, { caseSensitive: false }), code).toEqual(
        convertUcum(1, code, code),
      );
    }
  });
});
