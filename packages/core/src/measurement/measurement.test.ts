import { inspect } from "node:util";
import Fraction from "fraction.js";
import { describe, expect, test } from "vitest";
import {
  Angle,
  Area,
  Count,
  DataSize,
  Duration,
  Energy,
  Force,
  Frequency,
  FuelEconomy,
  isMeasurement,
  Length,
  measure,
  Pressure,
  parse,
  Ratio,
  range,
  Speed,
  Temperature,
  TemperatureDifference,
  Voltage,
  Volume,
  Weight,
} from "../index.ts";
import { examples } from "../testing/examples.ts";
import { outcome, rowsOf } from "../testing/kinds.ts";

// Worked out from the units' definitions.
test.each(
  rowsOf(`
    12 | g | kg | 0.012
    1 | lb | g | 453.59237
    1 | kg | lb | 100000000/45359237
    1 | st | lb | 14
    1 | slug | kg | 8896443230521/609600000000
    1 | long_ton | kg | 1016.0469088
    1 | short_ton | lb | 2000
    1 | troy_oz | g | 31.1034768
    1 | yd | ft | 3
    100 | m | in | 500000/127
    5 | km | mi | 78125/25146
    1 | ft | fathom | 1/6
    1 | chain | mm | 20116.8
    55560 | m | nmi | 30
    222224 | mm | cm | 22222.4
    1 | Qm | qm | 1${"0".repeat(60)}
    1 | ly | m | 9460730472580800
    1 | acre | yd2 | 4840
    1 | us_gal | l | 3.785411784
    1 | imp_gal | l | 4.54609
    1000 | mm3 | ml | 1
    5000 | l | bbl | 312500000000/9936705933
    60 | mi/h | m/s | 26.8224
    120 | km/h | mi/h | 312500/4191
    100 | kWh | MJ | 360
    1 | Btu | J | 1055.05585262
    10 | kgf | N | 98.0665
    1000 | kg.s-1.(m/s)2 | kW | 1
    3.01 | V | mV | 3010
    1 | lb/ft3 | kg/m3 | 28349523125/1769802912
    657.5 | kg/m^2 | lb/ft2 | 6108374880/45359237
    1 | psi | Pa | 8896443230521/1290320000
    1 | mmHg | Pa | 133.322387415
    1 | hp | W | 745.69987158227022
    1 | MiB | kB | 1048.576
    1 | YiB | B | ${2n ** 80n}
    8 | bit/s | B/s | 1
    1 | year | month | 12
    1 | month | d | 30.4375
    90 | deg | arcmin | 5400
    100 | gon | deg | 90
    3 | dozen | each | 36
    5 | percent | ppm | 50000
    37 | degC | degF | 98.6
    32 | degF | degC | 0
    -40 | degC | degF | -40
    20 | degC | K | 293.15
    0 | degF | degR | 459.67
    20 | mK | degC | -273.13
    20 | delta_degC | delta_degF | 36
    2 | degC/h | degF/h | 3.6
    30 | mpg | l/100km | 112903/14400
    5 | l/100km | km/l | 20
    3000 | rpm | Hz | 50
    60 | rpm | deg/s | 360
    1 | kHz | rev/s | 1000
  `),
)("%s %s in %s is exactly %s", (value, from, to, expected) => {
  expect(measure(value, from).convertTo(to).toJSON().value).toBe(expected);
});

examples("making one", [
  [() => Weight(0.1, "kg").add(Weight(0.2, "kg")), "0.3 kg"],
  [() => Weight(453.59237, "g").convertTo("lb"), "1 lb"],
  [() => Weight(1e-9, "kg"), "0.000000001 kg"],
  [() => Weight(10n ** 30n, "g"), `1${"0".repeat(30)} g`],
  [() => Weight(new Fraction(-1, 3), "kg"), "-1/3 kg"],
  [() => Weight("2e-3", "kg"), "0.002 kg"],
  [() => Weight("1.200", Weight.baseUnit), "1.2 kg"],
  [() => Weight(1, "Mg"), "1 megagram"],
  [() => Weight(Number.NaN, "kg"), "invalid_number"],
  [() => Weight(Infinity, "kg"), "invalid_number"],
  [() => Weight("", "kg"), "invalid_number"],
  [() => Weight("1 kg", "kg"), "invalid_number"],
  [() => Weight(null, "kg"), "invalid_number"],
  [() => Weight(1), "missing_unit"],
  [() => Weight(1, "KG"), "unknown_unit"],
  [() => Weight(1, "__proto__"), "unknown_unit"],
  [() => Weight(1, "ton"), "ambiguous_unit"],
  [() => Weight(1, "m"), "incompatible_unit"],
  [() => Weight(1, Length.baseUnit), "incompatible_unit"],
]);

