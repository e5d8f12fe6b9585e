import type { KindRows } from "../unit/rows.ts";

/** A base quantity of its own, so that a dozen is never 1,200 percent. */
export const count = {
  name: "Count",
  base: "each",
  axis: "count",
  units: {
    each: { plural: "each", aliases: ["ea", "pcs", "piece", "pieces", "item", "items"], cldr: "item" },
    pair: { equals: "2 each", aliases: ["pr", "prs"] },
    dozen: { equals: "12 each", plural: "dozen", aliases: ["doz", "dz", "dozens"] },
    score: { equals: "20 each", plural: "score" },
    gross: { equals: "144 each", plural: "gross" },
    great_gross: { equals: "12 gross", plural: "great gross" },
  },
  narrowed: { "pc|pce|ct|unit|units": "each" },
  best: { any: "each" },
} as const satisfies KindRows;

export const ratio = {
  name: "Ratio",
  base: "one",
  axis: "",
  units: {
    percent: { equals: "0.01 one", symbol: "%", plural: "percent", aliases: ["pct", "per cent"], cldr: true },
    ppm: { equals: "1e-6 one", name: "part per million", cldr: "part-per-1e6" },
    permille: { equals: "0.001 one", symbol: "‰", plural: "permille", aliases: ["per mille", "per mil"], cldr: true },
    one: { plural: "one", cldr: "part" },
    basis_point: { equals: "0.0001 one", symbol: "bp", aliases: ["‱", "permyriad"], cldr: "permyriad" },
    ppb: { equals: "1e-9 one", name: "part per billion", cldr: "part-per-1e9" },
    karat: { equals: "1/24 one", sort: "purity", cldr: true },
  },
  narrowed: { bps: "basis_point" },
  best: { any: "ppb ppm percent" },
} as const satisfies KindRows;

export const substance = {
  name: "Substance",
  base: "mol",
  axis: "substance",
  units: {
    mol: { name: "mole", prefixes: "si", cldr: true },
    mmol: {},
    umol: {},
    kmol: {},
    lbmol: { equals: "453.59237 mol", name: "pound-mole", system: "us" },
    // Glucose at CLDR's 180.1557 g/mol, for blood sugar in mg/dl.
    mg_glucose: { equals: "10/1801557 mol", name: "milligram of glucose", cldr: "milligram-ofglucose" },
  },
} as const satisfies KindRows;
