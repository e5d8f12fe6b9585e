import { demandOf } from "./demand.ts";
import { fewest } from "./fewest.ts";
import { Fitter } from "./fitter.ts";
import { countOf } from "./lots.ts";
import { holds, type Lot } from "./manifest.ts";
import type { Bin } from "./shape.ts";
import { type Bulk, shrink } from "./smallest.ts";
import type { Stowage } from "./stow.ts";

/** Steps of work for a search at an effort of 1. A hundred million take most of a second. */
export const fillBudget = (items: number): number => Math.min(2e6 * items, 120e6);
const packBudget = (items: number): number => Math.min(200e3 * items, 100e6 + 20e3 * items);

export function createFitter(bins: readonly Bin[], lots: readonly Lot[], effort: number): Fitter {
  const count = Math.max(1, countOf(lots));
  return new Fitter(bins, (effort * packBudget(count)) / count / 4, { work: 0 });
}

/** The fewest bins, then the least bulk. */
export function planFor(fitter: Fitter, lots: readonly Lot[], bulk: Bulk, effort: number): Stowage[] {
  if (!lots.length) return [];
  const budget = effort * packBudget(countOf(lots));
  const solve = (bins: readonly Bin[], work: number): Stowage[] =>
    shrink(fitter, fewest(fitter, bins, lots, work), bulk, work / 2);
  const bulkOf = (plan: readonly Stowage[]): number => plan.reduce((sum, { bin }) => sum + bulk(bin), 0);

  let best = solve(fitter.bins, budget);
  // Shrinking moves items between two bins. To do without the largest kind may take moves among three or more.
  for (let work = budget / 4; best.length > 2; work /= 2) {
    const largest = best.reduce((most, { bin }) => Math.max(most, bulk(bin)), 0);
    const smaller = fitter.bins.filter((bin) => bulk(bin) < largest);
    if (!lots.every(({ article }) => smaller.some((bin) => holds(bin, article)))) break;
    if (demandOf(lots, smaller).least > best.length) break;
    const other = solve(smaller, work);
    if ((other.length - best.length || bulkOf(other) - bulkOf(best)) >= 0) break;
    best = other;
  }
  return best;
}