examples("converting", [
  [() => Length(1, "ft").toNumber("in"), 12],
  [() => Weight(1, "lb").toNumber("kg"), 0.45359237],
  [() => Temperature(98.6, "degF").toNumber("degC"), 37],
  [() => Angle(180, "deg").toNumber("rad"), Math.PI],
  [() => Weight(1, "kg").convertTo("cm"), "incompatible_unit"],
  [() => Duration(1, "h").convertTo("m"), "incompatible_unit"],
  [() => Weight(1, "kg").convertTo("constructor"), "unknown_unit"],
  [() => Count(1, "dozen").convertTo("percent"), "incompatible_unit"],
  [() => Energy(1, "J").convertTo("N*m"), "1 N*m"],
  [() => Weight(1, "t").convertTo("megagram"), "1 megagram"],
  [() => measure(1, "ppm").convertTo("mg/kg"), "1 mg/kg"],
  [() => Force(1, "kN").toBase(), "1000 kg*m/s2"],
  [() => Voltage(1, "V").toBase(), "1 kg*m2/(s3*A)"],
  [() => Volume(1, "l").toBase(), "0.001 m3"],
  [() => Temperature(0, "degC").toBase(), "273.15 K"],
  [() => Ratio(5, "%").toBase(), "0.05 one"],
  [() => FuelEconomy(5, "l/100km").toBase(), "20000000 m/m3"],
  [() => Speed(70, "mi/h").using("km"), "112.65408 km/h"],
  [() => Speed(36, "km/h").using("m", "s"), "10 m/s"],
  [() => Speed(1, "kn").using("km"), "1.852 km/h"],
  [() => measure(1, "kg/m3").using("l"), "0.001 kg/l"],
  [() => measure(1, "kg/m3").using("cm", "g"), "0.001 g/cm3"],
  [() => Area(1, "m2").using("cm"), "10000 cm2"],
  [() => measure(1, "N/m2").using("cm"), "0.0001 N/cm2"],
  [() => Weight(1, "kg").using("g"), "1000 g"],
  [() => Speed(1, "km/h").using("kg"), "incompatible_unit"],
  [() => Length(71, "in").split(["ft", "in"]), "5 ft, 11 in"],
  [() => Length(-1, "m").split(["ft", "in"]), "-3 ft, -428/127 in"],
  [() => Duration(3723.5, "s").split(["h", "min", "s"]), "1 h, 2 min, 3.5 s"],
  [() => Length(1, "m").split(["in", "ft"]), "invalid_operation"],
  [() => Length(1, "m").split([]), "invalid_operation"],
]);

