import "reflect-metadata";
import { createRequire } from "node:module";
import { measure, Weight } from "@measurand/core";
import {
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToClassFromExist,
  plainToInstance,
  Type,
} from "class-transformer";
import { expect, test } from "vitest";
import "../index.ts";

const third = Weight("1/3", "lb");
const json = { value: "1/3", unit: "lb" };

test("a measurement with no decorator becomes { value, unit }, wherever it is", async () => {
  class Order {
    weight = third;
    nested = { list: [third], map: new Map([["net", third]]) };
    later = Promise.resolve(third);
    @Expose() get total() {
      return third.multiply(3);
    }
  }
  const { later, ...plain } = instanceToPlain(new Order());
  expect(plain).toStrictEqual({
    weight: json,
    nested: { list: [json], map: { net: json } },
    total: { value: "1", unit: "lb" },
  });
  expect(await later).toStrictEqual(json);
  expect(instanceToPlain(third)).toStrictEqual(json);
});

test.each([
  ["of no kind", measure(2, "kg*m"), { value: "2", unit: "kg*m" }],
  ["beyond safe integers", Weight(10n ** 20n + 1n, "g"), { value: "100000000000000000001", unit: "g" }],
  ["behind a Proxy", new Proxy(third, {}), json],
])("so does one %s", (_, value, expected) => {
  expect(instanceToPlain({ value })).toStrictEqual({ value: expected });
});

test("so does one from the CJS copy of core", () => {
  const other = createRequire(import.meta.url)("@measurand/core").Weight("1/3", "lb");
  expect(other.constructor).not.toBe(third.constructor);
  expect(instanceToPlain({ other })).toStrictEqual({ other: json });
});

test.each([
  { strategy: "excludeAll" },
  { excludeExtraneousValues: true },
  { ignoreDecorators: true },
  { groups: ["admin"], version: 2 },
  { excludePrefixes: ["v", "u"] },
])("the options %j do not empty it", (options) => {
  class Order {
    @Expose() weight = third;
  }
  expect(instanceToPlain(new Order(), options)).toStrictEqual({ weight: json });
});

test("it stays itself in an instance", () => {
  class View {}
  expect(plainToInstance(View, { weight: third }).weight).toBe(third);
  expect(instanceToInstance({ weight: third }).weight).toBe(third);
});

test("@Type(() => String) still asks for text", () => {
  class View {
    @Type(() => String) weight = Weight(2, "kg");
  }
  expect(instanceToPlain(new View())).toEqual({ weight: "2 kg" });
});

test("other values are treated as before, and no trace is left on Object.prototype", () => {
  class Event {
    @Type(() => Date) at;
    @Type(() => Number) count;
  }
  const event = plainToInstance(Event, { at: "2020-01-01", count: "3", like: { value: 1, unit: "kg" } });
  expect(instanceToPlain(event)).toStrictEqual({
    at: new Date("2020-01-01"),
    count: 3,
    like: { value: 1, unit: "kg" },
  });
  expect("recursionStack" in {}).toBe(false);
});

test("plainToClassFromExist replaces a measurement, and does not write into it", () => {
  const pound = Weight(1, "lb");
  const merged = plainToClassFromExist({ weight: pound }, { weight: { value: "2", unit: "kg" } });
  expect([merged.weight, pound]).toStrictEqual([{ value: "2", unit: "kg" }, Weight(1, "lb")]);
});

test("a kind as the type is no class to construct", () => {
  class View {
    @Type(() => Weight) typed;
    @Expose() implicit!: Weight;
  }
  const view = plainToInstance(View, { typed: json, implicit: json }, { enableImplicitConversion: true });
  expect({ ...view }).toStrictEqual({ typed: json, implicit: json });
});
