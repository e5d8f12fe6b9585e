import type { KindRows } from "../unit/rows.ts";

// A weight-force is the mass under standard gravity: NIST SP 811, B.8.
export const force = {
  name: "Force",
  base: "N",
  units: {
    N: { equals: "1 kg*m/s2", name: "newton", system: "metric", prefixes: "si", cldr: true },
    kN: {},
    lbf: { equals: "1 lb*gn", name: "pound-force", aliases: ["lb f"], system: "us", cldr: true },
    kgf: { equals: "1 kg*gn", name: "kilogram-force", aliases: ["kp", "kilopond", "kg f"], system: "metric", cldr: true },
    gf: { equals: "1 g*gn", name: "gram-force", aliases: ["pond"], system: "metric" },
    tf: { equals: "1 t*gn", name: "tonne-force", system: "metric" },
    ozf: { equals: "1 oz*gn", name: "ounce-force", system: "us" },
    kip: { equals: "1000 lbf", system: "us" },
    short_tonf: { equals: "2000 lbf", name: "short ton-force", system: "us" },
    long_tonf: { equals: "2240 lbf", name: "long ton-force", system: "imperial" },
    pdl: { equals: "1 lb*ft/s2", name: "poundal", system: "us" },
    dyn: { equals: "1 g*cm/s2", name: "dyne", system: "metric" },
  },
  spellings: {
    "ton-force|tons-force|tonf": {
      units: ["short_tonf", "long_tonf", "tf"],
      strict: "short_tonf",
      regions: { US: "short_tonf", GB: "long_tonf" },
      abroad: "tf",
    },
  },
  narrowed: { "lb|lbs|pound|pounds": "lbf", KN: "kN" },
  best: { metric: "nN uN mN N kN MN GN", us: "ozf lbf kip" },
} as const satisfies KindRows;

export const pressure = {
  name: "Pressure",
  base: "Pa",
  units: {
    kPa: {},
    bar: { equals: "100000 Pa", system: "metric", prefixes: "si", cldr: true },
    psi: { equals: "1 lbf/in2", name: "pound-force per square inch", aliases: ["psia"], system: "us", cldr: "pound-force-per-square-inch" },
    Pa: { equals: "1 N/m2", name: "pascal", system: "metric", prefixes: "si", cldr: true },
    hPa: {},
    MPa: {},
    GPa: {},
    mbar: {},
    ksi: { equals: "1 kip/in2", name: "kip per square inch", system: "us" },
    psf: { equals: "1 lbf/ft2", name: "pound-force per square foot", system: "us" },
    // The CGPM, 1954.
    atm: { equals: "101325 Pa", name: "atmosphere", aliases: ["standard atmosphere"], cldr: true },
    technical_atm: { equals: "1 kgf/cm2", name: "technical atmosphere", system: "metric" },
    torr: { equals: "1/760 atm", symbol: "Torr", plural: "torr", prefixes: "si" },
    barye: { equals: "1 dyn/cm2", system: "metric" },
    // Conventional columns: mercury of 13.5951 g/cm³ and water of 1 g/cm³, under standard gravity.
    mmHg: { equals: "13.5951 mm*gn*g/cm3", name: "millimeter of mercury", aliases: ["mm Hg"], system: "metric", cldr: "millimeter-ofhg" },
    cmHg: { equals: "10 mmHg", name: "centimeter of mercury", aliases: ["cm Hg"], system: "metric" },
    inHg: { equals: "25.4 mmHg", name: "inch of mercury", aliases: ["in Hg", '"Hg'], system: "us", cldr: "inch-ofhg" },
    ftHg: { equals: "12 inHg", name: "foot of mercury", system: "us" },
    mmH2O: { equals: "9.80665 Pa", symbol: "mmH₂O", name: "millimeter of water", aliases: ["mm H2O"], system: "metric" },
    cmH2O: { equals: "10 mmH2O", symbol: "cmH₂O", name: "centimeter of water", aliases: ["cm H2O"], system: "metric" },
    mH2O: { equals: "1000 mmH2O", symbol: "mH₂O", name: "meter of water", system: "metric" },
    inH2O: { equals: "25.4 mmH2O", symbol: "inH₂O", name: "inch of water", aliases: ["in H2O", "inWC"], system: "us" },
    ftH2O: { equals: "12 inH2O", symbol: "ftH₂O", name: "foot of water", system: "us" },
  },
  narrowed: {
    mb: "mbar",
    at: "technical_atm",
    "kg/cm2|kg/cm^2": "kgf/cm2",
    "lb/in2|lb/in^2|pound per square inch|pounds per square inch": "psi",
    "lb/ft2|lb/ft^2|pound per square foot|pounds per square foot": "psf",
  },
  best: { metric: "uPa mPa Pa kPa MPa GPa", bars: "mbar bar", us: "psi ksi" },
} as const satisfies KindRows;
