import { DataSize, Duration, Length, measure, Temperature, Volume, Weight } from "@measurand/core";
import { expect, test } from "vitest";
import { formatLocal } from "./index.ts";

const height = { usage: "person-height" };

test.each([
  [Length(71, "in"), { ...height, locale: "de" }, "180 cm"],
  [Length(180, "cm"), { ...height, locale: "en-US" }, "5 ft 11 in"],
  [Length(180, "cm"), { ...height, locale: "es" }, "1 m 80 cm"],
  [Length(90, "cm"), { ...height, locale: "es" }, "90 cm"],
  [Length("182.5", "cm"), { ...height, locale: "en-US" }, "6 ft 0 in"],
  [Length(180, "cm"), { ...height, unitDisplay: "long" }, "5 feet 11 inches"],
  [Length(180, "cm"), { ...height, fractionDigits: 1 }, "5 ft 10.9 in"],
  [Length(180, "cm"), { ...height, fraction: 8 }, "5 ft 10 7/8 in"],
  [Length(180, "cm"), { ...height, fractionDigits: undefined }, "5 ft 11 in"],
  [Length(180, "cm"), { ...height, roundingMode: "floor" }, "5 ft 10 in"],
  [Length(4, "mm"), { ...height, locale: "de" }, "0,4 cm"],
  [Weight(75, "kg"), { usage: "person", locale: "en-GB" }, "11 st 11 lb"],
  [Weight("0.9", "lb"), { usage: "person" }, "14.4 oz"],
  [Weight("3.6926", "kg"), {}, "8.14 lb"],
  [Weight("3.6926", "kg"), { locale: "de" }, "3,69 kg"],
  [Weight(8, "oz"), { locale: "de", unitDisplay: "long" }, "226,8 Gramm"],
  [Length(100, "km"), { usage: "road", locale: "en-GB" }, "62.14 mi"],
  [Length(1, "mi"), { usage: "road", locale: "en-GB-u-ms-metric" }, "1.61 km"],
  [Temperature(20, "degC"), { usage: "weather", locale: "en-US" }, "68°F"],
  [Volume(1, "us_gal"), { usage: "fluid", locale: "de" }, "3,79 l"],
  [Duration(185, "s"), { usage: "media" }, "3 min 5 sec"],
  [measure(10, "mmol/l"), { usage: "blood-glucose" }, "180.16 mg/dl"],
  [measure(90, "mg/dl"), { usage: "blood-glucose" }, "90 mg/dl"],
  [measure(90, "mg/dl"), { usage: "blood-glucose", locale: "en-GB", fractionDigits: 1 }, "5.0 mmol/l"],
  [DataSize("1.5", "GB"), { locale: "en-GB" }, "1.5 GB"],
])("%s with %j is %s", (measurement, options, text) => {
  expect(formatLocal(measurement, options).replace(/\s/g, " ")).toBe(text);
});
