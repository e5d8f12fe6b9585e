import { Weight } from "@measurand/core";
import Ajv from "ajv";
import Ajv2020 from "ajv/dist/2020.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { z } from "zod";
import { measurement } from "./index.ts";

describe.each([
  ["draft-2020-12", Ajv2020],
  ["draft-7", Ajv],
  ["openapi-3.0", Ajv],
])("as %s", (target, Validator) => {
  const compile = (weight, io) =>
    new Validator({ strict: true }).compile(z.toJSONSchema(z.object({ weight }), { io, target }));

  test("both schemas accept all of our own JSON", () => {
    const [input, output] = ["input", "output"].map((io) => compile(measurement(Weight), io));
    const value = fc.oneof(
      fc.double({ noNaN: true, noDefaultInfinity: true }),
      fc.tuple(fc.bigInt(), fc.bigInt({ min: 1n })).map(([n, d]) => `${n}/${d}`),
    );
    fc.assert(
      fc.property(value, fc.constantFrom(...Weight.units), (size, unit) => {
        const json = JSON.parse(JSON.stringify({ weight: Weight(size, unit) }));
        return input(json) && output(json);
      }),
      { seed: 1, numRuns: 300 },
    );
  });

  test.each([
    ["8 lb 8 oz", true, false],
    [{ value: 12, unit: "kg" }, true, false],
    [{ value: "1,5", unit: "kg" }, true, false],
    [{ value: "12" }, false, false],
    [{ value: "12", unit: "kg", note: "" }, false, false],
    [12, false, false],
    [null, false, false],
    [undefined, false, false],
    [["12 kg"], false, false],
  ])("%j: input %s, output %s", (weight, isInput, isOutput) => {
    expect(compile(measurement(Weight), "input")({ weight })).toBe(isInput);
    expect(compile(measurement(Weight), "output")({ weight })).toBe(isOutput);
    expect(measurement(Weight).safeParse(weight).success).toBe(isInput);
  });

  test("a default unit admits bare numbers", () => {
    const accepts = compile(measurement(Weight, { defaultUnit: "kg" }), "input");
    expect([accepts({ weight: 12 }), accepts({ weight: { value: 12 } })]).toEqual([true, true]);
  });

  test("the output names the units that can come out", () => {
    const accepts = compile(measurement(Weight, { units: ["kg", "lb"] }), "output");
    expect(["lb", "g"].map((unit) => accepts({ weight: { value: "1", unit } }))).toEqual([true, false]);
  });

  test("optional, arrays and refinements keep the schema", () => {
    const list = measurement(Weight).refine(Boolean).array().optional();
    const accepts = compile(list, "input");
    expect([{}, { weight: ["1 kg"] }, { weight: [true] }].map((each) => accepts(each))).toEqual([
      true,
      true,
      false,
    ]);
  });
});

test("nullable admits null", () => {
  const accepts = new Ajv2020().compile(z.toJSONSchema(measurement(Weight).nullable()));
  expect([accepts(null), accepts(true)]).toEqual([true, false]);
});

test("a default is written as JSON, and a description replaces ours", () => {
  const schema = measurement(Weight).default(Weight(1, "kg")).describe("Net weight");
  expect(z.toJSONSchema(schema)).toMatchObject({
    type: "object",
    default: { value: "1", unit: "kg" },
    description: "Net weight",
  });
});

test("a metadata registry of the caller's own does not hide it", () => {
  expect(z.toJSONSchema(measurement(Weight), { metadata: z.registry() }).required).toEqual(["value", "unit"]);
});
