import { Length, type MeasurementError, type MeasurementInput, Weight } from "@measurand/core";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { measurement } from "./index.ts";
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
