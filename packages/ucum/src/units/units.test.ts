import {
  DataSize,
  Density,
  FuelEconomy,
  Length,
  measure,
  Pressure,
  parse,
  Temperature,
  Volume,
  Weight,
} from "@measurand/core";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { meaningOf } from "../codes/meaning.ts";
import { allSimpleUnits } from "../codes/simple-unit.ts";
import { convertUcum, reviveUcum, toUcum, ucum, ucumKind } from "../index.ts";
import { refusal } from "../testing/refusal.test-support.ts";

const throughJson = (measurement) => JSON.parse(JSON.stringify(measurement));

it("refuses a unit of more than eight parts that core lacks, though its code is valid", () => {
  const code = (count) => Array.from({ length: count }, (_, index) => index + 2).join(".");
  expect(ucum(1, code(8)).toNumber("one")).toBe(362_880);
  expect(refusal(() => ucum(1, code(9))).code).toBe("limit_exceeded");
});

it("opens such a unit where the first release stored it", () => {
  const unit = "IU CFU PFU FFU BAU AU PNU Lf ELU".replace(/\w+/g, "ucum:[$&]").replaceAll(" ", "*");
  expect(reviveUcum({ value: "2", unit }).toJSON()).toEqual({ value: "2", unit });
});

describe("a code that is exactly a unit of core", () => {
  it.each([
    ["[lb_av]", Weight, "lb"],
    ["kg{body_wt}", Weight, "kg"],
    ["[stone_av]", Weight, "st"],
    ["Mg", Weight, "megagram"],
    ["[ft_i]", Length, "ft"],
    ["[ft_us]", Length, "survey_ft"],
    ["10.km", Length, "(10km)"],
    ["st", Volume, "stere"],
    ["mg/dL", Density, "mg/dl"],
    ["mg/(100.mL)", Density, "mg/100ml"],
    ["L/(100.km)", FuelEconomy, "l/100km"],
    ["Cel", Temperature, "degC"],
    ["cm[H2O]", Pressure, "cmH2O"],
    ["MiBy", DataSize, "MiB"],
  ])("%s is that unit", (code, kind, id) => {
    expect(kind.is(ucum(2, code))).toBe(true);
    expect(ucum(2, code)).toEqual(kind(2, id));
    expect(parse(throughJson(ucum(2, code)))).toEqual(kind(2, id));
  });
});

describe("a unit that core lacks", () => {
  // Stored data holds these ids, so no row may ever change.
  it.each([
    ["[drp]", "ucum:[drp]", "2 drp"],
    ["mm[Hg]", "ucum:mm[Hg]", "2 mm[Hg]"],
    ["meq/L", "ucum:meq/l", "2 meq/l"],
    ["U/L", "ucum:U/l", "2 U/l"],
    ["m[iU]/mL", "ucum:m[IU]/ml", "2 mIU/ml"],
    ["10*3/uL", "ucum:1e3/ul", "2 (10³)/μl"],
    ["10^9/l", "ucum:1e9/l", "2 (10⁹)/l"],
    ["U/10*12{RBC}", "ucum:U/ucum:1e12", "2 U/(10¹²)"],
    ["mg/(24.h)", "mg/ucum:24.h", "2 mg/(24 h)"],
    ["/100{WBC}", "1/ucum:100", "2 (100)⁻¹"],
    ["100.[IU]", "ucum:100.[IU]", "2 [100 IU]"],
    ["[pH]", "ucum:[pH]", "2 [pH]"],
    ["dB[SPL]", "ucum:dB[SPL]", "2 dB(SPL)"],
    ["[degRe]", "ucum:[degRe]", "2 °Ré"],
    ["10.Cel", "ucum:10*ucum:Cel", "2 (10)·Cel"],
    ["[m/s2/Hz^(1/2)]", "ucum:[m_s2_sqrtHz]", "2 [m/s2/Hz^(1/2)]"],
  ])("%s has the id %s and prints as %s", (code, id, text) => {
    const measurement = ucum(2, code);
    expect(throughJson(measurement)).toEqual({ value: "2", unit: id });
    expect(reviveUcum({ value: "2", unit: id })).toEqual(measurement);
    expect(`${measurement}`).toBe(text);
    expect(ucumKind(code).parse(text).isIdentical(measurement)).toBe(true);
  });

  it("is of core's kind, where its dimension has one", () => {
    expect(Volume.is(ucum(20, "[drp]"))).toBe(true);
    expect(ucum(20, "[drp]").convertTo("ml").toJSON()).toEqual({ value: "1", unit: "ml" });
    expect(ucum(20, "[drp]/min").kind).toBe("FlowRate");
    expect(ucum(1, "mm[Hg]").lessThan(Pressure(1, "mmHg"))).toBe(true);
  });

  it("hides no spelling of core's", () => {
    expect(ucum(1, "[h]").add("1 J*h").greaterThan("3600 J*s")).toBe(true);
    expect(ucum(1, "[drp]").add("1 drop").greaterThan("0.1 ml")).toBe(true);
    expect(ucum(1, "mm[Hg]").equals("1 mm Hg")).toBe(false);
  });

  it("takes part in arithmetic and formatting", () => {
    expect(ucum(40, "[IU]/mL").multiply("0.5 ml").isIdentical(ucum(20, "[IU]"))).toBe(true);
    expect(ucum(480, "mL/(8.h)").multiply("1 d").toJSON()).toEqual({ value: "1440", unit: "ml" });
    expect(ucum(1, "[IU]/L").add(ucum(1, "m[IU]/mL")).toJSON().value).toBe("2");
    expect(ucum(7.2, "10*3/uL").equals(ucum(7200, "/mm3"))).toBe(true);
    expect(ucum(10, "dB").equals(ucum(1, "B"))).toBe(true);
    expect(ucum(1500.5, "[CFU]/mL").format({ locale: "de" })).toBe("1.500,5 CFU/ml");
    expect(ucum(2, "[in_br]").format({ unitDisplay: "long" })).toBe("2 British inches");
  });

  it("is never converted by core along a scale that core does not know", () => {
    expect(refusal(() => ucum(7, "[pH]").convertTo("mol/l")).code).toBe("incompatible_unit");
    expect(refusal(() => ucum(7, "mCel").convertTo("K")).code).toBe("incompatible_unit");
  });
});

