import "reflect-metadata";
import { Length, Weight } from "@measurand/core";
import { Dimensions } from "@measurand/physical";
import { instanceToInstance, instanceToPlain, plainToInstance } from "class-transformer";
import { validateSync } from "class-validator";
import { describe, expect, test } from "vitest";
import { IsMeasurement } from "./index.ts";

/** What a property holds after reading, and the code with which validation refuses it. */
function read(kind, options, plain, validationOptions?) {
  class Form {}
  IsMeasurement(kind, options, validationOptions)(Form.prototype, "field");
  const form = plainToInstance(Form, plain);
  return [form.field, validateSync(form)[0]?.contexts.isMeasurement.code];
}

test("the locale reads { text, unit }, and not { value, unit }", () => {
  const german = (field) => read(Weight, { locale: "de" }, { field });
  expect(german({ text: "1.200", unit: "kg" })).toEqual([Weight(1200, "kg"), undefined]);
  expect(german({ value: "1.200", unit: "kg" })).toEqual([Weight("1.2", "kg"), undefined]);
});

describe.each([
  ["null", null],
  ["undefined", undefined],
])("blank: %j", (blank, nothing) => {
  test.each(["", "  ", null, { text: "", unit: "kg" }, { value: Number.NaN, unit: "kg" }])(
    "takes %j",
    (field) => {
      expect(read(Weight, { blank, positive: true, convertTo: "g" }, { field })).toEqual([
        nothing,
        undefined,
      ]);
    },
  );

  test("leaves a missing field missing, so that a patch does not clear it", () => {
    expect(read(Weight, { blank }, {})).toEqual([undefined, blank === "null" ? "invalid_input" : undefined]);
  });

  test("still refuses what is not blank", () => {
    expect(read(Weight, { blank }, { field: "kg" })[1]).toBeDefined();
    expect(read(Weight, { blank, max: () => "1 g" }, { field: "2 g" })[1]).toBe("too_big");
  });

  test("applies to each item", () => {
    expect(read(Weight, { blank }, { field: ["1 g", ""] }, { each: true })[0]).toEqual([
      Weight(1, "g"),
      nothing,
    ]);
  });
});

test("a field may be blank in one group and not in another", () => {
  class Product {
    @IsMeasurement(Weight, { blank: "null" }, { groups: ["draft"] })
    @IsMeasurement(Weight, {}, { groups: ["published"] })
    weight;
  }
  const product = plainToInstance(Product, { weight: "" });
  const counts = ["draft", "published"].map((group) => validateSync(product, { groups: [group] }).length);
  expect(counts).toEqual([0, 1]);
});

describe("Dimensions", () => {
  const size = { length: Length(30, "cm"), width: Length(20, "cm"), height: Length(10, "cm") };
  const side = (value) => ({ value, unit: "cm" });
  const json = { length: side("30"), width: side("20"), height: side("10") };

  test.each([["30 x 20 x 10 cm"], [["30 cm", "20 cm", "10 cm"]], [json], [size]])(
    "are read from %j, copied and serialized",
    (input) => {
      class Parcel {
        @IsMeasurement(Dimensions, { max: "2 m" }) size!: Dimensions;
        @IsMeasurement(Dimensions, {}, { each: true }) inner!: Dimensions[];
      }
      const options = { enableImplicitConversion: true };
      const parcel = instanceToInstance(plainToInstance(Parcel, { size: input, inner: [input] }, options));
      expect(validateSync(parcel)).toEqual([]);
      expect({ ...parcel }).toEqual({ size, inner: [size] });
      expect(instanceToPlain(parcel)).toStrictEqual({ size: json, inner: [json] });
    },
  );

  test("are held to a bound side by side, as typed", () => {
    class Parcel {
      @IsMeasurement(Dimensions, { max: (dto) => dto.longest, units: ["in"], convertTo: "cm" }) size;
      longest;
    }
    const parcel = plainToInstance(Parcel, { size: "1 x 1 x 10 in", longest: "25 cm" });
    expect(parcel.size.height).toEqual(Length("25.4", "cm"));
    const [{ constraints, contexts }] = validateSync(parcel);
    expect(constraints.isMeasurement).toMatch(/^size: .*height.*10 in/i);
    expect(contexts.isMeasurement).toMatchObject({ code: "too_big", details: { path: ["height"] } });
  });

  test("may be blank, but not in part", () => {
    expect(read(Dimensions, { blank: "null" }, { field: ["", "", ""] })).toEqual([null, undefined]);
    expect(read(Dimensions, { blank: "null" }, { field: ["1 m", "", ""] })[1]).toBe("empty");
  });

  test("refuse a faulty option at once", () => {
    expect(() => IsMeasurement(Dimensions, { max: "1 kg" })).toThrow(/"max"/);
  });
});
