import type { KindRows } from "../unit/rows.ts";

// The SI Brochure, 9th edition, 2.3.1, and NIST SP 811, B.8.
export const temperature = {
  name: "Temperature",
  base: "K",
  axis: "temperature",
  role: "point",
  units: {
    degC: {
      equals: "1 K",
      offset: "273.15",
      role: "point",
      difference: "delta_degC",
      symbol: "°C",
      name: "degree Celsius",
      plural: "degrees Celsius",
      aliases: ["celsius", "centigrade", "deg C", "degree C", "degrees C", "degree centigrade", "degrees centigrade", "deg Celsius", "°Celsius"],
      system: "metric",
      cldr: "celsius",
    },
    degF: {
      equals: "5/9 K",
      offset: "459.67",
      role: "point",
      difference: "delta_degF",
      symbol: "°F",
      name: "degree Fahrenheit",
      plural: "degrees Fahrenheit",
      aliases: ["fahrenheit", "deg F", "degree F", "degrees F", "deg Fahrenheit", "°Fahrenheit"],
      system: "us",
      cldr: "fahrenheit",
    },
    K: { name: "kelvin", aliases: ["°K", "degK", "deg K", "degrees K", "degree Kelvin", "degrees Kelvin"], system: "metric", prefixes: "si", cldr: true },
    degR: { equals: "5/9 K", symbol: "°R", name: "degree Rankine", plural: "degrees Rankine", aliases: ["rankine", "deg R"], system: "us", cldr: "rankine" },
  },
  // As ruby-units spells them.
  added: { tempC: "degC", tempF: "degF", tempK: "K", tempR: "degR" },
  narrowed: { "C|c|oC|C°": "degC", "F|f|oF|F°": "degF", R: "degR", "°|deg|degree|degrees": { units: ["degC", "degF"] } },
} as const satisfies KindRows;

export const temperatureDifference = {
  name: "TemperatureDifference",
  base: "K",
  role: "difference",
  units: {
    delta_degC: { equals: "1 K", role: "difference", symbol: "Δ°C", name: "Celsius degree", aliases: ["delta °C"], system: "metric" },
    delta_degF: { equals: "5/9 K", role: "difference", symbol: "Δ°F", name: "Fahrenheit degree", aliases: ["delta °F"], system: "us" },
  },
  narrowed: {
    "degC|°C|°c|C|c|C°|deg C|degrees C|celsius|degree Celsius|degrees Celsius|degrees celsius": "delta_degC",
    "degF|°F|°f|F|f|F°|deg F|degrees F|fahrenheit|degree Fahrenheit|degrees Fahrenheit|degrees fahrenheit": "delta_degF",
    "°|deg|degree|degrees": { units: ["delta_degC", "delta_degF"] },
  },
} as const satisfies KindRows;