describe("every unit, with every prefix", () => {
  /** Core's base units in UCUM, with UCUM's own for the dimensions that core lacks. */
  const inBaseUnits = (measurement) => {
    const base = measurement.toBase();
    return [base.value, toUcum(base)];
  };

  it("is as large in core as in UCUM, survives JSON, and gives its code back", () => {
    const owners = new Map();
    for (const { code, atom } of allSimpleUnits()) {
      const measurement = ucum(3, code);
      const [value, base] = inBaseUnits(measurement);
      expect(convertUcum(3, code, base).value.equals(value), code).toBe(true);

      const json = throughJson(measurement);
      expect(json.unit, code).toMatch(/^[!-~]+$/);
      expect(measurement.unit.name, code).not.toContain("ucum:");
      expect(reviveUcum(json).isIdentical(measurement), code).toBe(true);
      expect(ucum(3, toUcum(measurement)).isIdentical(measurement), code).toBe(true);

      // One id never stands for two sizes.
      if (!owners.has(json.unit)) owners.set(json.unit, meaningOf(code).size());
      expect(atom.scale || owners.get(json.unit).equals(meaningOf(code).size()), code).toBeTruthy();
    }
  });

  it("reads back from the text that it prints", () => {
    const everyday = allSimpleUnits().filter(({ prefix }) => !prefix || /^[umdkM]$/.test(prefix.code));
    const unread = everyday.filter(
      ({ code }) =>
        !ucumKind(code)
          .safeParse(`${ucum(3, code)}`)
          .data?.isIdentical(ucum(3, code)),
    );
    expect(unread.map(({ code }) => code)).toEqual([]);
  });
});

describe("any product of units", () => {
  const units = allSimpleUnits().filter(
    ({ atom, prefix }) => !atom.scale && (!prefix || prefix.code === "m"),
  );
  const operand = fc.oneof(
    fc
      .tuple(fc.constantFrom(...units), fc.constantFrom("", "", "2", "-1", "{a}"))
      .map(([u, end]) => u.code + end),
    fc.constantFrom("g", "L", "h", "2", "24", "100", "10*3", "(8.h)", "(100.g)"),
  );
  const codes = fc
    .array(fc.tuple(fc.constantFrom(".", "/"), operand), { minLength: 1, maxLength: 4 })
    .map((list) => list.flat().join("").replace(/^\./, ""));

  it("survives JSON, fits its kind, and has an equal code", () => {
    fc.assert(
      fc.property(codes, (code) => {
        const measurement = ucum("1.5", code);
        const json = throughJson(measurement);
        expect(reviveUcum(json).isIdentical(measurement)).toBe(true);
        expect(ucumKind(code).parse(json).isIdentical(measurement)).toBe(true);
        expect(convertUcum("1.5", code, toUcum(measurement)).toJSON().value).toBe("1.5");
      }),
      { seed: 1, numRuns: 400 },
    );
  });

  it("multiplies in core as it does in UCUM", () => {
    fc.assert(
      fc.property(codes, codes, (a, b) => {
        const product = reviveUcum(throughJson(ucum(2, a).multiply(ucum(3, b))));
        expect(convertUcum(product, `${a}.${b.replace(/^\//, "1/")}`).toJSON().value).toBe("6");
      }),
      { seed: 1, numRuns: 200 },
    );
  });
});

describe("reviveUcum", () => {
  it("reads core's ids as core does", () => {
    expect(reviveUcum({ value: "1/3", unit: "ft" })).toEqual(Length("1/3", "ft"));
    expect(reviveUcum({ value: 2, unit: "px" })).toEqual(measure(2, "px"));
  });

  it.each([
    [null, "invalid_input"],
    ["5 kg", "invalid_input"],
    [{ value: "5" }, "invalid_input"],
    [{ value: "5", unit: "kg", comparator: "<" }, "invalid_input"],
    [{ value: "five", unit: "kg" }, "invalid_number"],
    [{ value: "5", unit: "mmol/L" }, "unknown_unit"],
    [{ value: "5", unit: "[IU]" }, "unknown_unit"],
    [{ value: "5", unit: "ucum:" }, "unknown_unit"],
    [{ value: "5", unit: "ucum:0" }, "unknown_unit"],
    [{ value: "5", unit: "ucum:nothing/l" }, "unknown_unit"],
    [{ value: "5", unit: "ucum:1e1001" }, "limit_exceeded"],
    [{ value: "5", unit: `ucum:${"9".repeat(1000)}` }, "limit_exceeded"],
  ])("refuses bad input (%#)", (json, code) => {
    expect(refusal(() => reviveUcum(json)).code).toBe(code);
  });
});
