import "reflect-metadata";
import { MeasurementError } from "@measurand/core";
import { Box, Item, Location, Package, Pallet, pack, Shipment, Structure } from "@measurand/physical";
import {
  Exclude,
  Expose,
  instanceToInstance,
  instanceToPlain,
  plainToInstance,
  Type,
} from "class-transformer";
import { describe, expect, test } from "vitest";
import "../index.ts";

const item = new Item({ dimensions: "1 x 1 x 1/3 in", weight: "1/3 lb", properties: { tags: ["a"] } });
const box = new Box({ dimensions: "30 x 20 x 10 cm" });
const parcel = new Package({ container: box, items: [item] });
const models = [
  item,
  box,
  parcel,
  Pallet.EUR,
  new Structure({ container: Pallet.EUR, packages: [parcel] }),
  new Location({ city: "Oslo" }),
  new Shipment({ packages: [parcel] }),
];
const jsonOf = (value) => JSON.parse(JSON.stringify(value));

describe.each(models.map((model) => [model.constructor.name, model]))("a %s", (_, model) => {
  const Model = model.constructor;
  class Order {
    @Expose() untyped;
    @Expose() @Type(() => Model) typed;
    @Expose() @Type(() => Model) list;
  }

  test.each([{}, { strategy: "excludeAll" }])("stays itself, and becomes its JSON, under %j", (options) => {
    const plain = { untyped: model, typed: model, list: [model] };
    const order = instanceToInstance(plainToInstance(Order, plain, options), options);
    expect([order.untyped, order.typed, ...order.list].every((each) => each === model)).toBe(true);
    expect(instanceToPlain(order, options)).toStrictEqual(jsonOf(plain));
  });

  test("is made from its JSON where @Type names its class", () => {
    const { typed, list } = plainToInstance(Order, jsonOf({ typed: model, list: [model, null] }));
    expect([typed, list, plainToInstance(Model, jsonOf(model))]).toStrictEqual([model, [model, null], model]);
  });
});

test("bad JSON for a model is refused as by fromJSON", () => {
  for (const json of [{ weight: "1 m" }, { colour: "red" }, "a box", parcel]) {
    expect(() => plainToInstance(Box, json)).toThrow(MeasurementError);
  }
});

test("a result of pack is serialized as JSON.stringify would", () => {
  const result = pack([item], [box]);
  expect(instanceToPlain(result)).toEqual(jsonOf(result));
});

test("a class of your own still chooses what shows, as a view or among the properties", () => {
  class View {
    @Expose() weight;
  }
  const view = plainToInstance(View, item, { excludeExtraneousValues: true });
  expect(instanceToPlain(view)).toStrictEqual({ weight: { value: "1/3", unit: "lb" } });

  class Owner {
    name = "Depot";
    @Exclude() password = "secret";
  }
  const owned = new Item({ properties: { owners: [new Owner()] } });
  expect(instanceToPlain(owned).properties).toStrictEqual({ owners: [{ name: "Depot" }] });
});
