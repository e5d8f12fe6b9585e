import { Frequency, Length, Pressure, Temperature, Weight } from "@measurand/core";
import { describe, expect, it } from "vitest";
import { fromFhir, toFhir, ucum } from "./index.ts";
import { refusal } from "./testing/refusal.test-support.ts";

const system = "http://unitsofmeasure.org";

describe("fromFhir", () => {
  it("goes by the code, never by the unit that is for display", () => {
    expect(fromFhir({ value: 185, unit: "kg", system, code: "[lb_av]" })).toEqual(Weight(185, "lb"));
  });

  it("takes the decimal that a number prints as, and every digit of text", () => {
    expect(fromFhir({ value: 36.6, system, code: "Cel" }).toJSON().value).toBe("36.6");
    const long = "0.12345678901234567890123";
    expect(fromFhir({ value: long, system, code: "g" }).toJSON().value).toBe(long);
    expect(fromFhir({ value: 0, system, code: "1" }).isZero()).toBe(true);
  });

  it("lets ids and extensions be", () => {
    const quantity = {
      id: "a",
      extension: [],
      _value: { id: "b" },
      comparator: undefined,
      value: 1,
      system,
      code: "m",
    };
    expect(fromFhir(quantity)).toEqual(Length(1, "m"));
  });

  it.each(["<", "<=", ">=", ">", "ad", ""])("refuses the comparator %j", (comparator) => {
    const error = refusal(() => fromFhir({ value: 5, comparator, system, code: "mg" }));
    expect(error.code).toBe("invalid_input");
    expect(error.message).toBe(
      `A Quantity with a comparator ("${comparator}") is a bound, not a measurement.`,
    );
  });

  it("refuses a comparator that a class keeps behind a getter", () => {
    class Quantity {
      value = 5;
      system = system;
      code = "mg";
      get comparator() {
        return "<";
      }
    }
    expect(refusal(() => fromFhir(new Quantity())).message).toContain("comparator");
  });

  it.each([
    [null, "invalid_input"],
    ["5 mg", "invalid_input"],
    [[], "invalid_input"],
    [{ value: 5, system, code: "mg", _comparator: { extension: [] } }, "invalid_input"],
    [{ value: 5, system, code: "mg", comparitor: "<" }, "invalid_input"],
    [{ value: 5, code: "mg" }, "invalid_input"],
    [{ value: 5, system: "http://snomed.info/sct", code: "258684004" }, "invalid_input"],
    [{ system, code: "mg" }, "empty"],
    [{ value: "1,5", system, code: "mg" }, "invalid_number"],
    [{ value: true, system, code: "mg" }, "invalid_number"],
    [{ value: Number.NaN, system, code: "mg" }, "invalid_number"],
    [{ value: 5, unit: "mg" }, "missing_unit"],
    [{ value: 5, system, code: "mcg" }, "unknown_unit"],
    [{ value: -300, system, code: "Cel" }, "below_absolute_zero"],
  ])("refuses %j", (quantity, code) => {
    expect(refusal(() => fromFhir(quantity)).code).toBe(code);
  });
});

describe("toFhir", () => {
  it("gives value, display unit, system and code", () => {
    expect(toFhir(Weight("8.5", "lb"))).toEqual({ value: 8.5, unit: "lb", system, code: "[lb_av]" });
    expect(toFhir(ucum(2, "[tsp_us]/d"))).toMatchObject({ unit: "tsp/d", code: "[tsp_us]/d" });
    expect([Temperature(37, "degC")].map(toFhir)).toEqual([{ value: 37, unit: "°C", system, code: "Cel" }]);
  });

  // biome-ignore format: a list
  it.each([
    "mm[Hg]", "mmol/L", "mg/dL", "10*3/uL", "10*9/L", "[IU]/L", "m[IU]/mL", "U/L", "meq/L", "[pH]", "%", "/min",
    "kg/m2", "mg/(24.h)", "mL/(8.h.kg)", "g/(100.g)", "10.L/min", "[drp]/min", "dB[SPL]", "[degF]", "/[HPF]", "a",
  ])("gives %s back as it came", (code) => {
    const sent = JSON.parse(JSON.stringify(toFhir(fromFhir({ value: 7.35, system, code }))));
    expect(sent).toMatchObject({ value: 7.35, system, code });
  });

  it("converts to a given code, and writes its annotation", () => {
    expect(toFhir(Weight(1, "lb"), { code: "kg" })).toMatchObject({ value: 0.45359237, code: "kg" });
    expect(toFhir(Frequency(1.2, "Hz"), { code: "{beats}/min" })).toMatchObject({
      value: 72,
      code: "{beats}/min",
    });
    expect(toFhir(ucum(2, "{tbl}"), { code: "{tbl}" })).toMatchObject({ value: 2, code: "{tbl}" });
    expect(refusal(() => toFhir(Weight(1, "lb"), { code: "m" })).code).toBe("incompatible_unit");
  });

  it.each(["1/3", "0.12345678901234567890123", "9007199254740993", "1e400", "1e-400"])(
    "never rounds %s",
    (value) => {
      expect(refusal(() => toFhir(Length(value, "m"))).code).toBe("invalid_operation");
    },
  );

  it("takes a value that was rounded as its message says", () => {
    expect(toFhir(Length("1/3", "m").round({ significantDigits: 15 })).value).toBe(0.333333333333333);
  });

  it("writes a blood pressure as it was read off", () => {
    expect(toFhir(Pressure(120, "mmHg"))).toMatchObject({ value: 120, code: "mm[Hg]" });
  });

  it("refuses a unit with no code, what is no measurement, and a faulty option", () => {
    expect(refusal(() => toFhir(Weight(1, "jp_fun"))).code).toBe("unknown_unit");
    expect(refusal(() => toFhir({ value: "1", unit: "kg" })).code).toBe("invalid_input");
    expect(refusal(() => toFhir(Weight(1, "kg"), { unit: "g" })).code).toBe("invalid_definition");
  });
});
