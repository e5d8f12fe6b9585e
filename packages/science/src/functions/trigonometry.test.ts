import { Angle, Length, parse, Ratio, Temperature, Weight } from "@measurand/core";
import { Decimal } from "decimal.js";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { expectDigits, FUNCTION_VALUES, refusal } from "../reference.test-support.ts";
import * as science from "./trigonometry.ts";

const { acos, acosh, asin, asinh, atan, atan2, atanh, cos, cosh, hypot, sin, sinh, tan, tanh } = science;
const byName = { ...science };
const degrees = (value) => Angle(value, "deg");
const inDegrees = (angle) => angle.convertTo("deg").toJSON().value;
const seeded = { seed: 9, numRuns: 40 };

test.each(FUNCTION_VALUES.filter(([name]) => name in byName))(
  "%s(%s) is good to 30 digits",
  (name, x, expected) => {
    expectDigits(byName[name](x), expected);
  },
);

describe("at the well-known angles", () => {
  test.each([
    [0, "0", "1", "0"],
    [30, "0.5"],
    [45, undefined, undefined, "1"],
    [60, undefined, "0.5"],
    [90, "1", "0"],
    [120, undefined, "-0.5"],
    [135, undefined, undefined, "-1"],
    [150, "0.5"],
    [180, "0", "-1", "0"],
    [210, "-0.5"],
    [270, "-1", "0"],
    [300, undefined, "0.5"],
  ])("%d° is exact, on any turn and in any unit", (angle, sine, cosine, tangent) => {
    for (const turns of [0n, 1n, -3n, 10n ** 40n]) {
      for (const unit of ["deg", "rad", "gon", "rev", "arcsec"]) {
        const given = degrees(BigInt(angle) + 360n * turns).convertTo(unit);
        if (sine) expect(sin(given)).toEqual(Ratio(sine, "one"));
        if (cosine) expect(cos(given)).toEqual(Ratio(cosine, "one"));
        if (tangent) expect(tan(given)).toEqual(Ratio(tangent, "one"));
      }
    }
  });

  test("the irrational values have their digits", () => {
    expectDigits(sin("45°"), "0.7071067811865475244008443621048490392848");
    expectDigits(cos("30 deg"), "0.8660254037844386467637231707529361834714");
    expectDigits(tan(degrees(60)), "1.732050807568877293527446341505872366943");
  });

  test("the inverses give whole degrees exactly", () => {
    expect(
      [asin(0), asin(0.5), asin(-1), acos(1), acos("1/2"), acos(0), acos(-1), atan(-1)].map(inDegrees),
    ).toEqual(["0", "30", "-90", "0", "60", "90", "180", "-45"]);
    for (const angle of [1, 20, 45, 60, 75]) {
      expect(inDegrees(asin(sin(degrees(angle))))).toBe(`${angle}`);
      expect(inDegrees(atan(tan(degrees(angle))))).toBe(`${angle}`);
    }
    expect(inDegrees(acos(Ratio("1/2", "one").root(2)))).toBe("45");
  });

  test("an angle just beside one is not taken for it", () => {
    expect(sin(degrees("180.000000000000000000000000000000000000001")).isNegative()).toBe(true);
    expect(asin("0.500000000000000000000000000001").greaterThan(degrees(30))).toBe(true);
  });

  test("the hyperbolic functions are exact at zero", () => {
    expect([sinh(0), cosh(0), tanh(0), asinh(0), acosh(1), atanh(0)].join()).toBe("0,1,0,0,0,0");
    expect(`${tanh("-1e900")}`).toBe("-1");
  });
});

describe("identities", () => {
  const numbers = fc.integer({ min: -2e7, max: 2e7 }).map((n) => Ratio(`${n}e-6`, "one"));

  test("sin² + cos² is 1", () => {
    fc.assert(
      fc.property(numbers, (x) => expectDigits(sin(x).pow(2).add(cos(x).pow(2)), "1")),
      seeded,
    );
  });

  test("sin 2x is 2 sin x cos x, and sinh 2x likewise", () => {
    const doubles = (x) => {
      expectDigits(sin(x.multiply(2)), sin(x).multiply(cos(x)).multiply(2));
      expectDigits(sinh(x.multiply(2)), sinh(x).multiply(cosh(x)).multiply(2));
    };
    fc.assert(fc.property(numbers, doubles), seeded);
  });

  test("atan2 and hypot lead back to the point", () => {
    const away = numbers.filter((x) => x.abs().greaterThan(Ratio(0.1, "one")));
    const back = (y, x) => {
      expectDigits(hypot(x, y).multiply(cos(atan2(y, x))), x);
      expectDigits(hypot(x, y).multiply(sin(atan2(y, x))), y);
    };
    fc.assert(fc.property(away, away, back), seeded);
  });
});

describe("atan2 and hypot", () => {
  test.each([
    [0, 1, "0"],
    [1, 1, "45"],
    [1, 0, "90"],
    [1, -1, "135"],
    [0, -1, "180"],
    [-1, -1, "-135"],
    [-1, 0, "-90"],
  ])("atan2(%d, %d) is %s°", (y, x, angle) => {
    expect(inDegrees(atan2(y, x))).toBe(angle);
  });

  test("take any units of one kind", () => {
    expect(inDegrees(atan2(Length(1, "ft"), Length(12, "in")))).toBe("45");
    expectDigits(atan2("4 m", "300 cm"), "0.9272952180016122324285124629224288040571");
    expect(hypot(Length(3, "m"), Length(-400, "cm"))).toEqual(Length(5, "m"));
    expect(hypot("1/3 in", "2/3 in", "2/3 in")).toEqual(Length(1, "in"));
    expect(hypot(Length(0, "m"), "0 ft")).toEqual(Length(0, "m"));
    expectDigits(hypot(1, 1, 1), "1.732050807568877293527446341505872366943");
  });
});

test("results are ordinary measurements", () => {
  expect(sin(1).kind).toBe("Ratio");
  expect(Angle.parse(JSON.parse(JSON.stringify(asin(0.3))))).toEqual(asin(0.3));
  expect(Length(10, "m").multiply(sin("30°"))).toEqual(Length(5, "m"));
  expect(inDegrees(asin(parse("50%")))).toBe("30");
});

test("an application's settings for decimal.js change nothing", () => {
  Decimal.set({ precision: 3 });
  expectDigits(sin(degrees(20)), "0.3420201433256687330440996146822595807631");
  Decimal.set({ defaults: true });
});

test.each([
  ["invalid_operation", () => tan(degrees(90))],
  ["invalid_operation", () => tan(degrees(-450))],
  ["invalid_operation", () => asin("1.0000000000000000000000000000000000000001")],
  ["invalid_operation", () => acos(-2)],
  ["invalid_operation", () => acosh(0.5)],
  ["invalid_operation", () => atanh(1)],
  ["invalid_operation", () => atan2(0, 0)],
  ["invalid_operation", () => hypot(Temperature(3, "degC"), Temperature(4, "degC"))],
  ["incompatible_unit", () => sin(Weight(1, "kg"))],
  ["incompatible_unit", () => asin(degrees(1))],
  ["incompatible_unit", () => atan2(Length(1, "m"), Weight(1, "kg"))],
  ["incompatible_unit", () => hypot("3 m", 4)],
  ["invalid_number", () => sin(NaN)],
  ["invalid_number", () => cos(undefined)],
  ["limit_exceeded", () => sin(1e30)],
  ["limit_exceeded", () => cosh(1e300)],
])("refuses with %s: %s", (code, action) => {
  expect(refusal(action).code).toBe(code);
});
