import fc from "fast-check";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import { readValue } from "../read/number.ts";
import { toExactText } from "./decimal.ts";
import { fromDouble } from "./double.ts";
import { toDouble } from "./nearest.ts";
import { add, bigRatio, compare, divide, isSmall, multiply, subtract, toFraction } from "./rational.ts";
import { root } from "./root.ts";
import { roundToInteger } from "./rounding.ts";
import { Total } from "./total.ts";

const MAX = BigInt(Number.MAX_SAFE_INTEGER);
const near = (center) => fc.bigInt(center - 40n, center + 40n);
/** Terms at which a sum or a product leaves the safe integers. */
const term = fc.oneof(
  fc.bigInt(1n, 1000n),
  near(MAX),
  near(MAX / 2n),
  near(94906266n),
  fc.bigInt(1n, MAX * 4n),
);
const pair = fc.tuple(term, term, fc.constantFrom(1n, -1n, 1n, -1n, 0n)).map(([n, d, sign]) => [n * sign, d]);
const check = (property, numRuns = 3000) => fc.assert(property, { seed: 1959, numRuns });

const terms = ({ s, n, d }) => [s * n, d];

describe("the safe-integer path and fraction.js", () => {
  test.each([
    ["add", add],
    ["sub", subtract],
    ["mul", multiply],
    ["div", divide],
  ])("agree on %s at the boundary", (method, operation) => {
    check(
      fc.property(pair, pair, (a, b) => {
        fc.pre(method !== "div" || b[0] !== 0n);
        const result = operation(bigRatio(...a), bigRatio(...b));
        const expected = new Fraction(...a)[method](new Fraction(...b));
        expect(terms(toFraction(result))).toEqual(terms(expected));
        expect(isSmall(result)).toBe(expected.n <= MAX && expected.d <= MAX);
        expect(Object.is(result.n, -0)).toBe(false);
      }),
    );
  });

  test("agree on order", () => {
    check(
      fc.property(pair, pair, (a, b) => {
        expect(compare(bigRatio(...a), bigRatio(...b))).toBe(new Fraction(...a).compare(new Fraction(...b)));
      }),
    );
    expect(compare(bigRatio(MAX, MAX - 1n), bigRatio(MAX - 1n, MAX - 2n))).toBe(-1);
  });

  test("agree on a running total", () => {
    const decimal = fc.tuple(fc.bigInt(-MAX, MAX), fc.constantFrom(1n, 4n, 10n, 100n, 3n));
    check(
      fc.property(fc.array(fc.oneof(pair, decimal), { maxLength: 12 }), (values) => {
        const total = new Total();
        for (const value of values) total.add(bigRatio(...value));
        const expected = values.reduce((sum, value) => sum.add(new Fraction(...value)), new Fraction(0));
        expect(terms(toFraction(total.value()))).toEqual(terms(expected));
      }),
      1000,
    );
  });
});

/** A double's exact value, and its neighbours', from its bits. */
function exactly(double, step = 0n) {
  const bits = new BigUint64Array(new Float64Array([double]).buffer)[0] + step;
  const exponent = bits >> 52n;
  const mantissa = (bits & (2n ** 52n - 1n)) + (exponent ? 2n ** 52n : 0n);
  return new Fraction(mantissa * 2n ** (exponent || 1n), 2n ** 1075n);
}

describe("doubles", () => {
  test("toDouble gives the nearest, over the whole range", () => {
    const wide = fc
      .tuple(fc.bigInt(1n, 2n ** 70n), fc.bigInt(0n, 930n))
      .map(([digits, shift]) => digits << shift);
    check(
      fc.property(
        fc.oneof(term, wide),
        fc.oneof(term, wide),
        fc.constantFrom(1n, 2n ** 70n),
        (n, d, scale) => {
          const value = new Fraction(n, d * scale);
          const double = toDouble(bigRatio(n, d * scale));
          const error = (step) => exactly(double, step).sub(value).abs();
          expect(error(0n).lte(error(1n)) && (double === 0 || error(0n).lte(error(-1n)))).toBe(true);
        },
      ),
      400,
    );
  });

  test.each([
    [2n ** 53n + 1n, 1n, 2 ** 53],
    [2n ** 53n + 3n, 1n, 2 ** 53 + 4],
    [1n, 2n ** 1074n, Number.MIN_VALUE],
    [1n, 2n ** 1075n, 0],
    [3n, 2n ** 1076n, Number.MIN_VALUE],
    [2n ** 1024n - 2n ** 971n, 1n, Number.MAX_VALUE],
    [-(10n ** 400n), 10n ** 400n + 1n, -1],
  ])("ties go to even, and the extremes hold (%#)", (n, d, expected) => {
    expect(toDouble(bigRatio(n, d))).toBe(expected);
  });

  test("a number is the decimal that it prints as", () => {
    const decimal = fc
      .tuple(fc.integer(), fc.integer({ min: -20, max: 12 }))
      .map(([a, b]) => Number(`${a}e${b}`));
    check(
      fc.property(fc.oneof(decimal, fc.double({ noNaN: true, noDefaultInfinity: true })), (number) => {
        const [mantissa, exponent] = number.toExponential().split("e");
        const expected = new Fraction(mantissa).mul(new Fraction(10).pow(Number(exponent)));
        expect(terms(toFraction(fromDouble(number)))).toEqual(terms(expected));
        expect(fromDouble(number)).toEqual(bigRatio(...terms(expected)));
      }),
      1500,
    );
  });
});

test("exact text reads back as the same value", () => {
  check(
    fc.property(pair, (value) => {
      expect(readValue(toExactText(bigRatio(...value)))).toEqual(bigRatio(...value));
    }),
  );
  expect(toExactText(bigRatio(10n ** 1000n))).toBe("1e1000");
  expect(toExactText(bigRatio(-25n, 10n ** 1003n))).toBe("-0.025e-1000");
  expect(toExactText(bigRatio(1n, 2n ** 2000n))).toBe(`1/${2n ** 2000n}`);
});

test.each([
  "ceil",
  "floor",
  "expand",
  "trunc",
  "halfCeil",
  "halfFloor",
  "halfExpand",
  "halfTrunc",
  "halfEven",
])("rounding by %s agrees with Intl", (roundingMode) => {
  const intl = new Intl.NumberFormat("en", { maximumFractionDigits: 0, useGrouping: false, roundingMode });
  for (const whole of ["0", "1", "2", "9007199254740990", "9007199254740993"]) {
    for (const text of ["", ".25", ".5", ".75"].flatMap((part) => [whole + part, `-${whole}${part}`])) {
      expect(toExactText(roundToInteger(readValue(text), roundingMode)), text).toBe(
        `${BigInt(intl.format(text))}`,
      );
    }
  }
});

test("a root is exact where it can be, and else good to 30 digits", () => {
  expect(root(bigRatio(-27n, 10n ** 60n), 3)).toEqual(bigRatio(-3n, 10n ** 20n));
  expect(toExactText(root(bigRatio(2n), 2))).toMatch(/^1\.41421356237309504880168872420969/);
  check(
    fc.property(term, term, fc.integer({ min: 2, max: 5 }), (n, d, degree) => {
      const back = toFraction(root(bigRatio(n, d), degree)).pow(degree);
      expect(
        back
          .div(new Fraction(n, d))
          .sub(1)
          .abs()
          .lt(new Fraction(1n, 10n ** 30n)),
      ).toBe(true);
    }),
    200,
  );
});
