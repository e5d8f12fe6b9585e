import type { KindRows } from "../unit/rows.ts";

export const angle = {
  name: "Angle",
  base: "rad",
  axis: "angle",
  units: {
    deg: { equals: "1/360 rev", symbol: "°", name: "degree", aliases: ["degs"], minor: "arcmin", cldr: true },
    rad: { name: "radian", aliases: ["rads"], prefixes: "si", cldr: true },
    // 2π, with π cut off after 64 decimals as in UCUM. Every unit that involves π takes it from here.
    rev: {
      equals: "6.2831853071795864769252867665590057683943387987502116419498891846 rad",
      name: "revolution",
      aliases: ["revs", "turn", "turns"],
      cldr: true,
    },
    mrad: {},
    // Spelled out, since "Grad" is German for a degree.
    gigaradian: { equals: "1e9 rad" },
    arcmin: {
      equals: "1/60 deg",
      name: "arcminute",
      aliases: ["arc minute", "arc minutes", "minute of arc", "minutes of arc"],
      minor: "arcsec",
      cldr: "arc-minute",
    },
    arcsec: { equals: "1/60 arcmin", name: "arcsecond", aliases: ["arc second", "arc seconds", "second of arc", "seconds of arc"], cldr: "arc-second" },
    gon: { equals: "1/400 rev", aliases: ["grad", "grade", "gradian", "gradians"] },
    // NATO's, as NIST SP 811 gives it.
    angular_mil: { equals: "1/6400 rev" },
  },
  narrowed: { "'|min|minute|minutes": "arcmin", '"|sec|second|seconds': "arcsec", "mil|mils": "angular_mil", r: "rev" },
  best: { any: "arcsec arcmin deg", radians: "urad mrad rad" },
} as const satisfies KindRows;