examples("toBest", [
  [() => Weight(1500, "g").toBest(), "1.5 kg"],
  [() => Weight(-1500, "g").toBest(), "-1.5 kg"],
  [() => Weight(0.5, "kg").toBest(), "500 g"],
  [() => Weight(0, "lb").toBest({ system: "metric" }), "0 lb"],
  [() => Weight("1e-15", "kg").toBest(), "0.001 ng"],
  [() => Weight(32, "oz").toBest(), "2 lb"],
  [() => Weight(28, "lb").toBest({ system: "imperial" }), "2 st"],
  [() => Weight(453.59237, "g").toBest({ system: "us" }), "1 lb"],
  [() => Length(1, "in").toBest({ system: "metric" }), "2.54 cm"],
  [() => Length(2500, "m").toBest({ units: ["cm", "m"] }), "2500 m"],
  [() => Area(144, "in2").toBest({ system: "imperial" }), "1 ft2"],
  [() => Volume(48, "us_tsp").toBest(), "1 us_cup"],
  [() => Duration(5400, "s").toBest(), "1.5 h"],
  [() => DataSize(2048, "KiB").toBest(), "2 MiB"],
  [() => DataSize(2000, "B").toBest(), "2 kB"],
  [() => Energy(2500, "kWh").toBest(), "2.5 MWh"],
  [() => Voltage(0.005, "V").toBest(), "5 mV"],
  [() => Frequency(2400000000, "Hz").toBest(), "2.4 GHz"],
  [() => Frequency(3000, "rpm").toBest(), "3000 rpm"],
  [() => Speed(60, "mi/h").toBest({ system: "metric" }), "96.56064 km/h"],
  [() => Pressure(1500, "mbar").toBest(), "1.5 bar"],
  [() => Ratio(1500, "ppm").toBest(), "1500 ppm"],
  [() => measure(0.002, "H").toBest(), "2 mH"],
  [() => measure(2000, "kg*m").toBest(), "2000 kg*m"],
  [() => Temperature(5000, "K").toBest(), "5000 K"],
  [() => Weight(1, "kg").toBest({ system: "troy" }), "invalid_operation"],
]);

examples("arithmetic", [
  [() => Weight(1, "kg").add("500 g"), "1.5 kg"],
  [() => Weight(1, "lb").subtract("24 oz"), "-0.5 lb"],
  [() => Duration(1, "h").add("30m"), "1.5 h"],
  [() => Weight(1, "kg").add("1 m"), "incompatible_unit"],
  [() => Weight(1, "kg").add(1), "invalid_input"],
  [() => Weight(1, "kg").add("1"), "missing_unit"],
  [() => Length(71, "in").mod("1 ft"), "11 in"],
  [() => Length(-71, "in").mod("1 ft"), "-11 in"],
  [() => Length(1, "m").mod("0 m"), "invalid_operation"],
  [() => Weight(1, "kg").divide(3).multiply("3"), "1 kg"],
  [() => Weight(1, "kg").divide(0), "invalid_operation"],
  [() => measure(10, "mg/ml").multiply("100 ml"), "1000 mg"],
  [() => measure(10, "mg/ml").multiply("1 l"), "10000 mg"],
  [() => measure(1, "g/ml").multiply("5 cm3"), "5 g"],
  [() => measure(1000, "kg/m3").multiply("2 l"), "2 kg"],
  [() => Length(2, "m").multiply("50 cm"), "1 m2"],
  [() => Area(2, "ft2").multiply("6 in"), "1 ft3"],
  [() => Speed(60, "mph").multiply("30 min"), "30 mi"],
  [() => Speed(10, "kn").multiply("2 h"), "20 nmi"],
  [() => Energy(6, "kWh").divide("2 h"), "3 kW"],
  [() => Voltage(12, "V").multiply("2 A"), "24 W"],
  [() => Pressure(5, "Pa").multiply("2 m2"), "10 N"],
  [() => FuelEconomy(5, "l/100km").multiply("300 km"), "15 l"],
  [() => Volume(35, "l").divide("7 l/100km"), "500 km"],
  [() => parse(`${measure(5, "(100 km)")}`).convertTo("km"), "500 km"],
  [() => Length(60, "mi").divide("30 mpg"), "2 us_gal"],
  [() => Duration(2, "s").multiply("5 m"), "10 s*m"],
  [() => Length(1, "m").divide("50 cm"), "2 one"],
  [() => Frequency(2, "kHz").multiply("3 s"), "6000 one"],
  [() => Weight(200, "g").multiply("10 %"), "20 g"],
  [() => Ratio(10, "%").multiply(Weight(200, "g")), "20 g"],
  [() => Ratio(10, "%").multiply("50 %"), "5 percent"],
  [() => Ratio(10, "%").divide("50 %"), "0.2 one"],
  [() => Weight(6, "kg").divide(Count(1, "dozen")).convertTo("g/each"), "500 g/each"],
  [() => Length(3, "cm").pow(3), "27 cm3"],
  [() => Length(3, "cm").pow(0), "1 one"],
  [() => Speed(2, "m/s").pow(-2), "0.25 s2/m2"],
  [() => Length(3, "cm").pow(0.5), "invalid_operation"],
  [() => Length(3, "cm").pow(101), "limit_exceeded"],
  [() => Ratio(3, "one").pow(1e9), "limit_exceeded"],
  [() => Duration(4, "s").inverse(), "0.25 1/s"],
  [() => Area(2.25, "ft2").root(2), "1.5 ft"],
  [() => Area(4, "ha").root(2), "200 m"],
  [() => Volume(-8, "l").root(3), "-0.2 m"],
  [() => Ratio(25, "%").root(2), "0.5 one"],
  [() => Area(-1, "m2").root(2), "invalid_operation"],
  [() => Length(1, "m").root(2), "invalid_operation"],
  [() => Length(1, "m").root(0), "invalid_operation"],
  [() => Weight(-1, "g").abs().negate(), "-1 g"],
]);

