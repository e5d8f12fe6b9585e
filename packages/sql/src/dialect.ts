import { BASE_PLACES, isDecimal, placesOf, wholeDigitsOf } from "./format/base.ts";

/** What differs between databases. Each function takes SQL expressions and gives one. */
export interface Dialect {
  readonly name: "PostgreSQL" | "MariaDB" | "SQLite";
  /** The type of the base column, as the database names it. */
  readonly baseType: string;
  /** The size within that type. */
  readonly size: { readonly precision?: number; readonly scale?: number };
  /** How many digits of a base it takes, before and after the point. */
  readonly digits: readonly [whole: number, places: number];
  /** What to cast an operand to. Else MariaDB may compare doubles, and SQLite a computed number with text. */
  readonly operandType?: string;
  /** Ends a subquery whose expressions are to be worked out once, not wherever they are named. */
  readonly fence: string;
  /** Why the database cannot give a column this name, if it cannot. */
  faultOfName(name: string): string | undefined;
  /** A name, in this database's quotes. */
  quote(name: string): string;
  /** The mark of a statement's parameter, counted from 1. */
  placeholder(position: number): string;
  /** A column as it loads, compared letter for letter: `mW` is not `MW`. */
  verbatim(column: string): string;
  /** A number or a key as text, which a driver hands over whole. */
  text(column: string): string;
  /** The same, but it leaves alone what would lose digits as text, as SQLite's doubles would. */
  whole(column: string): string;
  /** Whether a stored value is a decimal that the database can add exactly. */
  summable(value: string): string;
  /** Such a value as `number` × 10^-`places`. */
  number(value: string): string;
  places(value: string): string;
  /** The sum of such numbers, in two parts that cannot overflow: `high` × 10^9 + `low`. */
  sum(number: string): readonly [high: string, low: string];
}

const doubleQuoted = (name: string): string => `"${name.replaceAll('"', '""')}"`;

const bytesOf = (text: string): number => encodeURIComponent(text).replace(/%../g, "_").length;

const postgres: Dialect = {
  name: "PostgreSQL",
  baseType: "numeric",
  size: {},
  digits: [900, 900],
  faultOfName: (name) =>
    bytesOf(name) > 63 ? "is longer than the 63 bytes that PostgreSQL keeps" : undefined,
  quote: doubleQuoted,
  placeholder: (position) => `$${position}`,
  verbatim: (column) => `CAST(${column} AS text)`,
  text: (column) => `CAST(${column} AS text)`,
  whole: (column) => `CAST(${column} AS text)`,
  summable: (value) =>
    `CAST(${value} AS text) ~ '^-{0,1}[0-9]+([.][0-9]+){0,1}$' AND length(CAST(${value} AS text)) < 200`,
  fence: "OFFSET 0",
  number: (value) => `CAST(${value} AS numeric)`,
  places: () => "0",
  sum: (number) => ["0", `SUM(${number})`],
};

const mariadb: Dialect = {
  name: "MariaDB",
  baseType: "decimal(65,30)",
  size: { precision: 65, scale: BASE_PLACES },
  digits: [65 - BASE_PLACES, BASE_PLACES],
  operandType: "DECIMAL(65, 30)",
  faultOfName: (name) =>
    name.length > 64 ? "is longer than the 64 characters that MariaDB takes" : undefined,
  quote: (name) => `\`${name.replaceAll("`", "``")}\``,
  placeholder: () => "?",
  verbatim: (column) => `CONVERT(${column} USING utf8mb4) COLLATE utf8mb4_bin`,
  text: (column) => `CAST(${column} AS CHAR)`,
  whole: (column) => `CAST(${column} AS CHAR)`,
  // No "?" in this SQL, which the driver would take for a parameter.
  summable: (value) => `${value} REGEXP '^-{0,1}[0-9]{1,20}([.][0-9]{1,30}){0,1}$'`,
  fence: "LIMIT 9223372036854775807",
  number: (value) => `CAST(${value} AS DECIMAL(65, 30))`,
  places: () => "0",
  sum: (number) => ["0", `SUM(${number})`],
};

// SQLite has no decimals, so its sums are of integers, one for each count of decimal places.
const sqlite: Dialect = {
  name: "SQLite",
  baseType: "decimal",
  size: {},
  // Within the range of a double.
  digits: [300, 300],
  operandType: "NUMERIC",
  faultOfName: () => undefined,
  quote: doubleQuoted,
  placeholder: () => "?",
  verbatim: (column) => `${column} COLLATE BINARY`,
  text: (column) => `CAST(${column} AS TEXT)`,
  whole: (column) =>
    `CASE WHEN typeof(${column}) = 'integer' AND ${column} NOT BETWEEN -9e15 AND 9e15 THEN CAST(${column} AS TEXT) ELSE ${column} END`,
  summable: (value) =>
    `typeof(${value}) = 'text' AND length(${value}) <= 18 AND ${value} GLOB '[-0-9]*' AND ${value} GLOB '*[0-9]'` +
    ` AND ${value} NOT GLOB '[-0-9]*[^0-9.]*' AND ${value} NOT GLOB '*.*.*'`,
  fence: "LIMIT -1 OFFSET 0",
  number: (value) => `CAST(replace(${value}, '.', '') AS INTEGER)`,
  places: (value) =>
    `CASE instr(${value}, '.') WHEN 0 THEN 0 ELSE length(${value}) - instr(${value}, '.') END`,
  sum: (number) => [`SUM(${number} / 1000000000)`, `SUM(${number} % 1000000000)`],
};

export const DIALECTS: Readonly<Record<Database, Dialect>> = { postgres, mariadb, sqlite };

/** The databases that format 1 is defined for. */
export type Database = "postgres" | "mariadb" | "sqlite";

/** Whether the base column takes this text whole. */
export const holds = ({ digits: [whole, places] }: Dialect, base: string): boolean =>
  isDecimal(base) && wholeDigitsOf(base) <= whole && placesOf(base) <= places;
