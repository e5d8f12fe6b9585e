import { Weight } from "@measurand/core";
import { plainToInstance } from "class-transformer";
import { expect, test } from "vitest";
import { IsMeasurement } from "../index.ts";

test("the decorator works without reflect-metadata", () => {
  class Parcel {
    @IsMeasurement(Weight) weight!: Weight;
  }
  expect("getMetadata" in Reflect).toBe(false);
  expect(plainToInstance(Parcel, { weight: "2 kg" }).weight).toEqual(Weight(2, "kg"));
});
