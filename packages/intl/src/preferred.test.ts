import {
  DataSize,
  Duration,
  defineKind,
  FuelEconomy,
  Length,
  measure,
  Temperature,
  TemperatureDifference,
  Volume,
  Weight,
} from "@measurand/core";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { preferred } from "./index.ts";

const show = (measurement, locale, usage) => preferred(measurement, { locale, usage }).join(", ");
const unitsOf = (measurement, locale, usage) =>
  preferred(measurement, { locale, usage })
    .map((part) => part.unit.id)
    .join(" ");

test("a height comes in each region's units, exactly", () => {
  const height = Length(71, "in");
  expect(preferred(height, { locale: "en-US", usage: "person-height" })).toEqual([
    Length(5, "ft"),
    Length(11, "in"),
  ]);
  expect(show(height, "de", "person-height")).toBe("180.34 cm");
  expect(show(height, "fr", "person-height")).toBe("1 m, 80.34 cm");
});

test("with no options, the reader is in the United States", () => {
  expect(preferred(Weight("0.90718474", "kg"))).toEqual([Weight(2, "lb")]);
});

describe("the locale", () => {
  test.each([
    // The examples of UTS #35, part 6.
    ["en-u-rg-uszzzz-ms-ussystem-mu-celsius", "degC"],
    ["en-u-rg-uszzzz-ms-metric", "degC"],
    ["en-u-rg-dezzzz", "degC"],
    ["en-DE", "degC"],
    ["en", "degF"],
    ["de-u-rg-usut", "degF"],
    ["de-u-rg-usabc", "degF"],
    // What is invalid is ignored.
    ["en-u-mu-smoot", "degF"],
    ["en-u-ms-stanford", "degF"],
    ["en-u-rg-abzzzz", "degF"],
    ["en-AB", "degF"],
    ["en-u-ms-valueof", "degF"],
    ["en-x-u-ms-metric", "degF"],
    ["de-u-mu-fahrenhe", "degF"],
    ["en-US-u-mu-kelvin", "K"],
    ["de-u-ca-gregory-ms-ussystem-nu-latn", "degF"],
    ["EN-us-U-MS-METRIC", "degC"],
    ["es-419", "degC"],
    ["zh-Hant", "degC"],
    ["xx", "degC"],
    ["xx-US", "degF"],
    [["xx-US", "de", "en-US"], "degC"],
    [new Intl.Locale("de-u-rg-uszzzz"), "degF"],
  ])("%s reads temperatures in %s", (locale, unit) => {
    expect(unitsOf(Temperature(300, "K"), locale)).toBe(unit);
  });

  test.each([
    ["en-US-u-ms-uksystem", Volume(10, "l"), "fluid", "imp_gal"],
    ["en-US-u-ms-imperial", Volume(10, "l"), "fluid", "imp_gal"],
    ["en-GB-u-ms-ussystem", Volume(10, "l"), "fluid", "us_gal"],
    ["en-GB-u-ms-metric", Weight(70, "kg"), "person", "kg"],
    ["de-u-ms-uksystem", Weight(70, "kg"), "person", "st lb"],
    ["de-u-rg-gbzzzz", Weight(70, "kg"), "person", "st lb"],
    ["de-u-mu-celsius", Length(1, "ft"), "default", "cm"],
    // A region keeps its own habits where they are already in the system.
    ["sv-u-ms-metric", Length(20, "km"), "road", "scandinavian_mile"],
    ["fr-u-ms-metric", Length(180, "cm"), "person-height", "m cm"],
  ])("%s shows %s for %s in %s", (locale, measurement, usage, units) => {
    expect(unitsOf(measurement, locale, usage)).toBe(units);
  });

  test.each(["en_US", "", [], null, 5])("%j is refused", (locale) => {
    expect(() => preferred(Weight(1, "kg"), { locale })).toThrow(/is not a locale/);
  });

  test("any number of locales can be asked for", () => {
    for (let n = 0; n < 450; n++) expect(unitsOf(Weight(1, "kg"), `en-x-${n}`)).toBe("lb");
  });
});

