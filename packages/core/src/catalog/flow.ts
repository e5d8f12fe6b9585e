import type { KindRows } from "../unit/rows.ts";
import { IMPERIAL } from "./regions.ts";

export const density = {
  name: "Density",
  base: "kg/m3",
  units: {
    "kg/m3": {},
    "g/cm3": {},
    "lb/ft3": { aliases: ["pcf"] },
    "g/ml": {},
    "g/l": {},
    "kg/l": {},
    "mg/l": {},
    "mg/dl": {},
    "mg/ml": {},
    "g/m3": {},
    "t/m3": {},
    "lb/in3": {},
    "oz/in3": {},
    "lb/us_gal": {},
  },
  best: { metric: "mg/m3 g/m3 kg/m3", us: "lb/ft3" },
} as const satisfies KindRows;

export const flowRate = {
  name: "FlowRate",
  base: "m3/s",
  units: {
    "l/min": { aliases: ["lpm"] },
    "m3/h": { aliases: ["cmh"] },
    "us_gal/min": {},
    "m3/s": { aliases: ["cumec", "cumecs"] },
    "l/s": {},
    "l/h": { aliases: ["lph"] },
    "ml/min": {},
    "ml/h": {},
    "ft3/s": { aliases: ["cfs", "cusec", "cusecs"] },
    "ft3/min": { aliases: ["cfm"] },
    "us_gal/h": {},
    "imp_gal/min": {},
    "imp_gal/h": {},
    "bbl/d": { aliases: ["bpd"] },
  },
  spellings: {
    gpm: { units: ["us_gal/min", "imp_gal/min"], usual: "us_gal/min", regions: { [IMPERIAL]: "imp_gal/min" } },
    gph: { units: ["us_gal/h", "imp_gal/h"], usual: "us_gal/h", regions: { [IMPERIAL]: "imp_gal/h" } },
  },
  best: { metric: "ml/h ml/min l/min l/s m3/s", us: "us_gal/h us_gal/min ft3/s", imperial: "imp_gal/h imp_gal/min" },
} as const satisfies KindRows;

/** Its base is distance per volume, so that a greater value is always a more economical one. */
export const fuelEconomy = {
  name: "FuelEconomy",
  base: "m/m3",
  reciprocal: true,
  units: {
    "l/100km": { inverse: true },
    us_mpg: { equals: "1 mi/us_gal", symbol: "US mpg", name: "mile per US gallon", aliases: ["mpg US"], system: "us", cldr: "mile-per-gallon" },
    "km/l": { aliases: ["kmpl", "kpl"] },
    imp_mpg: {
      equals: "1 mi/imp_gal",
      symbol: "imp mpg",
      name: "mile per imperial gallon",
      aliases: ["mpg imp", "mpg UK", "UK mpg"],
      system: "imperial",
      cldr: "mile-per-gallon-imperial",
    },
    "m/m3": {},
    "l/km": { inverse: true },
    "us_gal/mi": { inverse: true },
    "us_gal/100mi": { inverse: true },
    "imp_gal/mi": { inverse: true },
    "imp_gal/100mi": { inverse: true },
  },
  spellings: { mpg: { units: ["us_mpg", "imp_mpg"], usual: "us_mpg", regions: { [IMPERIAL]: "imp_mpg" } } },
  best: { metric: "l/100km", us: "us_mpg", imperial: "imp_mpg" },
} as const satisfies KindRows;
