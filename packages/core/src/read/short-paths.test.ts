import fc from "fast-check";
import { expect, test } from "vitest";
import { CATALOG } from "../bundled/catalog-table.ts";
import { attempt, MeasurementError } from "../error.ts";
import { localeOf } from "../locale/locale.ts";
import { readAmount } from "./amount.ts";
import { createReader } from "./reader.ts";

const kind = (name) => CATALOG.kinds.find((each) => each.name === name);

const SCOPES = {
  "any unit": {},
  "a weight": { kind: kind("Weight") },
  "a length": { kind: kind("Length") },
  German: { locale: localeOf("de") },
  "Swiss German": { locale: localeOf("de-CH"), kind: kind("Length") },
  "American English": { locale: localeOf("en-US") },
  "a default unit": { kind: kind("Weight"), defaultUnit: CATALOG.read("g") },
  "an operand": { hint: kind("Length"), inCode: true },
};

const whole = fc.oneof(
  fc.nat(17),
  fc.nat(130),
  fc.nat(20_000),
  fc.constantFrom("", "00", "011", "1000", "10"),
);
const decimals = fc
  .tuple(fc.constantFrom(".", ","), fc.stringMatching(/^\d{0,4}$/))
  .map((parts) => parts.join(""));
const unsigned = fc.tuple(whole, fc.oneof(fc.constant(""), decimals)).map((parts) => parts.join(""));
const number = fc.tuple(fc.constantFrom("", "", "", "-"), unsigned).map((parts) => parts.join(""));

// Ordinary spellings, and ones whose meaning turns on the number before them.
const TAILS = [
  "",
  " kg",
  "g",
  " lb",
  " m",
  "k",
  " k",
  "e3",
  "e^0 kg",
  " km/h",
  " m*s^-1",
  " m·s^-1",
  " m²",
  " m2",
  "m2",
  "ft2",
  " ft2",
  " lb2",
  " kg/m3",
  " кг",
  "°C",
  "%",
  " oz/100g",
  " g/100ml",
  " l/100km",
  "/2 lb",
  "h30",
  " kilgram",
  " x",
  " packs",
];

const PAIRS = [
  ["lb ", "oz"],
  [" lb ", " oz"],
  [" ft ", " in"],
  ["'", '"'],
  ["' ", '"'],
  [" kg ", " g"],
  [" st ", " lb"],
  ["h ", "m"],
  [" m ", " cm"],
  [" lb ", " g"],
  [" oz ", " lb"],
  [" kg ", " kg"],
  ["ft", "in"],
  [" x ", " kg"],
  [" kg per ", " l"],
];

/** Texts that differ only in their numbers, so that the first ones teach the reader what the later ones use. */
const family = fc.oneof(
  fc
    .tuple(fc.array(number, { minLength: 6 }), fc.constantFrom(...TAILS))
    .map(([numbers, tail]) => numbers.map((each) => each + tail)),
  fc
    .tuple(
      fc.array(fc.tuple(fc.oneof(whole, number), fc.oneof(whole, unsigned)), { minLength: 6 }),
      fc.constantFrom(...PAIRS),
    )
    .map(([numbers, [middle, tail]]) => numbers.map(([large, small]) => `${large}${middle}${small}${tail}`)),
);

function outcome(read) {
  const result = attempt(read);
  return result instanceof MeasurementError
    ? { ...result, message: result.message }
    : [result.exact, result.unit.id];
}

test.each(Object.entries(SCOPES))(
  "a reader that has learnt agrees with one that has not: %s",
  (_, options) => {
    const reader = createReader({ table: CATALOG, ...options });
    fc.assert(
      fc.property(family, (texts) => {
        const afresh = texts.map((text) => outcome(() => readAmount(text, { table: CATALOG, ...options })));
        expect(texts.map((text) => outcome(() => reader.text(text)))).toStrictEqual(afresh);
      }),
      { seed: 1959, numRuns: 120 },
    );
  },
);
