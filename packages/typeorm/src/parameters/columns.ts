import type { EntityMetadata } from "typeorm";
import { bindingOf } from "../model/marks.ts";
import type { Comparable } from "../model/operand.ts";
import { CHOOSING, type Token } from "./tokens.ts";

/** The columns of a data source that measurements can be compared with. */
export interface Catalog {
  /** By their table's name and then by their own. */
  readonly tables: ReadonlyMap<string, ReadonlyMap<string, Comparable>>;
  /** Finds any of their names, but for where it is merely selected. A statement without one needs no closer look. */
  readonly mention: RegExp;
}

export function catalogOf(metadatas: readonly EntityMetadata[]): Catalog {
  const catalog = new Map<string, Map<string, Comparable>>();
  for (const { tableName, columns } of metadatas) {
    for (const column of columns) {
      const comparable = bindingOf(column)?.comparable;
      if (comparable)
        catalog.set(tableName, (catalog.get(tableName) ?? new Map()).set(column.databaseName, comparable));
    }
  }
  const names = new Set([...catalog.values()].flatMap((columns) => [...columns.keys()]));
  const choices = [...names].map((name) => name.replace(/[^\w]/g, "."));
  return { tables: catalog, mention: new RegExp(`(?:${choices.join("|")})(?!\\w|["\`] AS ["\`])`) };
}

/** What an operand is made of. It is `plain` if it has the unit of its columns, as `SUM(p.weight)` has. */
export interface Measured {
  readonly columns: readonly Comparable[];
  readonly plain: boolean;
}

const KEEPING_UNIT = new Set([...CHOOSING, ..."SELECT SUM AVG MIN MAX ABS ( ) , + -".split(" ")]);

/** Gives a function that finds the measurement columns in an operand of this statement. */
export function columnFinder(
  tokens: readonly Token[],
  catalog: Catalog,
): (operand: readonly Token[]) => Measured {
  // Subqueries may give one alias to several tables. A column with no alias is listed under "".
  const tables: [alias: string, columns: ReadonlyMap<string, Comparable>][] = [];
  for (const [n, { type, name }] of tokens.entries()) {
    const columns = type === "name" && catalog.tables.get(name);
    const before = tokens[tokens[n - 1]?.word === "." ? n - 3 : n - 1]?.word ?? "";
    if (!columns || !/^(FROM|JOIN|UPDATE|INTO|,)$/.test(before) || tokens[n + 1]?.word === ".") continue;
    const alias = tokens[tokens[n + 1]?.word === "AS" ? n + 2 : n + 1]?.name;
    for (const each of ["", name, alias || name]) tables.push([each, columns]);
  }

  return (operand) => {
    const columns = new Set<Comparable>();
    let plain = true;
    for (const [n, token] of operand.entries()) {
      // The rest of a subquery does not make its value.
      if (token.word === "FROM") break;
      if (token.word === "." || operand[n + 1]?.word === ".") continue;
      const alias = operand[n - 1]?.word === "." ? operand[n - 2]?.name : "";
      const found = tables.flatMap(
        ([each, named]) => (token.type === "name" && each === alias && named.get(token.name)) || [],
      );
      for (const column of found) columns.add(column);
      plain &&=
        found.length > 0 ||
        KEEPING_UNIT.has(token.word) ||
        (/^[:\d]/.test(token.text) && token.word !== "::");
    }
    return { columns: [...columns], plain };
  };
}
