import { fail, quote } from "../error.ts";
import { memoize, memoizeWeakly } from "../limits.ts";
import { nearestOn } from "../number/nearest.ts";
import { abs, compare, isInteger, ONE, type Rational, sign } from "../number/rational.ts";
import { unitsIn } from "../read/scope.ts";
import { findUnit } from "../read/unit-text.ts";
import { baseOf, kindOf } from "../unit/membership.ts";
import { PREFIXES } from "../unit/prefixes.ts";
import { scaleBetween } from "../unit/product.ts";
import { isTorque } from "../unit/rotation.ts";
import { routeBetween } from "../unit/route.ts";
import type { KindRows, UnitSystem } from "../unit/rows.ts";
import { type Amount, type BoundUnit, type Route, termsOf } from "../unit/unit.ts";

const TORQUES = { metric: "mN*m N*m kN*m MN*m", us: "in*lbf ft*lbf" };

const isCurrency = ({ id }: BoundUnit): boolean => /^[A-Z]{3}$/.test(id);

/** Whether one of the two is a whole number of the other. */
function isInStep(a: BoundUnit, b: BoundUnit): boolean {
  return isInteger(scaleBetween(a, b)) || isInteger(scaleBetween(b, a));
}

/**
 * Of a kind that lists no best units. Cases make up pallets and cents dollars, but a euro is no larger dollar.
 * So two units must be in step, both or neither with the base, and not both have a currency's code.
 */
function ownLadder(unit: BoundUnit, kind: KindRows, system: UnitSystem | undefined): readonly BoundUnit[] {
  const { table } = unit;
  const base = baseOf(kind, table);
  const all = unitsIn({ table, kind }).filter((each) => kindOf(each.origin) === kind);
  const ofSystem = all.filter((each) => each.system && each.system === (system ?? unit.system));
  if (ofSystem.length) return ofSystem;
  const isLike = (each: BoundUnit): boolean =>
    isInStep(each, unit) &&
    isInStep(each, base) === isInStep(unit, base) &&
    !(isCurrency(each) && isCurrency(unit));
  return [unit, ...all.filter(isLike)];
}

/** The units to pick from: the kind's own list, else prefixes in steps of a thousand, else the kind's units. */
function ladderFor(unit: BoundUnit, system: UnitSystem | undefined): readonly BoundUnit[] {
  const { table, family } = unit;
  const terms = termsOf(unit);
  // What counts turns is no sort of its own once it is part of a speed or a flow.
  const apart = unit.sort ?? terms.some(([{ sort }]) => sort && sort !== "rotation");
  const kind = apart ? undefined : kindOf(unit);
  const read = (ids: readonly string[]): BoundUnit[] => ids.flatMap((id) => findUnit(id, table) ?? []);
  const lists = isTorque(terms) ? TORQUES : (kind?.best ?? {});
  const ladders = Object.entries(lists).map(([name, ids]) => [name, ids.split(" ")] as const);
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
  if (!family) return kind ? ownLadder(unit, kind, system) : [unit];
  const prefixes = PREFIXES.filter(({ engineering, sets }) => engineering && sets.includes(family[1]));
  return read(["", ...prefixes.map(({ id }) => id)].map((prefix) => prefix + family[0]));
}

const routesTo = (units: readonly BoundUnit[], from: BoundUnit): Route[] =>
  units.map((unit) => routeBetween(from, unit));

const usualRoutes = memoizeWeakly((unit: BoundUnit) =>
  memoize(Infinity, (system: UnitSystem | undefined) => routesTo(ladderFor(unit, system), unit)),
);

/** The route to the least number above 1, if doubles can tell. Rounding keeps order, so only a tie is in doubt. */
function clearlyBest(value: Rational, routes: readonly Route[]): Route | undefined {
  let least = Infinity;
  let found: Route | undefined;
  for (const route of routes) {
    const size = route.line && Math.abs(nearestOn(route.line, value));
    if (!size || size === 1 || size === least) return undefined;
    if (size > 1 && size < least) [least, found] = [size, route];
  }
  return found;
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
  const routes = units ? routesTo(units, amount.unit) : usualRoutes(amount.unit)(system);
  const along = ({ convert, to }: Route): Amount => ({ exact: convert(amount.exact), unit: to });
  const clear = clearlyBest(amount.exact, routes);
  if (clear) return along(clear);
  const options = routes
    .map(along)
    .sort(
      (a, b) =>
        compare(abs(a.exact), abs(b.exact)) ||
        Number(b.unit === amount.unit) - Number(a.unit === amount.unit),
    );
  return options.find(({ exact }) => compare(abs(exact), ONE) >= 0) ?? options.at(-1) ?? amount;
}
