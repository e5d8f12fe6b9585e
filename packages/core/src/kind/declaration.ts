import { checkList, checkObject, checkOptions } from "../arguments.ts";
import type { UnitDefinition, UnitRow } from "../unit/rows.ts";
import { invalid, type Rows } from "./rules.ts";

/** What `defineKind` and `extend` are given. */
export interface Definition {
  readonly name?: string;
  readonly base?: string;
  readonly units?: Readonly<Record<string, UnitDefinition>>;
  readonly rules?: readonly string[];
  readonly aliases?: Readonly<Record<string, string>>;
  readonly omit?: readonly string[];
}

const isText = (value: unknown): boolean => typeof value === "string";

function checkTexts(list: readonly unknown[] = [], what: string): void {
  if (!checkList(list, what).every(isText)) invalid(`The ${what} must be text.`, list);
}

/** Refuses a definition whose shape is wrong, before any of it is read. */
export function checkDefinition(definition: Definition): void {
  const known = ["units", "rules", "aliases", "omit", "kinds"];
  const { rules, omit = [], aliases = {} } = checkOptions(checkObject(definition, "units"), known);
  checkTexts(rules ?? [], "rules");
  checkList(omit, "units to omit");
  checkObject(aliases, "gal");
}

export function declaredRows(units: Definition["units"] = {}): Rows {
  const rows: Rows = Object.create(null);
  for (const [id, unit] of Object.entries(checkObject(units, "sack"))) {
    const { equals, symbol, name, plural, aliases, system, prefixes, offset } = checkObject(
      unit,
      "equals",
    ) as UnitRow;
    const row = { equals, symbol, name, plural, aliases, system, prefixes } as UnitRow;
    checkOptions(unit, Object.keys(row));
    checkTexts(aliases, `aliases of ${id}`);
    checkTexts([symbol ?? "", name ?? "", plural ?? ""], `symbol and names of ${id}`);
    if (prefixes !== undefined && prefixes !== "si" && prefixes !== "data")
      invalid(`The prefixes of ${id} must be "si" or "data".`);
    if (offset && offset !== "0")
      invalid(`${id} cannot have an offset: a unit of your own is a multiple of another.`, offset);
    rows[id] = row;
  }
  return rows;
}