examples("kinds of results", [
  [() => Length(1, "m").multiply("1 m").kind, "Area"],
  [() => Weight(1, "kg").divide("1 l").kind, "Density"],
  [() => Length(1, "km").divide("1 l").kind, "FuelEconomy"],
  [() => Area(1, "m2").inverse().kind, undefined],
  [() => Length(1, "m").divide("1 m").kind, "Ratio"],
  [() => measure(1, "kg*m").kind, undefined],
  [() => measure(1, "cd").kind, undefined],
]);

examples("temperatures", [
  [() => Temperature(30, "degC").subtract("50 °F"), "20 delta_degC"],
  [() => Temperature(20, "degC").add("9 delta_degF"), "25 degC"],
  [() => Temperature(20, "degC").add("5 K"), "25 degC"],
  [() => Temperature(20, "degC").subtract("5 K"), "15 degC"],
  [() => Temperature(20, "degC").subtract(TemperatureDifference(5, "K")), "15 degC"],
  [() => Temperature(20, "degC").subtract(Temperature(290, "K")), "3.15 delta_degC"],
  [() => Temperature(280, "K").subtract(Temperature(300, "K")), "-20 K"],
  [() => Temperature(280, "K").subtract(Temperature(300, "K")).kind, "TemperatureDifference"],
  [() => TemperatureDifference(5, "delta_degC").add(Temperature(68, "degF")), "77 degF"],
  [() => TemperatureDifference(5, "K").convertTo("delta_degF"), "9 delta_degF"],
  [() => TemperatureDifference(5, "K").convertTo("degC"), "5 delta_degC"],
  [() => TemperatureDifference(5, "K").subtract(Temperature(1, "K")), "invalid_operation"],
  [() => Temperature(20, "degC").convertTo("K").convertTo("delta_degC"), "incompatible_unit"],
  [() => measure(5, "K").convertTo("delta_degC"), "5 delta_degC"],
  [() => measure(-5, "K").kind, "TemperatureDifference"],
  [() => measure(-5, "K").toNumber("degC"), "below_absolute_zero"],
  [() => Temperature.is(measure(-5, "K")), false],
  [() => Temperature(20, "degC").add("5 °C"), "invalid_operation"],
  [() => Temperature(20, "degC").multiply(2), "invalid_operation"],
  [() => Temperature(20, "degC").pow(2), "invalid_operation"],
  [() => Weight(1, "kg").multiply(Temperature(20, "degC")), "invalid_operation"],
  [() => Temperature.sum(["1 °C", "2 °C"]), "invalid_operation"],
  [() => Temperature(300, "K").multiply("2 J/K"), "600 J"],
  [() => measure(2, "degC/h").multiply("3 h"), "6 delta_degC"],
  [() => Temperature(-273.16, "degC"), "below_absolute_zero"],
  [() => Temperature(0, "degC").subtract("274 delta_degC"), "below_absolute_zero"],
  [() => Temperature(0, "degC").equals("32 °F"), true],
  [() => Temperature(0, "degC").equals("0 delta_degC"), false],
  [() => Temperature(20.3, "degC").round({ increment: "0.5 delta_degC" }), "20.5 degC"],
]);

