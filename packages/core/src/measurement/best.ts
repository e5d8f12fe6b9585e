import { fail, quote } from "../error.ts";
import { abs, compare, ONE, sign } from "../number/rational.ts";
import { unitsIn } from "../read/scope.ts";
import { findUnit } from "../read/unit-text.ts";
import { kindOf } from "../unit/membership.ts";
import { PREFIXES } from "../unit/prefixes.ts";
import type { UnitSystem } from "../unit/rows.ts";
import type { Amount, BoundUnit } from "../unit/unit.ts";
import { convert } from "./arithmetic.ts";

/** The units to pick from: the kind's own list, else prefixes in steps of a thousand, else every unit. */
function ladderFor(unit: BoundUnit, system: UnitSystem | undefined): readonly BoundUnit[] {
  const { table, family } = unit;
  const kind = kindOf(unit);
  const read = (ids: readonly string[]): BoundUnit[] => ids.flatMap((id) => findUnit(id, table) ?? []);
  const ladders = Object.entries(kind?.best ?? {}).map(([name, ids]) => [name, ids.split(" ")] as const);
  const wanted = system ?? unit.system;
  const holding = ladders.filter(([name, ids]) => ids.includes(unit.id) && (!system || name === system));
  const [, ladder] =
    holding.find(([name]) => name === wanted) ??
    holding[0] ??
    ladders.find(([name]) => name === wanted) ??
    (wanted === "imperial" ? ladders.find(([name]) => name === "us") : undefined) ??
    ladders[0] ??
    [];
  if (ladder) return read(ladder);
  if (!family) {
    const all = kind ? unitsIn({ table, kind }) : [unit];
    const own = all.filter((each) => wanted && each.system === wanted);
    return own.length ? own : all;
  }
  const prefixes = PREFIXES.filter(({ engineering, sets }) => engineering && sets.includes(family[1]));
  return read(["", ...prefixes.map(({ id }) => id)].map((prefix) => prefix + family[0]));
}

/** The largest unit of which there is at least one, or else the smallest. */
export function best(
  amount: Amount,
  system: UnitSystem | undefined,
  units: readonly BoundUnit[] | undefined,
): Amount {
  if (system !== undefined && !["metric", "us", "imperial"].includes(system)) {
    fail("invalid_operation", `system must be "metric", "us" or "imperial", not ${quote(system)}.`, system);
  }
  const kind = kindOf(amount.unit);
  const stays = !sign(amount.exact) || kind?.role || (kind?.reciprocal && !system && !units);
  if (stays) return amount;
  const options = (units ?? ladderFor(amount.unit, system))
    .map((unit) => convert(amount, unit))
    .sort(
      (a, b) =>
        compare(abs(a.exact), abs(b.exact)) ||
        Number(b.unit === amount.unit) - Number(a.unit === amount.unit),
    );
  return options.find(({ exact }) => compare(abs(exact), ONE) >= 0) ?? options.at(-1) ?? amount;
}
