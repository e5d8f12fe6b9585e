import fc from "fast-check";
import { expect, test } from "vitest";
import { Area, FuelEconomy, measure, parse, Temperature, TemperatureDifference, Volume } from "../index.ts";
import { examples } from "../testing/examples.ts";

const kelvins = (value) => measure(value, "K");

examples("kelvins that arithmetic shows to be a difference stay one", [
  [() => kelvins(300).subtract("290 K").convertTo("degC"), "10 delta_degC"],
  [() => measure(540, "degR").subtract("290 K").convertTo("degF"), "18 delta_degF"],
  [() => Temperature(300, "K").subtract(Temperature(290, "K")).convertTo("degC"), "10 delta_degC"],
  [() => measure(2, "K/min").multiply("5 min").convertTo("degF"), "18 delta_degF"],
  [() => measure(2, "km").multiply("6.5 K/km").toNumber("degC"), 13],
  [() => measure(2, "K/W").multiply("5 W").toNumber("degC"), 10],
  [() => measure(50, "W/m2").divide("5 W/(m2*K)").toNumber("degC"), 10],
  [() => TemperatureDifference(20, "K").multiply("50 %").toNumber("degC"), 10],
  [() => TemperatureDifference.sum([kelvins(4), kelvins(6)]).toNumber("degC"), 10],
  [() => kelvins(300).subtract("290 K").kind, "TemperatureDifference"],
  [() => Temperature.parse(kelvins(300).subtract("290 K")), "incompatible_unit"],
  [() => TemperatureDifference.parse(kelvins(300).subtract("290 K").toJSON()).toNumber("degC"), 10],
]);

examples("other kelvins may still be a point", [
  [() => kelvins(300).convertTo("degC"), "26.85 degC"],
  [() => kelvins(300).add("10 K").convertTo("degC"), "36.85 degC"],
  [() => kelvins(300).subtract("10 delta_degC").convertTo("degC"), "16.85 degC"],
  [() => Temperature(300, "K").subtract("10 K").convertTo("degC"), "16.85 degC"],
  [() => kelvins(300).divide("1 bar").multiply("2 bar").convertTo("degC"), "326.85 degC"],
  [() => measure(2400, "J/mol").divide("8 J/(mol*K)").convertTo("degC"), "26.85 degC"],
]);

const trip = Volume(40, "l").divide("300 mi");

// 300 mi is 482.8032 km, and a US gallon 3.785411784 l.
examples("a volume over a distance is a fuel consumption, and an area where one is wanted", [
  [() => trip.kind, "FuelEconomy"],
  [() => trip.convertTo("mpg"), "28.39058838 us_mpg"],
  [() => trip.compare("9 l/100km"), 1],
  [() => FuelEconomy(9, "l/100km").compare(trip), -1],
  [() => FuelEconomy.parse("0.6 l/10km").convertTo("l/100km"), "6 l/100km"],
  [() => FuelEconomy.parse("60 ml/km").convertTo("km/l"), "50/3 km/l"],
  [() => FuelEconomy.parse("0.06 ml/m").kind, "FuelEconomy"],
  [() => FuelEconomy.parse(trip.toJSON()).isIdentical(trip), true],
  [() => FuelEconomy(20, "km/l").convertTo("l/m").kind, "FuelEconomy"],
  [() => Volume(2, "l").divide("1 m").kind, "Area"],
  [() => Volume(2, "l").divide("1 m").convertTo("cm2"), "20 cm2"],
  [() => Volume(2, "l").divide("1 m").compare("3 l/m"), -1],
  [() => measure(2, "l/10km").convertTo("mm2"), "0.2 mm2"],
  [() => Area.parse({ value: "2", unit: "l/10km" }).toBase(), "0.0000002 m2"],
  [() => Area.parse("2 l/mi").compare(Area.parse("3 l/mi")), -1],
  [() => Area.min([measure(3, "l/mi"), measure(2, "l/mi")]), "2 l/mi"],
  [() => measure(40, "l/10km").root(2), "0.002 m"],
  [() => Area.parse("9 l/100km"), "incompatible_unit"],
]);

test("fuel in any units has one order, that of distance per volume", () => {
  const volume = fc.constantFrom("l", "ml", "us_gal", "imp_gal", "m3");
  const distance = fc.constantFrom("km", "mi", "nmi");
  const size = fc.integer({ min: 1, max: 60 });
  const fuel = fc
    .tuple(size, volume, size, distance, fc.constantFrom("", "10", "100", undefined))
    .map(([used, volumeUnit, driven, distanceUnit, scale]) => ({
      value:
        scale === undefined
          ? measure(`${driven}/${used}`, `${distanceUnit}/${volumeUnit}`)
          : measure(`${used * Number(scale || 1)}/${driven}`, `${volumeUnit}/${scale}${distanceUnit}`),
      economy: measure(driven, distanceUnit).toBase().value.div(measure(used, volumeUnit).toBase().value),
    }));
  fc.assert(
    fc.property(fuel, fuel, (a, b) => {
      expect(a.value.compare(b.value)).toBe(a.economy.compare(b.economy));
      expect(a.value.convertTo(b.value.unit).convertTo(a.value.unit)).toEqual(a.value);
      expect(parse(a.value.toJSON()).kind).toBe("FuelEconomy");
    }),
    { seed: 100, numRuns: 400 },
  );
});

test("whatever compares with a consumption does so the same way from either side", () => {
  for (const other of [measure(1, "N/Pa"), FuelEconomy(30, "mpg").inverse(), measure(1, "l/m"), trip]) {
    expect(other.compare("9 l/100km") + FuelEconomy(9, "l/100km").compare(other)).toBe(0);
  }
});