examples("fuel economy", [
  [() => FuelEconomy(5, "l/100km").equals("20 km/l"), true],
  [() => FuelEconomy(5, "l/100km").greaterThan("10 l/100km"), true],
  [() => FuelEconomy(5, "l/100km").greaterThan("10 km/l"), true],
  [() => FuelEconomy(10, "km/l").lessThan("5 l/100km"), true],
  [() => FuelEconomy(10, "km/l").lessThan("0 l/100km"), true],
  [() => FuelEconomy(-5, "l/100km").lessThan("6 l/100km"), true],
  [() => FuelEconomy(-1, "l/100km").between("0 mpg", "50 mpg"), false],
  [() => FuelEconomy(0, "l/100km").greaterThan("50 mpg"), true],
  [() => FuelEconomy(0, "l/100km").convertTo("mpg"), "invalid_operation"],
  [() => FuelEconomy(5, "l/100km").add("10 km/l"), "invalid_operation"],
  [() => FuelEconomy(5, "l/100km").convertTo("m2"), "incompatible_unit"],
  [() => Area(1, "m2").convertTo("km/l"), "incompatible_unit"],
  [() => Volume(30, "l").divide("600 km").convertTo("l/100km"), "5 l/100km"],
]);

examples("rounding and sharing", [
  [() => Weight(2.5, "kg").round(), "3 kg"],
  [() => Weight(-2.5, "kg").round({ roundingMode: "halfEven" }), "-2 kg"],
  [() => Weight(1.005, "kg").round({ fractionDigits: 2 }), "1.01 kg"],
  [() => Weight(12345, "g").round({ significantDigits: 2 }), "12000 g"],
  [() => Weight("1/3000", "g").round({ significantDigits: 2 }), "0.00033 g"],
  [() => Weight(1.01, "kg").round({ increment: "50 g", roundingMode: "ceil" }), "1.05 kg"],
  [() => Length(2.4, "in").round({ increment: "1/16" }), "2.375 in"],
  [() => Weight(1, "kg").round({ increment: 0 }), "invalid_operation"],
  [() => Weight(1, "kg").round({ fractionDigits: 1, increment: 1 }), "invalid_operation"],
  [() => Weight(1, "kg").round({ fractionDigits: 1e9 }), "invalid_operation"],
  [() => Weight(1, "kg").round({ roundingMode: "up" }), "invalid_operation"],
  [() => Weight(1, "kg").allocate([1, 1, 1]), "1/3 kg, 1/3 kg, 1/3 kg"],
  [() => Weight(100, "g").allocate([1, 1, 1], { increment: 1 }), "34 g, 33 g, 33 g"],
  [() => Weight(-1, "kg").allocate([1, 0, 2], { increment: "100 g" }), "-0.3 kg, 0 kg, -0.7 kg"],
  [() => Weight(10.5, "g").allocate([1, 1], { increment: 1 }), "5.5 g, 5 g"],
  [() => Weight(1, "kg").allocate([0, 0]), "invalid_operation"],
  [() => Weight(1, "kg").allocate([2, -1]), "invalid_operation"],
  [() => [...range(Length(0, "m"), "1 m", "25 cm")], "0 m, 0.25 m, 0.5 m, 0.75 m, 1 m"],
  [() => [...range(Length(1, "ft"), "5 in", "-3 in")], "1 ft, 0.75 ft, 0.5 ft"],
  [() => [...range(Temperature(0, "degC"), "50 °F", "5 K")], "0 degC, 5 degC, 10 degC"],
  [() => range(Length(0, "m"), "1 m", "0 m"), "invalid_operation"],
]);

