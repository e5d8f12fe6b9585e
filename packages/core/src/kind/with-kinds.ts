import { checkOptions } from "../arguments.ts";
import { memoizeWeakly } from "../limits.ts";
import { Quantity } from "../measurement/quantity.ts";
import { readValue } from "../read/number.ts";
import { codeReader } from "../read/unit-text.ts";
import type { UnitTable } from "../unit/table.ts";
import { asOptions, TABLE } from "./kind.ts";
import type { Options } from "./options.ts";
import type { Parser } from "./parser.ts";
import { parsersFor } from "./parser-cache.ts";
import { invalid } from "./rules.ts";

/** The units of some kinds, and after them those of `table`. */
export function withKinds<T extends UnitTable | undefined>(kinds: unknown, table: T): UnitTable | T {
  if (kinds === undefined) return table;
  const tables = Array.isArray(kinds)
    ? kinds.map((kind): UnitTable | undefined => kind?.[TABLE])
    : [undefined];
  if (tables.includes(undefined)) invalid('Invalid option "kinds": it must be a list of kinds.', kinds);
  const [first, ...rest] = [...tables, table].filter((each) => each !== undefined);
  return first ? rest.reduce((joined, next) => joined.join(next), first) : table;
}

const parsers = memoizeWeakly((table: UnitTable) => parsersFor(table));

/** A parser for any unit of `table`, and of the kinds in the options. */
export function anyUnitParser(table: UnitTable, given: unknown): Parser {
  const options = asOptions(given);
  if (!options || !("kinds" in options)) return parsers(table)(options);
  const { kinds, ...rest } = options;
  return parsers(withKinds(kinds, table))(Object.keys(rest).length ? rest : undefined);
}

export function measureIn(
  table: UnitTable,
  value: unknown,
  unit: unknown,
  options: Options | undefined,
): Quantity {
  const { kinds } = checkOptions(asOptions(options), ["kinds"]);
  return new Quantity(readValue(value), codeReader(withKinds(kinds, table))(unit));
}
