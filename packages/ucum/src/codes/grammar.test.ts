import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { convertUcum, isValidUcum, ucum } from "../index.ts";
import { refusal } from "../testing/refusal.test-support.ts";
import { allAtoms, allPrefixes } from "./definitions.ts";
import { allSimpleUnits, findSimpleUnit } from "./simple-unit.ts";

describe("the grammar", () => {
  it.each([
    ["km2", "m2", "1000000"],
    ["m+2", "m.m", "1"],
    ["m0", "1", "1"],
    ["10*3", "1", "1000"],
    ["10^-3", "1", "0.001"],
    ["10*", "1", "10"],
    ["2.5", "1", "10"],
    ["/s.m", "m/s", "1"],
    ["m/s.s", "m", "1"],
    ["m/(s.s)", "m.s-2", "1"],
    ["m/(s/(kg/g))", "m/s", "1000"],
    ["kg{body_wt}", "g", "1000"],
    ["{cells}/uL", "/L", "1000000"],
    ["/100{WBC}", "%", "1"],
    ["g/(8.h){shift}", "g/h", "0.125"],
    ["mL/min/{1.73_m2}", "mL/min", "1"],
    ["m{a/b.(c]}", "m", "1"],
    ["cal_[15]2", "J2", "17.52092164"],
    ["''", "'", "1/60"],
    ["mg%", "mg/dL", "1"],
    ["KiBy", "bit", "8192"],
    ["dam", "m", "10"],
    ["dar", "m2", "10"],
    ["ft", "t", "0.000000000000001"],
  ])("reads one %s as, in %s, %s", (from, to, value) => {
    expect(convertUcum(1, from, to).toJSON().value).toBe(value);
  });

  // biome-ignore format: a list
  it.each([
    "", " ", "m ", "m s", "m..s", ".m", "m.", "//m", "m//s", "(/m)", "()", "(m", "m)", "(m)2", "k(m)", "m-", "m+-2",
    "m2.5.", "m^2", "m*s", "m²", "2m", "2+3", "-1", "0", "m/0", "kkg", "kmin", "k[in_i]", "k", "[in_i", "in_i]",
    "[[in_i]]", "m{a", "m}", "m{a{b}}", "m{a}{b}", "m{a}2", "{a}m", "m{a b}", "m{é}", "µg", "KG", "constructor",
    "__proto__", "m\n",
  ])("refuses %j", (code) => {
    expect(isValidUcum(code)).toBe(false);
    expect(refusal(() => ucum(1, code)).code).toBe(code ? "unknown_unit" : "missing_unit");
  });

  it.each([undefined, null, 1, {}, ["m"]])("takes %j for no code", (code) => {
    expect(isValidUcum(code)).toBe(false);
    expect(refusal(() => ucum(1, code)).code).toBe(code ? "invalid_input" : "missing_unit");
  });

  it.each(["Cel/h", "Cel2", "/Cel", "dB/m", "[pH].[pH]", "mol.[degF]"])("gives %s no meaning", (code) => {
    expect(isValidUcum(code)).toBe(false);
    expect(refusal(() => ucum(1, code)).code).toBe("invalid_operation");
  });

  it.each([
    ["mmHg", "mm[Hg]"],
    ["IU/L", "[IU]/L"],
    ["mEq/L", "meq/L"],
    ["mcg/dL", "ug/dL"],
    ["µg", "ug"],
    ["lbs", "[lb_av]"],
    ["mg/12h", "mg/(12.h)"],
    ["mL/hr", "mL/h"],
    ["gram", "g"],
  ])("suggests for %s the code %s", (given, meant) => {
    const error = refusal(() => ucum(1, given));
    expect(error.suggestions).toEqual([meant]);
    expect(error.message).toContain(`Did you mean "${meant}"?`);
  });

  it("has one reading for every prefix with every metric unit", () => {
    const metric = allAtoms().filter((atom) => atom.metric);
    const codes = new Set(allSimpleUnits().map(({ code }) => code));
    expect(codes.size).toBe(312 + metric.length * allPrefixes().length);
  });

  it("answers for any text, and reads whatever it calls valid", () => {
    const pieces = [
      ..."./(){}[]+-*^ 0123'%",
      "m",
      "kg",
      "10*",
      "[IU]",
      "Cel",
      "dB",
      "h",
      "[in_i]",
      "{a}",
      "mol",
    ];
    const texts = fc.array(fc.constantFrom(...pieces), { maxLength: 6 }).map((list) => list.join(""));
    fc.assert(
      fc.property(texts, (text) => {
        if (isValidUcum(text)) expect(ucum(2, text).toJSON().value).toBe("2");
        else expect(refusal(() => ucum(2, text)).message).not.toBe("");
      }),
      { seed: 1, numRuns: 3000 },
    );
  });
});