examples("comparing", [
  [() => Weight(1, "lb").compare("453.59237 g"), 0],
  [() => Weight(1, "lb").lessThan("453.59238 g"), true],
  [() => Weight(1, "lb").lessThanOrEqual("16 oz"), true],
  [() => Weight(1, "lb").greaterThan("16 oz"), false],
  [() => Weight(1, "lb").greaterThanOrEqual("16 oz"), true],
  [() => Weight(1, "kg").equals("1 m"), false],
  [() => Weight(1, "kg").equals(null), false],
  [() => Weight(1, "kg").lessThan("1 m"), "incompatible_unit"],
  [() => Weight(1, "kg").between("1000 g", "3 lb"), true],
  [() => Weight(1, "kg").between("1001 g", "3 lb"), false],
  [() => Weight(5, "kg").clamp("1 g", "2000 g"), "2 kg"],
  [() => Weight(5, "kg").clamp("2 kg", "1 kg"), "invalid_operation"],
  [() => Weight(1, "kg").isIdentical("1000 g"), false],
  [() => Weight(1, "kg").isIdentical("1.0 kilos"), true],
  [() => Weight(1, "kg").isCompatible("lb"), true],
  [() => Weight(1, "kg").isCompatible("2 m"), false],
  [() => Weight(1, "kg").isCompatible(Length(1, "m")), false],
  [() => Weight(-0, "kg").isZero() && !Weight(0, "kg").isPositive() && !Weight(-0, "kg").isNegative(), true],
]);

describe("as a JavaScript value", () => {
  const weight = Weight("12.5", "kg");

  test("prints readably", () => {
    // biome-ignore lint/style/useTemplate: template engines print by adding to text
    expect([`${weight}`, "".concat(weight), weight + " ", inspect(weight)]).toEqual([
      "12.5 kg",
      "12.5 kg",
      "12.5 kg ",
      "Weight(12.5 kg)",
    ]);
    expect(`${Weight("2/3", "kg")}`).toBe("0.666666666666667 kg");
    expect(`${parse("9.8 m/s^2")}`).toBe("9.8 m/s²");
    expect(`${Length(6, "m").divide("2 m")}`).toBe("3");
    expect(JSON.stringify({ weight, unit: weight.unit })).toBe(
      '{"weight":{"value":"12.5","unit":"kg"},"unit":"kg"}',
    );
  });

  test("refuses to be a plain number", () => {
    expect(outcome(() => weight < Weight(1, "lb"))).toBe("invalid_operation");
    expect(outcome(() => +weight)).toBe("invalid_operation");
  });

  test("compares by value under toEqual, whatever it has been through", () => {
    weight.toNumber("lb");
    expect(Weight("1.50", "kg")).toStrictEqual(Weight(1.5, "kg"));
    expect(Weight.parse("1,5 KILOS").convertTo("lb").convertTo("kg")).toStrictEqual(measure("3/2", "kg"));
    expect(Weight.extend({ aliases: { k: "kg" } })(1, "k")).toEqual(Weight(1, "kg"));
    expect(Weight(1, "kg")).not.toEqual(Weight(2, "kg"));
    expect(Weight(1, "kg")).not.toEqual(Weight(1, "lb"));
    expect(Weight(10n ** 30n, "kg")).not.toEqual(Weight(10n ** 30n + 1n, "kg"));
  });

  test("is not changed through its value", () => {
    for (const each of [weight, Weight(10n ** 30n, "kg")]) {
      const before = `${each}`;
      each.value.n = 7n;
      expect(() => Object.assign(each, { value: 1 })).toThrow(TypeError);
      expect(`${each}`).toBe(before);
    }
    expect(weight.value).toEqual(new Fraction(25, 2));
  });

  test("survives a deep Proxy", () => {
    const wrap = (target) =>
      new Proxy(target, {
        get(...args) {
          const value = Reflect.get(...args);
          return typeof value === "object" && value ? wrap(value) : value;
        },
      });
    const proxy = wrap(Weight(2, "kg"));
    expect(isMeasurement(proxy) && Weight.is(proxy) && proxy.kind).toBe("Weight");
    expect(outcome(() => proxy.add("500 g").add(proxy).convertTo("g"))).toBe("4500 g");
    expect(outcome(() => Weight.sum([proxy, weight, proxy]).divide(proxy))).toBe("8.25 one");
    expect(outcome(() => proxy.multiply(weight).toBase())).toBe("25 kg2");
    expect(outcome(() => Weight.parse(proxy, { max: proxy }).toBest())).toBe("2 kg");
    expect(proxy.format({ to: "lb" })).toBe("4.41 lb");
  });
});
