import { Length } from "@measurand/core";
import fc from "fast-check";
import { expect, test } from "vitest";
import { Dimensions } from "../index.ts";
import { refusalOf } from "../testing/refusal.ts";

const text = ({ length, width, height }) => [length, width, height].join(", ");

test.each([
  ["30x20x10cm", "30 cm, 20 cm, 10 cm"],
  ['12" × 8" × 4"', "12 in, 8 in, 4 in"],
  ["1,2 m x 80 cm x 144 mm", "1.2 m, 80 cm, 144 mm"],
  [" 30 X 20 X 10 CM ", "30 cm, 20 cm, 10 cm"],
  ["30cmx20cmx10cm", "30 cm, 20 cm, 10 cm"],
  ["30*20*10 mm", "30 mm, 20 mm, 10 mm"],
  ["30х20х10 cm", "30 cm, 20 cm, 10 cm"],
  ["12 by 8 by 4 inches", "12 in, 8 in, 4 in"],
  ["12x8x4″", "12 in, 8 in, 4 in"],
  ["8 1/2 x 11 x ¾ in.", "8.5 in, 11 in, 0.75 in"],
  ["1-1/2 x 2½ x .5 ft", "1.5 ft, 2.5 ft, 0.5 ft"],
  ["5'3\" x 2' x 1 ft 6 in", "63 in, 2 ft, 18 in"],
  ["1e2 x 2E-1 x 3e0 m", "100 m, 0.2 m, 3 m"],
  ["0x10x20 cm", "0 cm, 10 cm, 20 cm"],
  ["٣٠ × ٢٠ × ١٠ cm", "30 cm, 20 cm, 10 cm"],
  [["1 m", Length(2, "ft"), { value: "3", unit: "cm" }], "1 m, 2 ft, 3 cm"],
  [{ height: "3 cm", width: "2 ft", length: "1 m" }, "1 m, 2 ft, 3 cm"],
])("reads %j", (input, sides) => {
  expect(text(Dimensions.parse(input))).toBe(sides);
});

test.each([
  ["", /^empty/],
  ["30 x 20 cm", /^invalid_input: Expected three sides/],
  ["2 x 30 x 20 x 10 cm", /^invalid_input/],
  ["30 x x 10 cm", /^invalid_input/],
  ["30 x 20 x 10", /^missing_unit: length/],
  ["2 m x 80 x 5 mm", /^missing_unit: "80"/],
  ["30 cm x 20 x 10", /^missing_unit: "20"/],
  ["3 x 2 x 5 ft 3 in", /^missing_unit: "3"/],
  ["30 x 20 x 10 kg", /^incompatible_unit: height/],
  ["30 x -20 x 10 cm", /^too_small: width/],
  ["1,200 x 800 x 144 mm", /^ambiguous_number: length/],
  [`${"1".repeat(1000)} x 1 x 1 m`, /^limit_exceeded/],
  [["1 m", "1 m"], /^invalid_input/],
  [[1, 2, 3], /^missing_unit/],
  [{ length: "1 m", width: "1 m" }, /^invalid_input: height/],
  [{ length: "1 m", width: "1 m", depth: "1 m" }, /^invalid_input: Unexpected key "depth"/],
  [null, /^invalid_input/],
])("refuses %j", (input, refusal) => {
  expect(refusalOf(() => Dimensions.parse(input))).toMatch(refusal);
});

test("the options of Length apply to each side", () => {
  expect(text(Dimensions.parse("1.200 x 800 x 14,4 mm", { locale: "de" }))).toBe("1200 mm, 800 mm, 14.4 mm");
  expect(text(Dimensions.parse("30х20х10 см", { locale: "ru" }))).toBe("30 cm, 20 cm, 10 cm");
  expect(text(Dimensions.parse("3x2x1", { defaultUnit: "in" }))).toBe("3 in, 2 in, 1 in");
  expect(text(Dimensions.parse("3x2x1 m", { defaultUnit: "in", convertTo: "cm" }))).toBe(
    "300 cm, 200 cm, 100 cm",
  );
  expect(Dimensions.safeParse("3 x 2 x 1 m", { max: "2.5 m" }).error.constraint.option).toBe("max");
  expect(Dimensions.safeParse("3 x 2 x 1 m", { units: ["cm"] }).error.code).toBe("unit_not_allowed");
  expect(refusalOf(() => Dimensions.schema({ max: "1 kg" }))).toMatch(/^invalid_definition/);
});

