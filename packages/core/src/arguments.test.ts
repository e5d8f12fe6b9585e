import { expect, test } from "vitest";
import * as core from "./index.ts";
import { examples } from "./testing/examples.ts";

const { Duration, defineKind, MeasurementError, measure, Temperature, Weight } = core;
const weight = Weight(1.25, "kg");
const sack = (more) => Weight.extend({ units: { sack: { equals: "25 kg", ...more } } })(1, "sack");

examples("a slip in the options is refused", [
  [() => weight.round(1), "invalid_definition"],
  [() => weight.round({ fractionDigit: 1 }), "invalid_definition"],
  [() => weight.round({ significant_digits: 1 }), "invalid_definition"],
  [() => weight.toBest("us"), "invalid_definition"],
  [() => weight.toBest(["lb"]), "invalid_definition"],
  [() => weight.toBest({ unit: ["lb"] }), "invalid_definition"],
  [() => weight.toBest({ units: "lb" }), "invalid_definition"],
  [() => weight.allocate(3), "invalid_definition"],
  [() => weight.allocate([1, 1], 1), "invalid_definition"],
  [() => weight.allocate([1, 1], { increments: 1 }), "invalid_definition"],
  [() => weight.split("lb"), "invalid_definition"],
  [() => weight.format("lb"), "invalid_definition"],
  [() => Weight.parse("1.250 kg", "de"), "invalid_definition"],
  [() => Weight.sum(weight), "invalid_definition"],
  [() => measure(1, "kg", { kind: [Weight] }), "invalid_definition"],
  [() => Weight.extend({ unit: { sack: { equals: "25 kg" } } }), "invalid_definition"],
  [() => Weight.extend({ rules: "1 sack = 25 kg" }), "invalid_definition"],
  [
    () => Temperature.extend({ units: { degRe: { equals: "1.25 K", offset: "218.52" } } }),
    "invalid_definition",
  ],
  [() => sack({ alias: ["bag"] }), "invalid_definition"],
  [() => sack({ aliases: "bag" }), "invalid_definition"],
]);

examples("any other key passes", [
  [() => weight.round({ fractionDigits: 1, locale: "de", id: 7 }), "1.3 kg"],
  [() => weight.round({ fractionDigit: undefined }), "1 kg"],
  [() => weight.round(0), "1 kg"],
  [() => weight.toBest({ units: ["g"], unit: "lb" }), "1250 g"],
  [() => sack({ description: "Jute", offset: 0 }), "1 sack"],
  [() => ["1 kg", "2 kg"].map(Weight.parse), "1 kg, 2 kg"],
]);

test("a refusal names the option that was meant", () => {
  expect(() => weight.round({ fractionDigit: 1 })).toThrow('Did you mean "fractionDigits"?');
});

const JUNK = [
  undefined,
  null,
  3,
  NaN,
  1n,
  true,
  "",
  "kg",
  Symbol("junk"),
  [],
  [null],
  {},
  Object.create(null),
  () => 1,
  weight,
];

// biome-ignore format: a list
const KEYS = [
  "system", "units", "increment", "fractionDigits", "significantDigits", "roundingMode", "to", "locale", "pattern", "kinds",
  "unitDisplay", "notation", "min", "multipleOf", "convertTo", "defaultUnit", "rules", "aliases", "omit", "value", "only",
];

const FIELDS = ["equals", "symbol", "name", "plural", "aliases", "system", "prefixes", "offset"];

const methodsOf = (owner, holder = owner) =>
  Object.entries(Object.getOwnPropertyDescriptors(holder))
    .filter(([name, { value }]) => typeof value === "function" && !/^constructor|Error$/.test(name))
    .filter(([, { value }]) => value === Weight || !("baseUnit" in value))
    .map(([name, { value }]) => [name, value.bind(owner)]);

const calls = [
  ...methodsOf(weight, Object.getPrototypeOf(weight)),
  ...methodsOf(Duration),
  ...methodsOf({ ...core }),
  ["measure's options", (options) => measure(1, "kg", options)],
  ["range's step", (step) => core.range(weight, "2 kg", step)],
  ["defineKind's parts", (parts) => defineKind({ name: "A", base: "a", ...Object(parts) })],
  ["a unit's row", (row) => Weight.extend({ units: { sack: row } })],
  ...FIELDS.map((field) => [`a unit's ${field}`, (value) => sack({ [field]: value }).format()]),
];

test.each(calls)("%s throws nothing but a MeasurementError, whatever it is given", (_, call) => {
  const options = KEYS.flatMap((key) => JUNK.map((value) => ({ [key]: value })));
  const lists = [
    ...JUNK.flatMap((first) => JUNK.map((second) => [first, second])),
    ...options.flatMap((each) => [[each], ["1 kg", each], [[1, 2], each]]),
  ];
  const raw = new Set();
  for (const args of lists) {
    try {
      call(...args);
    } catch (error) {
      if (!(error instanceof MeasurementError)) raw.add(error.stack.split("\n", 2).join());
    }
  }
  expect([...raw]).toEqual([]);
});
