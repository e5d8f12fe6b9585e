import { memoizeWeakly } from "../limits.ts";
import { ONE, type Rational } from "../number/rational.ts";
import { type Dimension, signatureOf } from "./dimension.ts";
import type { PrefixSet } from "./prefixes.ts";
import type { Route } from "./route.ts";
import type { Role, UnitSystem } from "./rows.ts";
import type { UnitTable } from "./table.ts";

/** A unit of measurement. It prints, and goes into JSON, as its id. */
export interface Unit {
  /** ASCII and unambiguous. It is what gets stored, and it never changes. */
  readonly id: string;
  /** For people. Like the id, it reads back as this unit in every locale. */
  readonly symbol: string;
  readonly name: string;
  readonly plural: string;
  readonly aliases: readonly string[];
  readonly system: UnitSystem | undefined;
  readonly dimension: Dimension;
  /** The code in UN/ECE Recommendation 20: `KGM`. */
  readonly unece: string | undefined;
  /** The name in Unicode's CLDR: `fluid-ounce`. */
  readonly cldr: string | undefined;
}

export type Term = readonly [unit: BoundUnit, power: number];

/** An exact value in a unit. */
export interface Amount {
  readonly exact: Rational;
  readonly unit: BoundUnit;
}

interface Traits {
  /** The table in which a measurement in this unit looks up other units. */
  readonly table: UnitTable;
  /** One of it, in base units. */
  readonly factor: Rational;
  readonly offset: Rational | undefined;
  readonly role: Role | undefined;
  readonly inverse: boolean;
  /** Whether a row lists it. */
  readonly listed: boolean;
  /** What it is a product of, if it is a compound. */
  readonly terms: readonly Term[] | undefined;
  /** What it equals exactly one of: a knot is a `nmi/h`. */
  readonly parts: readonly Term[] | undefined;
  readonly also: Amount | undefined;
  readonly difference: string | undefined;
  readonly minor: string | undefined;
  /** The id of the unit that it is a prefixed form of, or its own, with the prefixes that this takes. */
  readonly family: readonly [id: string, prefixes: PrefixSet] | undefined;
  /** The name to offer to `Intl`. */
  readonly intl: string | undefined;
}

export interface BoundUnit extends Unit, Traits {
  /** The unit as its own table made it, before another table took it in or it got a role. */
  readonly origin: BoundUnit;
  readonly signature: string;
  /** Conversions from this unit, by the spelling of their target. */
  readonly routes: Record<string, Route | undefined>;
}

type Fields = Pick<BoundUnit, "id" | "table" | "dimension"> & Partial<BoundUnit>;

const BRAND = Symbol.for("measurand.unit");

function printId(this: Unit): string {
  return this.id;
}

// The tag also keeps Vue from wrapping a unit in a Proxy.
const PROTOTYPE = Object.defineProperties(
  {},
  {
    toString: { value: printId },
    toJSON: { value: printId },
    [Symbol.toStringTag]: { value: "Unit" },
    [BRAND]: { value: true },
  },
);

export const isUnit = (value: unknown): value is BoundUnit =>
  typeof value === "object" && value !== null && BRAND in value;

// biome-ignore format: a list
const TRAITS = [
  "role", "table", "factor", "offset", "inverse", "listed", "terms", "parts", "also", "difference", "minor", "family",
  "intl", "origin",
] as const;

const traitsOf = (fields: Fields): Partial<BoundUnit> =>
  Object.fromEntries(TRAITS.map((key) => [key, fields[key]]));

/** Only the public fields are enumerable, so that `toEqual` and `console.log` see no caches. */
export function createUnit(fields: Fields): BoundUnit {
  const { id, symbol = id, name = id, plural = name, aliases = [], system, dimension, unece, cldr } = fields;
  const shown = {
    id,
    symbol,
    name,
    plural,
    aliases: Object.freeze([...aliases]),
    system,
    dimension,
    unece,
    cldr,
  };
  const unit: BoundUnit = Object.assign(Object.create(PROTOTYPE), shown);
  const { factor = ONE, origin = unit, inverse = false, listed = false } = fields;
  const hidden = {
    routes: Object.create(null),
    ...traitsOf(fields),
    factor,
    origin,
    inverse,
    listed,
    signature: signatureOf(dimension),
  };
  // Writable, or a Proxy around the unit could not wrap them in turn.
  for (const [key, value] of Object.entries(hidden))
    Object.defineProperty(unit, key, { value, writable: true });
  return unit;
}

/** The same unit, with other traits. */
export const variantOf = (unit: BoundUnit, traits: Partial<Traits>): BoundUnit =>
  createUnit({ ...unit, ...traitsOf(unit), ...traits });

export const ownSpellings = (unit: Unit): string[] => [
  unit.id,
  unit.symbol,
  unit.name,
  unit.plural,
  ...unit.aliases,
];

export const termsOf = (unit: BoundUnit): readonly Term[] => unit.terms ?? [[unit.origin, 1]];

export const isQuotient = (unit: BoundUnit): boolean =>
  (unit.terms ?? unit.parts ?? []).some(([, p]) => p < 0);

const roles = memoizeWeakly((unit: BoundUnit) => ({
  point: variantOf(unit, { role: "point" }),
  difference: variantOf(unit, { role: "difference" }),
}));

/** A kelvin as a point or as a difference. Any other unit already is what it is. */
export function withRole(unit: BoundUnit, role: Role | undefined): BoundUnit {
  return role && !unit.role ? roles(unit)[role] : unit;
}
