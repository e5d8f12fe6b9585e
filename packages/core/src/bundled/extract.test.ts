import { expect, test } from "vitest";
import { defineKind, extract } from "../index.ts";

const found = (text, options?) =>
  extract(text, options).map(({ measurement, start, end }) => {
    const { value, unit } = measurement.toJSON();
    return `${text.slice(start, end)} = ${value} ${unit}`;
  });

test("gives each measurement with its offsets", () => {
  expect(
    extract("drove 220 miles on 28 l").map(({ measurement, ...rest }) => [`${measurement}`, rest]),
  ).toEqual([
    ["220 mi", { start: 6, end: 15 }],
    ["28 l", { start: 19, end: 23 }],
  ]);
});

test.each([
  ["The baby weighed 8 lb 8 oz at birth.", ["8 lb 8 oz = 136 oz"]],
  ["She is 5'11\" and he is 6′ 2″.", ["5'11\" = 71 in", "6′ 2″ = 74 in"]],
  ["He is 5 ft 11 in tall", ["5 ft 11 in = 71 in"]],
  ["It fell to −5 °C, then rose to 20 degrees Celsius.", ["−5 °C = -5 degC", "20 degrees Celsius = 20 degC"]],
  ["Add 1 1/2 cups of flour and ½ tsp of salt.", ["1 1/2 cups = 1.5 us_cup", "½ tsp = 0.5 us_tsp"]],
  ["a 12-oz can and 12 fl oz of milk", ["12-oz = 12 oz", "12 fl oz = 12 us_fl_oz"]],
  ["We flew 1,200 miles at 500 miles per hour.", ["1,200 miles = 1200 mi", "500 miles per hour = 500 mi/h"]],
  ["g is 9.8 m/s² (about 32 ft/s^2)", ["9.8 m/s² = 9.8 m/s2", "32 ft/s^2 = 32 ft/s2"]],
  ["850 sq ft in the city, or 79 m2.", ["850 sq ft = 850 ft2", "79 m2 = 79 m2"]],
  ["a board 12 in long, and a 9 in. pan", ["12 in = 12 in", "9 in = 9 in"]],
  ['a 27" monitor', ['27" = 27 in']],
  ["walk 5 km a day", ["5 km = 5 km"]],
  ["lost 3 kg in 2 weeks", ["3 kg = 3 kg", "2 weeks = 2 wk"]],
  ["ran 5 km, 200 m of it uphill", ["5 km = 5 km", "200 m = 200 m"]],
  ["took 2 hours and 30 minutes", ["2 hours and 30 minutes = 150 min"]],
  ["after 2 h 15 people left", ["2 h = 2 h"]],
  ["from 10 kg to 12 kg", ["10 kg = 10 kg", "12 kg = 12 kg"]],
  ["In 2020 100 kg were sold", ["100 kg = 100 kg"]],
  ["uses 5.5 l/100km and 10 mg/kg", ["5.5 l/100km = 5.5 l/100km", "10 mg/kg = 10 mg/kg"]],
  ["a 60W bulb at 230 V, up 5%", ["60W = 60 W", "230 V = 230 V", "5% = 5 percent"]],
  ["(.5 mm) and 6x33cl", [".5 mm = 0.5 mm", "33cl = 33 cl"]],
  ["😀 weighs 2 kg. 3 g more!", ["2 kg = 2 kg", "3 g = 3 g"]],
  ["a timeout of 30s", ["30s = 30 s"]],
  ["2 kg\n500 g\n1 l", ["2 kg = 2 kg", "500 g = 500 g", "1 l = 1 l"]],
  ["Flour - 2 kg", ["2 kg = 2 kg"]],
  ["weighs 12 kg (26 lb)", ["12 kg = 12 kg", "26 lb = 26 lb"]],
])("finds what is in %j", (text, expected) => {
  expect(found(text)).toEqual(expected);
});

test.each([
  "at 2 in the morning",
  "1 in 5 people",
  "the 1990s and the '80s",
  "in her 30s",
  "the 1st, 2nd, 3rd and 21st",
  "from 5 am to 7 pm, or 10:30 h",
  "it raised $5m and £3 m",
  "a 4K screen, a 3D film and 5G",
  "A4 paper, a B2B firm and COVID-19 days",
  "all 3 are here, 2 as guests, and 4 at home",
  "won by 3 points",
  "500 Rs",
  'he said "take 5" and left',
  "she said 'give me 5' and left",
  "10-12 kg, or 10 to 12 kg",
  "1 200 kg",
  "2 tons",
  "version 1.2.3 m",
  "",
])("finds nothing in %j", (text) => {
  expect(found(text)).toEqual([]);
});

test("takes a locale, and kinds of your own", () => {
  expect(found("2 tons and 5 gallons", { locale: "en-GB" })).toEqual([
    "2 tons = 2 long_ton",
    "5 gallons = 5 imp_gal",
  ]);
  const Stock = defineKind({ name: "Stock", base: "crate", rules: ["1 pallet = 40 crate"] });
  expect(found("ship 3 pallets today", { kinds: [Stock] })).toEqual(["3 pallets = 3 pallet"]);
});

test("reads text of any length", () => {
  expect(extract("and then 2 kg of it; ".repeat(500))).toHaveLength(500);
  expect(extract(`${"9".repeat(100_000)} kg`)).toEqual([]);
});