test("it is a Standard Schema with a JSON Schema", () => {
  const { validate, jsonSchema } = Dimensions.schema({ positive: true })["~standard"];
  expect(text(validate("3x2x1 m").value)).toBe("3 m, 2 m, 1 m");
  expect(validate("3x0x1 m").issues).toEqual([
    { code: "too_small", message: expect.stringMatching(/^width: /) },
  ]);
  expect(jsonSchema.input().anyOf.map(({ type }) => type)).toEqual(["string", "array", "object"]);
  expect(jsonSchema.output().required).toEqual(["length", "width", "height"]);
});

test("it tells adapters its name and its parts, and knows its values", () => {
  expect(Dimensions.name).toBe("Dimensions");
  expect(Object.entries(Dimensions.parts)).toEqual(
    ["length", "width", "height"].map((edge) => [edge, Length]),
  );
  const size = Dimensions.parse("3 x 2 x 0 m");
  expect(Dimensions.is({ ...size })).toBe(true);
  const others = [null, "3 x 2 x 1 m", JSON.parse(JSON.stringify(size)), { ...size, depth: size.width }];
  expect([...others, { ...size, width: Length(-1, "m") }].filter(Dimensions.is)).toEqual([]);
});

test("a refusal says which side it is about, and can be reworded", () => {
  expect(Dimensions.safeParse("1 x 3 x 1 m", { max: "2 m" }).error.details).toMatchObject({
    path: ["width"],
    kind: "Length",
    value: { value: "3", unit: "m" },
    limit: { value: "2", unit: "m" },
  });
  expect(Dimensions.safeParse("1 x 3 m").error.details.kind).toBe("Dimensions");
  const { validate } = Dimensions.schema({ error: ({ details }) => `${details.path}?` })["~standard"];
  expect(validate("1 x -3 x 1 m").issues[0].message).toBe("width?");
});

test("it is blank only if every side is", () => {
  const schema = Dimensions.schema({ blank: "null" });
  const empty = { text: "", unit: "cm" };
  for (const input of ["", " ", null, ["", "", ""], { length: empty, width: empty, height: "" }])
    expect(schema.parse(input)).toBeNull();
  expect(Dimensions.schema({ blank: "undefined" }).parse("")).toBeUndefined();
  expect(refusalOf(() => schema.parse(["1 m", empty, "1 m"]))).toMatch(/^empty: width/);
  expect(refusalOf(() => schema.parse(["", "", "x"]))).toMatch(/^empty: length/);
  expect(refusalOf(() => schema.parse([]))).toMatch(/^invalid_input/);
  expect(refusalOf(() => Dimensions.parse("", { blank: "null" }))).toMatch(/^invalid_definition/);
});

test("toInput is read back whole, in any locale", () => {
  expect(Dimensions.toInput(Dimensions.parse("1.125 m x 80 cm x 5 mm"), { locale: "de" })).toBe(
    "1,125 m x 80 cm x 5 mm",
  );
  const value = fc.constantFrom("0", "1.125", "1200", "1/3", "22/7", "2.5e30", "1e-9");
  const side = fc.tuple(value, fc.constantFrom(...Length.units)).map(([size, unit]) => Length(size, unit));
  fc.assert(
    fc.property(
      fc.tuple(side, side, side),
      fc.constantFrom("en", "de", "fr", "ru", "ar-EG", "ja"),
      (sides, locale) => {
        const size = Dimensions.parse(sides);
        expect(Dimensions.parse(Dimensions.toInput(size, { locale }), { locale })).toEqual(size);
      },
    ),
    { seed: 8, numRuns: 300 },
  );
});

test("safeParse never throws, and its error holds the whole input", () => {
  const typed = fc
    .array(fc.constantFrom("1", "2,5", " ", "x", "×", "cm", '"', "'", "e", "-", "/"))
    .map((parts) => parts.join(""));
  fc.assert(
    fc.property(fc.oneof(typed, fc.anything()), (input) => {
      const result = Dimensions.safeParse(input);
      if (result.success)
        expect(Dimensions.parse(JSON.parse(JSON.stringify(result.data)))).toEqual(result.data);
      else expect(result.error.input).toBe(input);
    }),
    { seed: 8, numRuns: 1000 },
  );
});
