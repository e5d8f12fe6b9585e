import { memoize } from "../limits.ts";
import { powerOfTen } from "../number/decimal.ts";
import { power, type Rational, ratio } from "../number/rational.ts";

/** `"si"` is all 24 decimal prefixes; `"data"` is kilo and above, and the binary ones. */
export type PrefixSet = "si" | "data";

// The SI Brochure, 9th edition, table 7, with the four that the CGPM added in 2022.
// biome-ignore format: a table
export const DECIMAL = {
  q: ["quecto", -30], r: ["ronto", -27], y: ["yocto", -24], z: ["zepto", -21], a: ["atto", -18],
  f: ["femto", -15], p: ["pico", -12], n: ["nano", -9], u: ["micro", -6], m: ["milli", -3],
  c: ["centi", -2], d: ["deci", -1], da: ["deca", 1], h: ["hecto", 2], k: ["kilo", 3],
  M: ["mega", 6], G: ["giga", 9], T: ["tera", 12], P: ["peta", 15], E: ["exa", 18],
  Z: ["zetta", 21], Y: ["yotta", 24], R: ["ronna", 27], Q: ["quetta", 30],
} as const;

// IEC 80000-13: powers of 1024.
// biome-ignore format: a table
export const BINARY = {
  Ki: ["kibi", 1], Mi: ["mebi", 2], Gi: ["gibi", 3], Ti: ["tebi", 4],
  Pi: ["pebi", 5], Ei: ["exbi", 6], Zi: ["zebi", 7], Yi: ["yobi", 8],
} as const;

export interface Prefix {
  readonly id: string;
  readonly symbol: string;
  readonly name: string;
  readonly sets: readonly PrefixSet[];
  /** A decimal prefix whose exponent is a multiple of three. */
  readonly engineering: boolean;
  factor(): Rational;
}

export const PREFIXES: readonly Prefix[] = [
  ...Object.entries(DECIMAL).map(
    ([id, [name, exponent]]): Prefix => ({
      id,
      symbol: id === "u" ? "μ" : id,
      name,
      sets: exponent > 2 ? ["si", "data"] : ["si"],
      engineering: exponent % 3 === 0,
      factor: () => powerOfTen(exponent),
    }),
  ),
  ...Object.entries(BINARY).map(
    ([id, [name, exponent]]): Prefix => ({
      id,
      symbol: id,
      name,
      sets: ["data"],
      engineering: false,
      factor: () => power(ratio(1024), exponent),
    }),
  ),
];

/** The ways to write a prefix that start with a letter. */
export const prefixSpellings = memoize(100, (letter: string) =>
  PREFIXES.flatMap((prefix) =>
    [...new Set([prefix.id, prefix.symbol, prefix.name])]
      .filter((spelling) => spelling.charAt(0) === letter)
      .map((spelling) => [spelling, prefix] as const),
  ),
);
