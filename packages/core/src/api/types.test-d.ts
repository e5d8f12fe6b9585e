import { expectTypeOf, test } from "vitest";
import {
  type AnyKind,
  type Area,
  Count,
  type Density,
  Duration,
  defineKind,
  type Extracted,
  extract,
  type Frequency,
  type Kind,
  Length,
  type Measurement,
  measure,
  parse,
  parseLabel,
  Ratio,
  range,
  Speed,
  Temperature,
  TemperatureDifference,
  Volume,
  Weight,
} from "../index.ts";

const weight = Weight(1, "kg");
const length = Length(1, "m");
const anyText: string = "lb";

test("kinds do not mix", () => {
  // @ts-expect-error
  weight.add(length);
  // @ts-expect-error
  weight.subtract(length);
  // @ts-expect-error
  weight.compare(length);
  // @ts-expect-error
  weight.between(weight, length);
  // @ts-expect-error
  weight.round({ increment: length });
  // @ts-expect-error
  weight.add(5);
  // @ts-expect-error
  Weight.sum([weight, length]);
  // @ts-expect-error
  Weight.parse("1 kg", { max: length });
  // @ts-expect-error
  range(weight, length, weight);
  expectTypeOf(length).not.toExtend<Weight>();
  expectTypeOf(weight).toExtend<Measurement>();
});

test("a literal unit must be of the kind", () => {
  // @ts-expect-error
  weight.convertTo("cm");
  // @ts-expect-error
  weight.convertTo("m2");
  // @ts-expect-error
  weight.convertTo("km/h");
  // @ts-expect-error
  weight.toNumber("kilgram");
  // @ts-expect-error
  Weight(1, "cm");
  // @ts-expect-error
  length.split(["ft", "kg"]);
  // @ts-expect-error
  length.format({ to: "kg" });
  // @ts-expect-error
  Weight.converter("kg", "m");
  // @ts-expect-error
  Duration(1, "h").convertTo("m");
});

test("names, prefixes, expressions, units and plain strings all pass", () => {
  expectTypeOf(weight.convertTo("pounds")).toEqualTypeOf<Weight>();
  weight.convertTo("kilograms").convertTo("Qg").convertTo("micrograms").convertTo("µg").convertTo(anyText);
  weight.convertTo(Weight.baseUnit).convertTo("lbs").convertTo("tonnes").convertTo("stone");
  length
    .convertTo("metres")
    .convertTo("kilometres")
    .convertTo("feet")
    .convertTo("inches")
    .split(["ft", "in"]);
  Speed(1, "ft/h").convertTo("miles per hour").convertTo("mph");
  Volume(1, "gal").convertTo("fl oz").convertTo("mL").convertTo("cups");
  Volume(12, "oz");
  Duration(1, "days").convertTo("seconds").convertTo("centuries");
  TemperatureDifference(5, "K");
  Count(1, "dozen");
});

test("what has no kind until it runs passes as an operand", () => {
  expectTypeOf(weight.add(parse("1 lb")).add("2 g")).toEqualTypeOf<Weight>();
  parse("1 lb").add(weight).convertTo("kg");
  Weight.sum([parse("1 lb")]);
  Weight.sum([weight, "1 lb"]);
});

test("measure takes its kind from a literal unit", () => {
  expectTypeOf(measure(60, "mi/h")).toEqualTypeOf<Speed>();
  expectTypeOf(measure(1, "kg*m")).toEqualTypeOf<Measurement>();
  expectTypeOf(measure(1, anyText)).toEqualTypeOf<Measurement>();
  expectTypeOf(measure(1, "K")).toEqualTypeOf<Measurement>();
});

test("products and quotients have kinds", () => {
  expectTypeOf(length.multiply(length)).toEqualTypeOf<Area>();
  expectTypeOf(length.multiply(length).multiply(length)).toEqualTypeOf<Volume>();
  expectTypeOf(weight.divide(Volume(1, "l"))).toEqualTypeOf<Density>();
  expectTypeOf(length.divide(Duration(1, "s"))).toEqualTypeOf<Speed>();
  expectTypeOf(length.divide(length)).toEqualTypeOf<Ratio>();
  expectTypeOf(weight.multiply(2).divide("1/3").multiply(2n)).toEqualTypeOf<Weight>();
  expectTypeOf(weight.multiply(Ratio(5, "%"))).toEqualTypeOf<Weight>();
  expectTypeOf(weight.multiply(length)).toEqualTypeOf<Measurement>();
  expectTypeOf(weight.multiply("2 m")).toEqualTypeOf<Measurement>();
  expectTypeOf(length.pow(2).root(2)).toEqualTypeOf<Length>();
  expectTypeOf(Duration(1, "s").inverse()).toEqualTypeOf<Frequency>();
});

test("temperatures are points", () => {
  const [point, step] = [Temperature(20, "degC"), TemperatureDifference(1, "delta_degC")];
  expectTypeOf(point.subtract(point)).toEqualTypeOf<TemperatureDifference>();
  expectTypeOf(point.subtract(step)).toEqualTypeOf<Temperature>();
  expectTypeOf(point.add(step)).toEqualTypeOf<Temperature>();
  expectTypeOf(step.add(point)).toEqualTypeOf<Temperature>();
  // @ts-expect-error
  point.add(point);
  // @ts-expect-error
  step.subtract(point);
});

test("kinds of your own know their units", () => {
  const Stock = defineKind({
    name: "Stock",
    base: "each",
    units: { each: { aliases: ["ea"] }, case: { equals: "12 each" } },
    rules: ["1 pallet = 40 case"],
  });
  Stock(1, "pallet").convertTo("cases").convertTo("ea");
  expectTypeOf(Stock(1, "each").kind).toEqualTypeOf<"Stock">();
  // @ts-expect-error
  Stock(1, "kg");
  // @ts-expect-error
  Stock(1, "each").add(weight);

  const Grain = Weight.extend({ units: { sack: { equals: "25 kg" } } });
  expectTypeOf(Grain(1, "kg").convertTo("sack")).toExtend<Weight>();
  weight.add(Grain(1, "sacks"));
  // @ts-expect-error
  weight.convertTo("sack");

  expectTypeOf(Stock).toExtend<AnyKind>();
  expectTypeOf(Grain).toExtend<Kind>();
  expectTypeOf(Duration).toExtend<Kind>();
  const parseWith = <Name extends string, Own extends string>(kind: Kind<Name, Own>) => kind.parse("");
  expectTypeOf(parseWith(Weight)).toEqualTypeOf<Weight>();
  expectTypeOf(parseWith(Duration)).toEqualTypeOf<Duration>();
});

test("only narrows what a label and a text hold", () => {
  expectTypeOf(parseLabel("5 kg", { only: [Weight] }).min).toEqualTypeOf<Weight>();
  expectTypeOf(parseLabel("5 kg", { only: [Weight, Volume] }).amount).toEqualTypeOf<
    Weight | Volume | undefined
  >();
  expectTypeOf(parseLabel("5 kg").min).toEqualTypeOf<Measurement>();
  expectTypeOf(extract("5 kg", { only: [Weight] })).toEqualTypeOf<Extracted<Weight>[]>();
  expectTypeOf(["5 kg"].flatMap((text) => extract(text))).toEqualTypeOf<Extracted[]>();
  parseLabel("5 kg", { only: [Weight, Volume] }).min.format();
  // @ts-expect-error: a weight has no litres
  parseLabel("5 kg", { only: [Weight] }).min.convertTo("l");
});
