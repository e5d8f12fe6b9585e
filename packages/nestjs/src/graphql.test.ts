import "reflect-metadata";
import { Weight } from "@measurand/core";
import { Dimensions } from "@measurand/physical";
import { GraphQLObjectType, GraphQLSchema, graphql, printType } from "graphql";
import { expect, test } from "vitest";
import { measurementScalar } from "./graphql.ts";

const WeightScalar = measurementScalar(Weight, { locale: "de", defaultUnit: "kg", max: "2000 kg" });
const echo = (type) => ({ type, args: { it: { type } }, resolve: (root, { it }) => root ?? it });
const fields = {
  weight: echo(WeightScalar),
  size: echo(measurementScalar(Dimensions, { defaultUnit: "cm" })),
};
const schema = new GraphQLSchema({ query: new GraphQLObjectType({ name: "Query", fields }) });

const ask = async (source, variableValues?, rootValue?) =>
  JSON.parse(JSON.stringify(await graphql({ schema, source, variableValues, rootValue })));

const digits = "0.12345678901234567890123456789";

test.each([
  ['"8 lb 8 oz"', "136", "oz"],
  ['"1.200 kg"', "1200", "kg"],
  ['{ text: "1.200", unit: "kg" }', "1200", "kg"],
  ['{ value: "1/3", unit: lb }', "1/3", "lb"],
  [`{ value: ${digits}, unit: "kg" }`, digits, "kg"],
  ['{ value: 9007199254740993, unit: "ng" }', undefined],
  ['{ value: 9007199254740993, unit: "pg" }', "9007199254740993", "pg"],
  ["1.200", "1.2", "kg"],
  [digits, digits, "kg"],
])("the literal %s loses no digit", async (literal, value, unit) => {
  const { data, errors } = await ask(`{ weight(it: ${literal}) }`);
  if (value) expect(data.weight).toEqual({ value, unit });
  else expect(errors[0].extensions.measurement.code).toBe("too_big");
});

test("a response goes back in as a variable, unchanged", async () => {
  const it = { value: "1/3", unit: "lb" };
  expect(await ask("query ($it: Weight) { weight(it: $it) }", { it })).toEqual({ data: { weight: it } });
});

test("a literal may hold variables, and is checked once they are known", async () => {
  const query = 'query ($n: String) { weight(it: { value: $n, unit: "kg" }) }';
  expect((await ask(query, { n: "2" })).data.weight).toEqual({ value: "2", unit: "kg" });
  for (const variables of [{ n: "2001" }, {}]) {
    expect(await ask(query, variables)).toMatchObject({ data: { weight: null }, errors: [{}] });
  }
});

test("bad input is the user's error, with its data", async () => {
  const results = [
    await ask('{ weight(it: "3 t") }'),
    await ask("query ($it: Weight) { weight(it: $it) }", { it: "3 t" }),
  ];
  for (const { errors } of results) {
    expect(errors[0].message).toContain("must be at most 2000 kg");
    expect(errors[0].locations).toHaveLength(1);
    expect(errors[0].extensions).toMatchObject({ code: "BAD_USER_INPUT", measurement: { code: "too_big" } });
  }
});

test("a response is held to its kind, and to no bound or locale", async () => {
  const Grain = Weight.extend({ units: { sack: { equals: "25 kg" } } });
  const answer = (value) => ask("{ weight }", {}, value);
  expect((await answer(Grain(100, "sack"))).data.weight).toEqual({ value: "100", unit: "sack" });
  expect((await answer({ value: "1.200", unit: "t" })).data.weight).toEqual({ value: "1.2", unit: "t" });
  for (const wrong of ["1 m", 5]) expect((await answer(wrong)).data.weight).toBeNull();
});

test("Dimensions are three sides", async () => {
  const side = (value) => ({ value, unit: "cm" });
  for (const literal of [
    '"3 x 2 x 1.5 cm"',
    "[3, 2, 1.5]",
    '{ length: 3, width: "2 cm", height: { value: 1.5 } }',
  ]) {
    const { data } = await ask(`{ size(it: ${literal}) }`);
    expect(data.size).toEqual({ length: side("3"), width: side("2"), height: side("1.5") });
  }
});

test("it is named and described after the kind, unless told", () => {
  expect(printType(WeightScalar)).toMatch(/at most 2000 kg.*scalar Weight$/s);
  const own = measurementScalar(Weight, { name: "Load", description: "Gross.", error: "Nein." });
  expect(printType(own)).toBe('"""Gross."""\nscalar Load');
  expect(() => own.parseValue("")).toThrow("Nein.");
});
