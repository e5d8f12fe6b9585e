import ts from "typescript";
import { describe, expect, test } from "vitest";
import { Unite, unite, united } from "./index.ts";

/** Compiles the body of a function as a user's build would, and runs it. */
function run(body, compilerOptions) {
  const { outputText } = ts.transpileModule(`function main() { ${body} }`, {
    compilerOptions: { target: "es2022", ...compilerOptions },
  });
  return new Function("Unite", "unite", `${outputText}; return main();`)(Unite, unite);
}

const show = (model) =>
  Object.entries(united(model))
    .map(([name, value]) => `${name}: ${value}`)
    .sort();

describe.each([
  ["standard decorators", {}],
  ["standard decorators, with assigned fields", { target: "es2020" }],
  ["legacy decorators", { experimentalDecorators: true }],
  [
    "legacy decorators, with assigned fields",
    { experimentalDecorators: true, useDefineForClassFields: false },
  ],
])("%s", { timeout: 30_000 }, (_, options) => {
  test("unite a field, a getter and an accessor", () => {
    const duck = run(
      `class Duck {
        @Unite("kg", { fractionDigits: 2, unitDisplay: "long" }) weight = 3.6926;
        @Unite("cm") accessor span = 90;
        @Unite("g") get egg() { return 65; }
        @Unite("g") lunch?: number;
      }
      return new Duck();`,
      options,
    );
    expect(show(duck)).toEqual(["egg: 65 g", "lunch: undefined", "span: 90 cm", "weight: 3.69 kilograms"]);
    expect([duck.weight, duck.span, duck.egg]).toEqual([3.6926, 90, 65]);
  });

  test("follow inheritance, mixed with unite()", () => {
    const [Bird, Duck, Teal, Chick] = run(
      `class Bird { @Unite("kg") weight = 2; @Unite("cm") span = 90; }
      class Duck extends Bird {}
      unite(Duck, { weight: "lb" });
      class Teal extends Duck { @Unite("mm") span = 580; }
      class Chick extends Teal { @Unite("g") weight = 30; }
      return [Bird, Duck, Teal, Chick];`,
      options,
    );
    expect(show(new Chick())).toEqual(["span: 580 mm", "weight: 30 g"]);
    expect(show(new Teal())).toEqual(["span: 580 mm", "weight: 2 lb"]);
    expect(show(new Duck())).toEqual(["span: 90 cm", "weight: 2 lb"]);
    expect(show(new Bird())).toEqual(["span: 90 cm", "weight: 2 kg"]);
  });

  test("serve an instance that an ORM made without the constructor", () => {
    const Duck = run(`class Duck { @Unite("kg") weight = 1; } return Duck;`, options);
    expect(show(Object.assign(Object.create(Duck.prototype), { weight: "2.50" }))).toEqual([
      "weight: 2.5 kg",
    ]);
  });

  test.each([
    `class Duck { @Unite("kg") static weight = 1; }`,
    `class Duck { @Unite("kg") weight() { return 1; } }`,
    `@Unite("kg") class Duck {}`,
  ])("refuse %s", (source) => {
    expect(() => run(source, options)).toThrow(/goes on a public field or getter/);
  });
});

test("a private field is refused", () => {
  expect(() => run(`class Duck { @Unite("kg") #weight = 1; }`)).toThrow(/goes on a public field/);
});