describe("case-insensitive codes", () => {
  const options = { caseSensitive: false };

  it.each([
    ["MG/DL", "mg/dL"],
    ["mg/dl", "mg/dL"],
    ["PAL", "Pa"],
    ["Pa", "pA"],
    ["MAM", "Mm"],
    ["MM[HG]", "mm[Hg]"],
    ["[in_I]", "[in_i]"],
    ["ML/HR", "mL/h"],
    ["CEL", "Cel"],
    ["[DEGR]", "[degR]"],
    ["U[IU]/ML", "u[IU]/mL"],
  ])("reads %s as %s", (given, code) => {
    expect(ucum(1, given, options)).toEqual(ucum(1, code));
  });

  it("reads each unit, with each prefix, as itself or a synonym", () => {
    const synonyms = { l: "L", "[iU]": "[IU]" };
    for (const { prefix, atom } of allSimpleUnits()) {
      const found = findSimpleUnit(((prefix?.capitals ?? "") + atom.capitals).toLowerCase(), false);
      expect(found.code).toBe((prefix?.code ?? "") + (synonyms[atom.code] ?? atom.code));
    }
  });

  it("keeps the two sets apart", () => {
    expect(isValidUcum("PAL")).toBe(false);
    expect(isValidUcum("a_j", options)).toBe(false);
    expect(isValidUcum("ſ", options)).toBe(false);
  });

  it("refuses a faulty option, even where it only asks", () => {
    expect(refusal(() => isValidUcum("m", { caseInsensitive: true })).code).toBe("invalid_definition");
    expect(refusal(() => ucum(1, "m", { caseSensitive: "no" })).code).toBe("invalid_definition");
    expect(["m", "x", "kg"].filter(isValidUcum)).toEqual(["m", "kg"]);
  });
});

describe("core's limits", () => {
  const nested = (depth) => `${"(".repeat(depth)}m${")".repeat(depth)}`;

  it.each([
    ["characters", `m{${"a".repeat(997)}}`, `m{${"a".repeat(998)}}`],
    ["brackets", nested(20), nested(21)],
    ["a power", "m100", "m101"],
    ["a negative power", "m-100", "m-101"],
    ["a power in all", "m50.m50", "m50.m51"],
    ["a power beyond any number", "m1", `m${"9".repeat(400)}`],
    ["a power of ten", "10*1000", "10*1001"],
    ["a negative power of ten", "10*-1000", "10*-1001"],
    ["the digits of a factor", "deg100", "deg100.gon100.[pi]100"],
  ])("hold for %s", (_, within, beyond) => {
    expect(ucum(1, within).toJSON().value).toBe("1");
    expect(isValidUcum(beyond)).toBe(false);
    expect(refusal(() => ucum(1, beyond)).code).toBe("limit_exceeded");
  });

  it("hold for values, and for what a logarithm stands for", () => {
    expect(refusal(() => ucum("1e1001", "m")).code).toBe("limit_exceeded");
    expect(refusal(() => ucum(Number.NaN, "m")).code).toBe("invalid_number");
    expect(convertUcum(1000, "B", "10*1000").toJSON().value).toBe("1");
    expect(refusal(() => convertUcum(1001, "B", "1")).code).toBe("limit_exceeded");
    expect(refusal(() => convertUcum("-1e900", "Np", "1")).code).toBe("limit_exceeded");
  });
});
