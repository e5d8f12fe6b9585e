import { Ratio } from "@measurand/core";
import { describe, expect, it } from "vitest";
import { convertUcum, describeUcum, isValidUcum, ucum } from "./index.ts";
import { hasCorpora, note, readCorpus } from "./testing/corpus.test-support.ts";

const tests = hasCorpora ? readCorpus("UcumFunctionalTests.xml").ucumTests : {};

const cases = (section) =>
  (tests[section]?.case ?? []).map((each) =>
    Object.fromEntries(Object.entries(each).map(([key, value]) => [key.slice(1), value])),
  );

/** The file gives each outcome rounded, so ours is rounded to as many digits. */
function expectOutcome(result, outcome) {
  const significantDigits = outcome.replace(/e.*|\./g, "").replace(/^0+/, "").length;
  expect(Ratio(result.value, "one").round({ significantDigits })).toEqual(Ratio(outcome, "one"));
}

describe.skipIf(!hasCorpora)(`UCUM's functional tests${note}`, () => {
  it("has 573 cases", () => {
    const sections = ["validation", "displayNameGeneration", "conversion", "multiplication", "division"];
    expect(sections.flatMap(cases)).toHaveLength(573);
  });

  it.each(cases("validation"))("$id: $unit is valid: $valid", ({ unit, valid }) => {
    expect(`${isValidUcum(unit)}`).toBe(valid);
  });

  it.each(cases("displayNameGeneration"))("$id: $unit is $display", ({ unit, display }) => {
    expect(describeUcum(unit)).toBe(display);
  });

  it.each(cases("conversion"))("$id: $srcUnit to $dstUnit", ({ value, srcUnit, dstUnit, outcome }) => {
    const converted = convertUcum(value, srcUnit, dstUnit);
    expectOutcome(converted, outcome);
    expect(ucum(value, srcUnit).equals(converted)).toBe(true);
  });

  it.each(cases("multiplication"))("$id: $u1 times $u2", ({ v1, u1, v2, u2, vRes, uRes }) => {
    expectOutcome(convertUcum(ucum(v1, u1).multiply(ucum(v2, u2)), uRes), vRes);
  });

  it.each(cases("division"))("$id: $u1 over $u2", ({ v1, u1, v2, u2, vRes, uRes }) => {
    expectOutcome(convertUcum(ucum(v1, u1).divide(ucum(v2, u2)), uRes || "1"), vRes);
  });
});
