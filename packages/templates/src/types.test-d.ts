// Compiled twice by the test script: with standard decorators, and with legacy ones.
import { Length, type Measurement, Weight } from "@measurand/core";
import Handlebars from "handlebars";
import { Liquid } from "liquidjs";
import { Environment } from "nunjucks";
import { expectTypeOf, test } from "vitest";
import {
  createHelpers,
  registerHandlebars,
  registerLiquid,
  registerNunjucks,
  Unite,
  type UnitedSides,
  unite,
  united,
} from "./index.ts";

class Duck {
  @Unite("kg", { fractionDigits: 2 }) weight = 3.6926;
  @Unite("g") egg: string | null = null;
  @Unite("year") lifespan?: number;
  @Unite("cm") accessor span = 90;
  @Unite("g") get lunch() {
    return 20;
  }
  // @ts-expect-error
  @Unite("d") hatched = new Date();
}

const duck = new Duck();

test("a united attribute is a measurement, and as nullable as the attribute", () => {
  expectTypeOf(united(duck).weight).toEqualTypeOf<Measurement>();
  expectTypeOf(united(duck).egg).toEqualTypeOf<Measurement | null>();
  expectTypeOf(united(duck).lifespan).toEqualTypeOf<Measurement | undefined>();
  Weight(1, "kg").add(united(duck).weight.convertTo("lb"));
  // @ts-expect-error
  united(duck).hatched;
  // @ts-expect-error
  united(duck).wieght;
  // @ts-expect-error
  united(duck).weight = Weight(1, "kg");
});

test("unite knows the class's attributes", () => {
  unite(Duck, { lifespan: "year", weight: { unit: "kg", usage: "person" }, egg: Weight.unit("g") });
  // @ts-expect-error
  unite(Duck, { wieght: "kg" });
  // @ts-expect-error
  unite(Duck, { hatched: "d" });
  // @ts-expect-error
  unite(duck, { weight: "kg" });
  abstract class Bird {
    span = 1;
  }
  unite(Bird, { span: "cm" });
});

test("the helper checks names and options", () => {
  const { measure } = createHelpers({ locale: "de" });
  expectTypeOf(measure(duck, "weight", { to: "lb" })).toBeString();
  measure(united(duck).egg, { usage: "default" });
  // @ts-expect-error
  measure(duck, "wieght");
  // @ts-expect-error
  measure(duck.weight);
});

test("three sides are united and printed together", () => {
  class Crate {
    @Unite("cm") size = { length: 30, width: 20, height: "10.5" };
    @Unite("cm") inner: { length: number; width: number; height: number } | null = null;
    // @ts-expect-error
    @Unite("cm") lid = { length: 30, width: 20 };
  }
  const { size, inner } = united(new Crate());
  expectTypeOf(size.height).toEqualTypeOf<Length>();
  expectTypeOf(inner).toEqualTypeOf<UnitedSides | null>();

  const { measure } = createHelpers();
  const side = Length(1, "m");
  measure(size, { to: "in", notation: "compact" });
  measure({ length: side, width: side, height: side.toJSON() });
  // @ts-expect-error
  measure(new Crate().size);
  // @ts-expect-error
  measure({ length: side, width: side });
});

test("each engine's own types fit", () => {
  registerHandlebars(Handlebars);
  registerHandlebars(Handlebars.create());
  registerNunjucks(new Environment());
  registerLiquid(new Liquid());
});
