import { demandOf } from "./demand.ts";
import type { Fitter } from "./fitter.ts";
import { sample, takeOut, total } from "./lots.ts";
import { type Article, holds, type Lot } from "./manifest.ts";
import type { Bin } from "./shape.ts";
import { type Goal, type Stowage, stow } from "./stow.ts";

/** How many articles a bin may choose from, at the least. */
const CHOICE = 48;

/** A bin is of no use for filling if another is as large on every axis and as strong. */
function unbeaten(bins: readonly Bin[]): Bin[] {
  const covers = (a: Bin, b: Bin): boolean =>
    a.capacity.low >= b.capacity.high &&
    a.sides.every((side, axis) => side.low >= (b.sides[axis]?.high ?? 0));
  return bins.filter(
    (bin, at) =>
      !bins.some((other, index) => index !== at && covers(other, bin) && (index < at || !covers(bin, other))),
  );
}

/** Fills bin after bin with the load that is worth most. Undefined if that takes more than `most` bins. */
function fillInTurn(
  fitter: Fitter,
  bins: readonly Bin[],
  lots: readonly Lot[],
  goal: Goal,
  budget: number,
): Stowage[] {
  const { worth } = goal;
  const plan: Stowage[] = [];
  let rest = lots.toSorted((a, b) => worth(b.article) - worth(a.article));
  while (rest.length) {
    const last = fitter.smallest(rest, bins);
    if (last) return [...plan, last];

    // The worthiest article goes now or never, so only the bins that hold it are tried.
    const first = (rest[0] as Lot).article;
    const best = bins
      .filter((bin) => holds(bin, first))
      .map((bin) => stow(bin, sample(rest, CHOICE, bin.volume), goal, budget, fitter.meter))
      .reduce((a, b) => (total(b.lots, worth) > total(a.lots, worth) ? b : a));
    const [left, times] = takeOut(rest, best.lots, Number.POSITIVE_INFINITY);
    for (let time = 0; time < times; time++) plan.push(best);
    fitter.meter.work += 10 * rest.length;
    rest = left;
  }
  return plan;
}

/**
 * Packs all lots into as few bins as it finds within `budget`. After each round, the items of the emptier bins
 * become worth more, so that the next places them sooner: sequential value correction (Belov and Scheithauer).
 */
export function fewest(fitter: Fitter, lots: readonly Lot[], budget: number): Stowage[] {
  const { meter } = fitter;
  const end = meter.work + budget;
  const single = fitter.smallest(lots);
  if (single) return [single];

  const bins = unbeaten(fitter.bins);
  const demand = demandOf(lots, bins);
  const least = Math.max(2, demand.least);
  const worths = new Map(demand.worth);
  const goal: Goal = { worth: (article) => worths.get(article) ?? 0, prefer: "mixed" };
  const size = (article: Article): number => demand.worth.get(article) ?? 0;
  const perBin = budget / (8 * least * bins.length);

  let best = fillInTurn(fitter, bins, lots, goal, perBin);
  for (
    let [plan, round, cost] = [best, 1, budget - (end - meter.work)];
    best.length > least && meter.work + cost < end && round < 200;
    round++
  ) {
    const fullest = plan.reduce((most, each) => Math.max(most, total(each.lots, size)), 0);
    for (const each of plan) {
      const slack = Math.sqrt(fullest / total(each.lots, size));
      for (const { article, count } of each.lots) {
        // A fixed scatter, by the golden ratio, keeps the rounds from falling into a cycle.
        const scatter = 0.8 + 0.4 * ((round * (article.id + round) * 0.618034) % 1);
        const share = count / article.members.length / 2;
        worths.set(
          article,
          (1 - share) * goal.worth(article) + share * size(article) * Math.min(slack, 3) * scatter,
        );
      }
    }
    plan = fillInTurn(fitter, bins, lots, goal, perBin);
    if (plan.length < best.length) best = plan;
  }
  return best;
}
