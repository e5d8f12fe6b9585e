import { Length, type MeasurementError, type MeasurementInput, Weight } from "@measurand/core";
import { Dimensions, type DimensionsInput } from "@measurand/physical";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import * as mini from "zod/mini";
import { z as z3 } from "zod/v3";
import { measurement } from "./index.ts";
import { measurement as measurementMini } from "./mini.ts";
import { measurement as measurement3 } from "./v3.ts";

test("zod 4 infers input and output", () => {
  const weight = measurement(Weight, { min: "1 g", units: ["kg", "lb"] });
  const schema = z.object({
    required: weight,
    optional: weight.optional(),
    nullable: weight.nullable(),
    preset: weight.default(Weight(1, "kg")),
    list: weight.refine((each) => each.greaterThan("2 g")).array(),
  });
  expectTypeOf<z.output<typeof schema>>().toEqualTypeOf<{
    required: Weight;
    optional?: Weight | undefined;
    nullable: Weight | null;
    preset: Weight;
    list: Weight[];
  }>();
  expectTypeOf<z.input<typeof schema>["required"]>().toEqualTypeOf<MeasurementInput<Weight>>();
  // @ts-expect-error: only a weight can be encoded
  z.encode(weight, Length(1, "m"));
  // @ts-expect-error: a boolean is no input
  z.decode(weight, true);
});

test("zod 3 infers input and output", () => {
  const schema = z3.object({ required: measurement3(Weight), optional: measurement3(Weight).optional() });
  expectTypeOf<z3.output<typeof schema>>().toEqualTypeOf<{
    required: Weight;
    optional?: Weight | undefined;
  }>();
  expectTypeOf<z3.input<typeof schema>["required"]>().toEqualTypeOf<MeasurementInput<Weight>>();
});

test("the output keeps the units of an extended kind", () => {
  const Grain = Weight.extend({ units: { sack: { equals: "25 kg" } } });
  measurement(Grain).parse("1 t").convertTo("sack");
  // @ts-expect-error: a plain weight has no sacks
  measurement(Weight).parse("1 t").convertTo("sack");
});

test("options are those of the kind", () => {
  // @ts-expect-error: a length cannot bound a weight
  measurement(Weight, { max: Length(1, "m") });
  // @ts-expect-error: there is no such option
  measurement3(Weight, { maximum: "1 kg" });
  measurement(Weight, { error: (error) => void expectTypeOf(error).toEqualTypeOf<MeasurementError>() });
});

test("blank widens the output, and only where it is given", () => {
  const schema = z.object({
    a: measurement(Weight, { blank: "null" }),
    b: measurement(Weight, { blank: "undefined", max: "1 kg" }),
    c: measurement(Weight, { max: "1 kg" }),
  });
  expectTypeOf<z.output<typeof schema>>().toEqualTypeOf<{
    a: Weight | null;
    b?: Weight | undefined;
    c: Weight;
  }>();
  z.decode(schema, { a: { text: "1", unit: "kg" }, c: "" });
  expectTypeOf(measurement3(Weight, { blank: "null" }).parse("")).toEqualTypeOf<Weight | null>();
  expectTypeOf(measurementMini(Weight, { blank: "null" }).parse("")).toEqualTypeOf<Weight | null>();
  expectTypeOf(Weight.schema({ blank: "undefined" }).parse("")).toEqualTypeOf<Weight | undefined>();
  expectTypeOf(Dimensions.schema({ blank: "null" }).parse("")).toEqualTypeOf<Dimensions | null>();
  expectTypeOf<
    ReturnType<ReturnType<typeof measurement<"Weight", never>>["parse"]>
  >().toEqualTypeOf<Weight>();
  // @ts-expect-error: it is the word, not the value
  measurement(Weight, { blank: null });
  // @ts-expect-error: parse always gives a measurement
  Weight.parse("", { blank: "null" });
});

test("input narrows the input", () => {
  type Fields = { text: string; unit: string };
  const schema = z.object({
    a: measurement(Weight, { input: "text", blank: "undefined" }),
    b: measurement(Weight, { input: "fields" }),
    c: measurement(Dimensions, { input: "fields", blank: "null" }),
  });
  expectTypeOf<z.input<typeof schema>>().toEqualTypeOf<{
    a: string;
    b: Fields;
    c: { length: Fields; width: Fields; height: Fields };
  }>();
  expectTypeOf<z.output<typeof schema>>().toEqualTypeOf<{
    a: Weight | undefined;
    b: Weight;
    c: Dimensions | null;
  }>();
});

test("Dimensions are typed in every entry", () => {
  const [four, three] = [measurement(Dimensions, { max: "2 m" }), measurement3(Dimensions)];
  const small = mini.object({ size: measurementMini(Dimensions) });
  expectTypeOf<z.output<typeof four>>().toEqualTypeOf<Dimensions>();
  expectTypeOf<z.input<typeof four>>().toEqualTypeOf<DimensionsInput>();
  expectTypeOf<z3.output<typeof three>>().toEqualTypeOf<Dimensions>();
  expectTypeOf<mini.output<typeof small>>().toEqualTypeOf<{ size: Dimensions }>();
  z.decode(four, { length: { text: "1", unit: "m" }, width: "1 m", height: Length(1, "m") });
  // @ts-expect-error: a weight cannot bound a side
  measurement(Dimensions, { max: Weight(1, "kg") });
});