test.each([
  ["person-height-child", "ft in"],
  ["person-waist", "in"],
  ["personal", "ft"],
  ["fluid", "ft"],
  ["constructor", "ft"],
])("the usage %s falls back to the one that contains it", (usage, units) => {
  expect(unitsOf(Length(150, "cm"), "en-US", usage)).toBe(units);
});

test("the sign does not change the unit, and zero takes the smallest", () => {
  expect(show(Length("-804.672", "m"), "en-US", "road")).toBe("-0.5 mi");
  expect(show(Length(-71, "in"), "en-US", "person-height")).toBe("-5 ft, -11 in");
  expect(show(Length(0, "km"), "de")).toBe("0 cm");
  expect(show(Temperature(-40, "degC"), "en-US")).toBe("-40 °F");
});

test("a time keeps to days or to years, unless its usage says which", () => {
  expect(show(Duration(730.5, "d"), "en")).toBe("730.5 d");
  expect(show(Duration(24, "month"), "en")).toBe("2 yr");
  expect(show(Duration(730.5, "d"), "en", "person-age")).toBe("2 yr, 0 mo");
  expect(show(Duration(66, "s"), "en", "media")).toBe("1 min, 6 s");
});

test("fuel economy converts by reciprocal", () => {
  expect(show(FuelEconomy(20, "km/l"), "de", "vehicle-fuel")).toBe("5 l/100 km");
  expect(unitsOf(Volume(40, "l").divide(Length(800, "km")), "en-GB", "vehicle-fuel")).toBe("imp_mpg");
});

test("a temperature difference follows the region's temperatures, with no offset", () => {
  expect(show(TemperatureDifference(10, "K"), "en-US")).toBe("18 Δ°F");
  expect(show(TemperatureDifference(-18, "delta_degF"), "de")).toBe("-10 Δ°C");
  expect(show(TemperatureDifference(18, "delta_degF"), "de-u-mu-kelvin")).toBe("10 K");
});

test("blood sugar may be given in plain mg/dl", () => {
  expect(show(measure("180.1557", "mg/dl"), "en-GB", "blood-glucose")).toBe("10 mmol/l");
  expect(show(measure(90, "mg/dl"), "en-GB")).toBe("0.9 kg/m³");
});

test("what CLDR has no preference for stays as it is", () => {
  const Torque = defineKind({ name: "Torque", base: "N*m" });
  const Stock = defineKind({ name: "Stock", base: "each", rules: ["1 case = 12 each"] });
  const others = [
    DataSize(3, "GB"),
    measure(5, "mmol/l"),
    measure(1, "kg*m"),
    Torque(9, "N*m"),
    Stock(2, "case"),
  ];
  for (const each of others) {
    expect(preferred(each, { locale: "de" })).toEqual([each]);
    expect(preferred(each, { locale: "en-GB", usage: "blood-glucose" })).toEqual([each]);
  }
});

test("a unit of an extended kind converts like any other", () => {
  const Grain = Weight.extend({ units: { sack: { equals: "25 kg" } } });
  expect(show(Grain(80, "sack"), "de")).toBe("2 t");
});

test("what is not a measurement, or not a usage, is refused", () => {
  expect(() => preferred(180)).toThrow(expect.objectContaining({ code: "invalid_input" }));
  expect(() => preferred(Length(1, "m"), { usage: 1 })).toThrow(/usage must be text/);
});

test("the parts add up to the whole, and do not depend on the unit that it came in", () => {
  const locales = fc.constantFrom("en-US", "en-GB", "de", "sv", "fr", "zh-HK", "hi");
  const usages = fc.constantFrom("default", "person-height", "road", "vehicle", "visiblty");
  fc.assert(
    fc.property(fc.integer({ min: -1e8, max: 1e8 }), locales, usages, (millimeters, locale, usage) => {
      const length = Length(millimeters, "mm");
      const parts = preferred(length, { locale, usage });
      expect(Length.sum(parts).equals(length)).toBe(true);
      expect(preferred(length.convertTo("yd"), { locale, usage })).toEqual(parts);
    }),
    { seed: 35, numRuns: 300 },
  );
});
