import "reflect-metadata";
import { Weight } from "@measurand/core";
import { Box, Dimensions } from "@measurand/physical";
import { plainToInstance, Type } from "class-transformer";
import { IsString, ValidateNested, validate, validateSync } from "class-validator";
import { describe, expect, test } from "vitest";
import { IsMeasurement } from "../index.ts";

describe.each([
  {},
  { whitelist: true },
  { whitelist: true, forbidNonWhitelisted: true },
  { groups: ["nested"] },
])("@ValidateNested under %j", (options) => {
  const always = { always: true };

  test("leaves a shared constant whole, beside @IsMeasurement or alone", async () => {
    const pound = Weight(1, "lb");
    class Parcel {
      @ValidateNested(always) @IsMeasurement(Weight) weight = pound;
      @ValidateNested(always) alone = pound;
      @ValidateNested({ ...always, each: true }) list = [pound, new Map([["net", pound]])];
    }
    expect(await validate(plainToInstance(Parcel, {}), options)).toEqual([]);
    expect(pound).toStrictEqual(Weight(1, "lb"));
  });

  test("leaves Dimensions and models whole", () => {
    class Parcel {
      @ValidateNested(always) @IsMeasurement(Dimensions) size;
      @ValidateNested(always) copied;
      @ValidateNested(always) box;
    }
    const size = Dimensions.parse("3 x 2 x 1 cm");
    const box = new Box({ dimensions: size });
    const parcel = plainToInstance(Parcel, { size: "3 x 2 x 1 cm", copied: size, box });
    expect(validateSync(parcel, options)).toEqual([]);
    expect({ ...parcel }).toEqual({ size, copied: size, box });
  });
});

test("input that is not read stays whole, and has one error at most", () => {
  class Parcel {
    @ValidateNested() @IsMeasurement(Weight) weight;
  }
  for (const [weight, errors] of [
    [{ value: 1, unit: "kg" }, []],
    ["1 kg", []],
    [{ value: 1, unit: "m" }, [["isMeasurement"]]],
    ["1 m", [["isMeasurement"]]],
  ]) {
    const parcel = Object.assign(new Parcel(), { weight: structuredClone(weight) });
    const found = validateSync(parcel, { whitelist: true });
    expect(found.map(({ constraints }) => Object.keys(constraints))).toEqual(errors);
    expect(parcel.weight).toEqual(weight);
  }
});

test("other nested objects are validated and stripped as before, whatever their keys", () => {
  class Label {
    @IsString() text;
  }
  class Parcel {
    @ValidateNested() @Type(() => Label) label;
    @ValidateNested() untyped;
  }
  const lookalike = { "~class": "Box", constructor: { fromJSON: 1, schema: 1, baseUnit: 1 }, toJSON: 1 };
  const parcel = plainToInstance(Parcel, { label: { text: 1, ...lookalike }, untyped: { "~class": "Box" } });
  const errors = validateSync(parcel, { whitelist: true, forbidUnknownValues: false });
  expect(errors).toMatchObject([{ property: "label", children: [{ property: "text" }] }]);
  expect([{ ...parcel.label }, parcel.untyped]).toEqual([{ text: 1 }, {}]);
  expect("awaitingPromises" in {}).toBe(false);
});
