import type { KindRows } from "../unit/rows.ts";

export const duration = {
  name: "Duration",
  base: "s",
  axis: "time",
  units: {
    s: { altSymbol: "sec", name: "second", aliases: ["secs"], prefixes: "si", cldr: true },
    min: { equals: "60 s", name: "minute", aliases: ["mins"], minor: "s", cldr: true },
    h: { equals: "60 min", name: "hour", aliases: ["hr", "hrs"], minor: "min", cldr: true },
    ms: { aliases: ["msec", "msecs", "millis"] },
    us: {},
    ns: {},
    d: { equals: "24 h", name: "day", cldr: true },
    wk: { equals: "7 d", name: "week", aliases: ["wks"], cldr: true },
    fortnight: { equals: "14 d", cldr: true },
    // The Julian year, as astronomy and UCUM use it. Calendars have no fixed month or year.
    year: { equals: "365.25 d", symbol: "yr", aliases: ["yrs", "annum"], cldr: true },
    month: { equals: "1/12 year", symbol: "mo", aliases: ["mos", "mth", "mths"], cldr: true },
    quarter: { equals: "3 month", cldr: true },
    decade: { equals: "10 year", cldr: true },
    century: { equals: "100 year", cldr: true },
    millennium: { equals: "1000 year", plural: "millennia" },
    common_year: { equals: "365 d" },
    shake: { equals: "10 ns" },
    // Measured, for the epoch J2000.
    sidereal_day: { equals: "86164.0905 s" },
    sidereal_hour: { equals: "1/24 sidereal_day" },
    sidereal_minute: { equals: "1/60 sidereal_hour" },
    sidereal_second: { equals: "1/60 sidereal_minute" },
    sidereal_year: { equals: "365.256363 d" },
    tropical_year: { equals: "365.24219 d" },
  },
  narrowed: { "m|mn|'": "min", '"': "s", w: "wk", "y|a": "year" },
  best: { any: "ps ns us ms s min h d year" },
  clock: ["h", "min", "s"],
} as const satisfies KindRows;
