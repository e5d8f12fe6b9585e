import fc from "fast-check";
import { expect, test } from "vitest";
import { measure, parse, Weight } from "../index.ts";
import { exact } from "../testing/kinds.ts";
import { anyUnit, kinds, likeUnits, OWN_KINDS } from "../testing/units.ts";

const check = (property, numRuns = 200) => fc.assert(property, { seed: 1960, numRuns });

const size = fc.oneof(
  fc.integer({ min: 1, max: 1e6 }).map((cents) => cents / 100),
  fc.tuple(fc.integer({ min: 1, max: 999 }), fc.integer({ min: 1, max: 999 })).map(([n, d]) => `${n}/${d}`),
);

const any = fc.tuple(size, anyUnit).map(([value, unit]) => measure(value, unit, kinds));

const three = fc
  .tuple(fc.array(size, { minLength: 3, maxLength: 3 }), likeUnits(3))
  .map(([values, units]) => units.map((unit, index) => measure(values[index], unit, kinds)))
  // Litres a mile order as fuel, and a difference takes no kelvin that may be a point.
  .filter((list) => list.every(({ kind }) => kind === list[0].kind && kind !== "FuelEconomy"));

test("compound and own units convert there and back", () => {
  check(
    fc.property(three, ([a, b, c]) => {
      expect(exact(a.convertTo(b.unit).convertTo(c.unit).convertTo(a.unit))).toBe(exact(a));
      expect(exact(a.toBase().convertTo(a.unit))).toBe(exact(a));
    }),
  );
});

test("they have one order, that of their base values", () => {
  check(
    fc.property(three, ([a, b]) => {
      expect(a.compare(b)).toBe(a.toBase().value.compare(b.toBase().value));
      expect(a.compare(b) + b.compare(a)).toBe(0);
      expect(a.convertTo(b.unit).equals(a)).toBe(true);
    }),
  );
});

test("their sums are those of their base values", () => {
  check(
    fc.property(three, ([a, b, c]) => {
      const expected = a.toBase().value.add(b.toBase().value).sub(c.toBase().value);
      expect(a.add(b).subtract(c).toBase().value.equals(expected)).toBe(true);
    }),
  );
});

test("their products are those of their base values, and division undoes them", () => {
  // A torque and an rpm have a law of their own.
  const linear = any.filter(({ kind, unit }) => kind !== "FuelEconomy" && !unit.id.includes("rpm"));
  check(
    fc.property(linear, linear, (a, b) => {
      const product = a.multiply(b);
      fc.pre(product.kind !== "FuelEconomy");
      expect(product.toBase().value.equals(a.toBase().value.mul(b.toBase().value))).toBe(true);
      expect(product.divide(b).equals(a)).toBe(true);
    }),
  );
});

test("whatever arithmetic makes of them reads back from its JSON and from its symbol", () => {
  check(
    fc.property(any, any, fc.constantFrom(1, 2, 3, -1, -2), (a, b, power) => {
      for (const made of [a, a.pow(power), a.multiply(b), a.divide(b)]) {
        const one = measure(7, made.unit, kinds);
        expect(parse(one.toJSON(), kinds).isIdentical(one)).toBe(true);
        expect(parse(`7 ${made.unit.symbol}`, { ...kinds, strict: true }).isIdentical(one)).toBe(true);
      }
    }),
  );
});

test("toBest changes the unit and nothing else", () => {
  const own = fc
    .constantFrom(...OWN_KINDS)
    .chain((kind) => fc.constantFrom(...kind.units).map((unit) => kind(5000, unit)));
  check(fc.property(fc.oneof(any, own), (value) => value.toBest().equals(value)));
});

test("what a kind accepts, it reads back the same, whoever else has a unit of that name", () => {
  const grain = fc
    .tuple(size, fc.constantFrom("kg", "lb"))
    .map(([value, unit]) =>
      Weight.extend({ units: { sack: { equals: `${value} ${unit}`, prefixes: "si" } } }),
    );
  check(
    fc.property(
      grain,
      grain,
      size,
      fc.constantFrom("sack", "ksack", "sack*m/ft"),
      (ours, theirs, value, unit) => {
        const given = theirs(value, unit);
        expect(ours.parse(ours.parse(given).toJSON()).equals(given)).toBe(true);
      },
    ),
    100,
  );
});
