import type { KindRows } from "../unit/rows.ts";

// The SI Brochure, 9th edition, table 4, and NIST SP 811, B.8.
export const illuminance = {
  name: "Illuminance",
  base: "lx",
  units: {
    lx: { equals: "1 lm/m2", name: "lux", plural: "lux", system: "metric", prefixes: "si", cldr: true },
    fc: { equals: "1 lm/ft2", name: "footcandle", aliases: ["foot-candle", "foot-candles"], system: "us" },
    klx: {},
    phot: { equals: "1 lm/cm2", system: "metric" },
  },
  best: { metric: "ulx mlx lx klx", us: "fc" },
} as const satisfies KindRows;

/** A base quantity without a name is no kind that the package exports. */
export const light = {
  name: "",
  base: "cd",
  axis: "luminosity",
  units: {
    cd: { name: "candela", prefixes: "si", cldr: true },
    sr: { equals: "1 rad2", name: "steradian", prefixes: "si", cldr: true },
    lm: { equals: "1 cd*sr", name: "lumen", prefixes: "si", cldr: true },
    nit: { equals: "1 cd/m2" },
    stilb: { equals: "1 cd/cm2" },
    // 1/π candela a square centimeter, and a square foot.
    lambert: { equals: "2 cd*rad/(cm2*rev)" },
    footlambert: { equals: "2 cd*rad/(ft2*rev)", aliases: ["foot-lambert", "foot-lamberts"] },
  },
} as const satisfies KindRows;
