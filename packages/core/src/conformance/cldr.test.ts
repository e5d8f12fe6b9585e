import { expect, test } from "vitest";
import { measure, searchUnits, unitFromCode } from "../index.ts";
import { agrees, describeCorpus, documentedExceptions, linesOf, unless } from "./corpora.ts";

/** CLDR counts a mole as so many items, and drops the steradian from light. We keep both as dimensions. */
function asCldrSeesIt(measurement, target) {
  const { substance, luminosity, angle } = measurement.unit.dimension;
  if (substance && target.includes("item")) return measurement.multiply("6.02214076e23 each/mol");
  return luminosity && angle ? measurement.divide("1 sr") : measurement;
}

/** Seven, but for a few rows that have six. */
const printedDigits = (figure) => (figure.replace(/E.*|\D/g, "").replace(/^0+/, "").length === 6 ? 6 : 7);

describeCorpus("CLDR's unit conversions", () => {
  test("every row agrees to its own digits, or is documented", () => {
    const rows = linesOf("cldr/unitsTest.txt")
      .filter((line) => line.trim() && !line.startsWith("#"))
      .map((line) => line.split(";").map((cell) => cell.trim()));
    const failing = rows.filter(([, from, to, , thousand]) => {
      const ours = unless(() =>
        asCldrSeesIt(measure(1000, unitFromCode("cldr", from)), to).toNumber(unitFromCode("cldr", to)),
      );
      return (
        ours === undefined || !agrees(ours, Number(thousand.replaceAll(",", "")), printedDigits(thousand))
      );
    });
    expect(failing.map(([, from]) => from).sort()).toEqual(documentedExceptions("CLDR"));
    expect(rows.length - failing.length).toBeGreaterThanOrEqual(200);
  });
});

test("every CLDR name that a unit reports leads back to a unit of its size", () => {
  for (const unit of searchUnits(/./).filter(({ cldr }) => cldr)) {
    expect(measure(1, unitFromCode("cldr", unit.cldr)).equals(measure(1, unit)), unit.cldr).toBe(true);
  }
});
