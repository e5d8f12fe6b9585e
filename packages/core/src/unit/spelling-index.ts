import { lazy } from "../limits.ts";
import { isKindRows, pluralOf, type Spellings, type UnitGroup, type UnitRow } from "./rows.ts";
import { spellingKey } from "./spelling.ts";
import type { BoundUnit } from "./unit.ts";

export interface Entry {
  readonly id: string;
  readonly row: UnitRow;
  /** The base quantity, if this is its unit. */
  readonly axis: string | undefined;
  /** False where the id spells the unit out, as `mg` and `km/h` do. */
  readonly defines: boolean;
}

type Spelled = Spellings<BoundUnit>[string];

export type Target = Entry | Spelled;

export interface SpellingIndex {
  readonly ids: Map<string, Entry>;
  readonly exact: Map<string, Target>;
  /** The keys of `exact` that give way to a program's own. */
  readonly added: Set<string>;
  /** What may follow a prefix's symbol, and its name. */
  readonly shortStems: Map<string, Entry>;
  readonly longStems: Map<string, Entry>;
  folded(): Map<string, Target[]>;
}

export function namesOf(id: string, row: UnitRow): [name: string, plural: string] {
  const name = row.name ?? id.replace(/_/g, " ");
  return [name, row.plural ?? pluralOf(name)];
}

/** Every spelling that a row declares. */
export function spellingsOf({ id, row, defines }: Omit<Entry, "axis">): string[] {
  const own = defines ? [id, row.symbol, row.altSymbol, ...namesOf(id, row)] : [];
  return [...own, ...(row.aliases ?? [])].flatMap((spelling) => (spelling ? spellingKey(spelling) : []));
}

export function expand(spellings: Spellings<BoundUnit> = {}): [key: string, target: Spelled][] {
  return Object.entries(spellings).flatMap(([keys, target]) =>
    keys.split("|").map((key): [string, Spelled] => [spellingKey(key), target]),
  );
}

export function indexSpellings(groups: readonly UnitGroup<BoundUnit>[]): SpellingIndex {
  const ids = new Map<string, Entry>();
  const exact = new Map<string, Target>();
  const added = new Set<string>();
  const shortStems = new Map<string, Entry>();
  const longStems = new Map<string, Entry>();
  for (const group of groups) {
    for (const [id, row] of Object.entries(group.units)) {
      const axis = isKindRows(group) && group.base === id ? group.axis : undefined;
      const entry = { id, row, axis, defines: (row.equals ?? axis) !== undefined };
      ids.set(id, entry);
      for (const key of spellingsOf(entry)) {
        exact.set(key, entry);
        if (row.added) added.add(key);
      }
      if (!row.prefixes) continue;
      for (const stem of [id, row.symbol, row.altSymbol]) if (stem) shortStems.set(spellingKey(stem), entry);
      for (const stem of namesOf(id, row)) longStems.set(spellingKey(stem), entry);
    }
    for (const [key, target] of expand(group.spellings)) exact.set(key, target);
    for (const [key, target] of expand(group.added)) {
      exact.set(key, target);
      added.add(key);
    }
  }
  const folded = lazy(() => {
    const targets = new Map<string, Target[]>();
    const spelledOut = [...ids].filter(([id, entry]) => !entry.defines && /^[a-z]+$/i.test(id));
    for (const [key, target] of [...exact, ...spelledOut]) {
      const lower = spellingKey(key).toLowerCase();
      targets.set(lower, [...(targets.get(lower) ?? []), target]);
    }
    return targets;
  });
  return { ids, exact, added, shortStems, longStems, folded };
}
