import type { GROUPS } from "../catalog/catalog.ts";
import type { BINARY, DECIMAL } from "../unit/prefixes.ts";

type Group = (typeof GROUPS)[number];

type Split<Keys> = Keys extends `${infer First}|${infer Rest}` ? First | Split<Rest> : Keys;

type Spaced<Id> = Id extends `${infer First}_${infer Rest}` ? `${First} ${Spaced<Rest>}` : Id;

type Field<Row, Key extends string, Otherwise = never> = Row extends { readonly [K in Key]: infer Value }
  ? Value
  : Otherwise;

type British<Name> = Name extends `${infer Start}meter${infer End}`
  ? Name | `${Start}metre${End}`
  : Name extends `${infer Start}liter${infer End}`
    ? Name | `${Start}litre${End}`
    : Name;

type Plural<Name> = Name extends "foot"
  ? "feet"
  : Name extends `${string}${"s" | "x" | "ch" | "sh"}`
    ? `${Name}es`
    : Name extends `${infer Stem}ry`
      ? `${Stem}ries`
      : `${Name & string}s`;

type NameOf<Id, Row> = Field<Row, "name", Spaced<Id>>;

type Words<Id, Row> = British<NameOf<Id, Row> | Field<Row, "plural", Plural<NameOf<Id, Row>>>>;

type Symbols<Id, Row> = Id | Field<Row, "symbol"> | Field<Row, "altSymbol">;

type Aliases<Row> = Row extends { readonly aliases: readonly (infer Alias)[] } ? Alias : never;

type Prefixes = typeof DECIMAL & typeof BINARY;

type Prefixed<Id, Row> = Row extends { readonly prefixes: string }
  ?
      | `${keyof Prefixes | "μ" | "µ"}${Symbols<Id, Row> & string}`
      | `${Prefixes[keyof Prefixes][0]}${Words<Id, Row> & string}`
  : never;

/** A row that only lists a unit, such as `mg`, has its names from its prefix. */
type Listed<Id, Row> =
  | Symbols<Id, Row>
  | Aliases<Row>
  | (Row extends { equals: string } | { name: string } ? Words<Id, Row> : never);

/** Every spelling of the rows of a `units` table, with or without prefixes. */
export type RowNames<Units> = {
  [Id in keyof Units]: Listed<Id, Units[Id]> | Words<Id, Units[Id]> | Prefixed<Id, Units[Id]>;
}[keyof Units] &
  string;

type ListedNames<G extends Group> =
  | { [Id in keyof G["units"]]: Listed<Id, G["units"][Id]> }[keyof G["units"]]
  | Split<keyof Field<G, "spellings", unknown> | keyof Field<G, "added", unknown>>;

type AllNames<G extends Group> = G extends unknown
  ? ListedNames<G> | { [Id in keyof G["units"]]: Prefixed<Id, G["units"][Id]> }[keyof G["units"]]
  : never;

type Kinds = Exclude<Extract<Group, { name: string }>, { name: "" }>;

/** Spellings that serve one more kind than the one whose rows have them. */
interface Borrowed {
  TemperatureDifference: "K" | "mK" | "kelvin" | "kelvins" | "degR" | "°R";
  DataSize: "bits";
}

/** The spellings that an editor offers for each kind. */
export type SuggestedNames = {
  [G in Kinds as G["name"]]: (ListedNames<G> | Field<Borrowed, G["name"]>) & string;
};

/** Those, and every prefixed form. */
export type KnownNames = { [G in Kinds as G["name"]]: (AllNames<G> | Field<Borrowed, G["name"]>) & string };

/** Spellings that a kind itself takes, though a measurement's methods do not: `oz` for a `Volume`. */
export type NarrowedNames = {
  [G in Kinds as G["name"]]: Split<keyof Field<G, "narrowed", unknown>> & string;
};

export type KindName = Kinds["name"];

export type AnyName = AllNames<Group>;

type Expression =
  `${string}${"/" | "*" | "^" | "·" | "." | " " | "-" | "_" | "²" | "³" | 1 | 2 | 3 | 4}${string}`;

type Accepted<Kind, Own, Given> = string extends Given
  ? Given
  : Given extends Own | KnownNames[Kind & KindName]
    ? Given
    : Given extends AnyName
      ? never
      : Given extends Expression
        ? Given
        : never;

/**
 * A unit of the kind, as text. A literal must be one of the kind's spellings or an expression; a plain
 * `string` passes, and is checked at run time.
 */
export type UnitName<Kind, Own, Given> = string extends Kind
  ? Given | SuggestedNames[KindName]
  : Own | SuggestedNames[Kind & KindName] | Accepted<Kind, Own, Given>;

/** The kind of a unit that is given as a literal, where the compiler can tell. */
export type KindOfUnit<Given> = { [K in KindName]: [Given] extends [KnownNames[K]] ? K : never }[KindName];
