import { memoize, memoizeWeakly } from "../limits.ts";
import { affixesOf, isIntlUnit, type UnitDisplay } from "../locale/intl.ts";
import { spellingKey } from "../unit/spelling.ts";
import type { UnitTable } from "../unit/table.ts";
import type { BoundUnit } from "../unit/unit.ts";

export interface LocalNames {
  /** Short and long names, as printed and in lower case. */
  readonly names: Map<string, BoundUnit[]>;
  /** Narrow names, which collide too often to outrank anything. */
  readonly narrow: Map<string, BoundUnit[]>;
}

/** Between them these fall into every plural category of every language. */
const SAMPLES = [1, 2, 3, 0, 5, 6, 7, 11, 20, 21, 100, 1e6, 0.1, 0.5, 1.5];

/** The key of a name that stands, in part, before its number. */
export const aroundKey = (before: string, after: string): string =>
  `${spellingKey(before)}#${spellingKey(after)}`;

/** The key of a name that is its own number, as Arabic's duals are. */
export const countKey = (name: string, count: number): string => `${spellingKey(name)}=${count}`;

function collect(table: UnitTable, tag: string, displays: UnitDisplay[]): Map<string, BoundUnit[]> {
  const plurals = new Intl.PluralRules(tag);
  const samples = new Map(SAMPLES.toReversed().map((sample) => [plurals.select(sample), sample]));
  const names = new Map<string, BoundUnit[]>();
  for (const unit of table.listed().filter(({ intl }) => isIntlUnit(intl))) {
    for (const unitDisplay of displays) {
      const format = new Intl.NumberFormat(tag, { style: "unit", unit: unit.intl as string, unitDisplay });
      for (const sample of samples.values()) {
        const [before, after] = affixesOf(format.formatToParts(sample));
        const key =
          after === undefined
            ? countKey(before, sample)
            : spellingKey(before)
              ? aroundKey(before, after)
              : spellingKey(after);
        for (const each of [key, `~${key.toLowerCase()}`])
          names.set(each, [...(names.get(each) ?? []), unit.origin]);
      }
    }
  }
  return names;
}

const byTable = memoizeWeakly((table: UnitTable) =>
  memoize(64, (tag: string) => ({
    names: collect(table, tag, ["short", "long"]),
    narrow: collect(table, tag, ["narrow"]),
  })),
);

/** The unit names that `Intl` prints in a locale. A key that starts with "~" is in lower case. */
export const localNames = (table: UnitTable, tag: string): LocalNames => byTable(table)(tag);
