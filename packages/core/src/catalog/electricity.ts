import type { KindRows } from "../unit/rows.ts";

// The SI Brochure, 9th edition, table 4. The CGS units follow NIST SP 811, B.8: an ab- unit is
// electromagnetic, and a stat- unit electrostatic, with c = 299,792,458 m/s.
export const current = {
  name: "Current",
  base: "A",
  axis: "current",
  units: {
    A: { name: "ampere", aliases: ["amp", "amps"], prefixes: "si", cldr: true },
    mA: { aliases: ["milliamp", "milliamps"] },
    kA: {},
    uA: {},
    abampere: { equals: "10 A", aliases: ["abA", "biot"] },
    statampere: { equals: "1/2997924580 A", aliases: ["statA"] },
    // 10/4π ampere-turns.
    gilbert: { equals: "5 A*rad/rev" },
  },
} as const satisfies KindRows;

export const voltage = {
  name: "Voltage",
  base: "V",
  units: {
    V: { equals: "1 W/A", name: "volt", prefixes: "si", cldr: true },
    mV: {},
    kV: {},
    uV: {},
    abvolt: { equals: "1e-8 V", aliases: ["abV"] },
    statvolt: { equals: "299.792458 V", aliases: ["statV"] },
  },
} as const satisfies KindRows;

export const resistance = {
  name: "Resistance",
  base: "ohm",
  units: {
    ohm: { equals: "1 V/A", symbol: "Ω", altSymbol: "Ohm", prefixes: "si", cldr: true },
    kohm: { aliases: ["kohms", "kilohm", "kilohms", "k ohm", "k ohms"] },
    Mohm: { aliases: ["Mohms", "megohm", "megohms"] },
    mohm: { aliases: ["mohms"] },
    abohm: { equals: "1 abvolt/abampere" },
    statohm: { equals: "1 statvolt/statampere" },
  },
  narrowed: { "k|K|KΩ": "kohm", M: "Mohm", R: "ohm" },
} as const satisfies KindRows;

export const charge = {
  name: "Charge",
  base: "C",
  units: {
    C: { equals: "1 A*s", name: "coulomb", prefixes: "si", cldr: true },
    Ah: { equals: "1 A*h", name: "ampere-hour", aliases: ["amp-hour", "amp-hours"], prefixes: "si" },
    mAh: { equals: "1 mA*h", name: "milliampere-hour", aliases: ["milliamp-hour", "milliamp-hours"] },
    abcoulomb: { equals: "10 C", aliases: ["abC"] },
    statcoulomb: { equals: "1 statampere*s", aliases: ["statC", "franklin", "Fr"] },
    // The elementary charge times the Avogadro constant, both exact since 2019.
    faraday: { equals: "96485.3321233100184 C" },
  },
  best: { any: "pC nC uC mC C kC MC", batteries: "uAh mAh Ah kAh" },
} as const satisfies KindRows;

export const capacitance = {
  name: "Capacitance",
  base: "F",
  units: {
    uF: {},
    nF: {},
    pF: {},
    F: { equals: "1 C/V", name: "farad", prefixes: "si", cldr: true },
    abfarad: { equals: "1 abcoulomb/abvolt" },
    statfarad: { equals: "1 statcoulomb/statvolt" },
  },
} as const satisfies KindRows;
