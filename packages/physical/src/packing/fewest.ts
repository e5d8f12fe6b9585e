import { demandOf } from "./demand.ts";
import type { Fitter } from "./fitter.ts";
import { byVolume, sample, takeOut, total } from "./lots.ts";
import { type Article, holds, type Lot } from "./manifest.ts";
import type { Bin } from "./shape.ts";
import { type Goal, type Stowage, stow } from "./stow.ts";

/** How many articles a bin may choose from, at the least. */
const CHOICE = 48;

const MAX_ROUNDS = 200;

const covers = (a: Bin, b: Bin): boolean =>
  a.capacity.low >= b.capacity.high && a.sides.every((side, axis) => side.low >= (b.sides[axis]?.high ?? 0));

/** A bin is of no use for filling if another is as large on every axis and as strong. Of equals, the first stays. */
function unbeaten(bins: readonly Bin[]): Bin[] {
  return bins.filter(
    (bin, at) =>
      !bins.some((other, index) => index !== at && covers(other, bin) && (index < at || !covers(bin, other))),
  );
}

interface Round {
  readonly goal: Goal;
  /** How many kinds of bin are tried for each load, and the work for one try. */
  readonly tries: number;
  readonly budget: number;
}

/** From the bin that could take the greatest share of the lots down. */
function byPromise(bins: readonly Bin[], lots: readonly Lot[]): Bin[] {
  const [volume, weight] = [total(lots, byVolume), total(lots, (article) => article.weight.high)];
  const loads = (bin: Bin): number => Math.max(volume / bin.volume, weight / (bin.capacity.low || 1));
  return bins.toSorted((a, b) => loads(a) - loads(b));
}

/** Fills bin after bin with the load that is worth most, and repeats a load while its articles last. */
function fillInTurn(
  fitter: Fitter,
  bins: readonly Bin[],
  lots: readonly Lot[],
  { goal, budget, tries }: Round,
): Stowage[] {
  const { worth } = goal;
  const plan: Stowage[] = [];
  let rest = lots.toSorted((a, b) => worth(b.article) - worth(a.article));
  while (rest.length) {
    const last = plan.length ? fitter.smallest(rest, bins) : undefined;
    if (last) return [...plan, last];

    // The worthiest article must go somewhere, so only the bins that hold it are tried.
    const first = (rest[0] as Lot).article;
    const best = bins
      .filter((bin) => holds(bin, first))
      .slice(0, tries)
      .map((bin) => stow(bin, sample(rest, CHOICE, bin), goal, budget, fitter.meter))
      .reduce((a, b) => (total(b.lots, worth) > total(a.lots, worth) ? b : a));
    const [left, times] = takeOut(rest, best.lots, Number.POSITIVE_INFINITY);
    for (let time = 0; time < times; time++) plan.push(best);
    fitter.meter.work += 10 * rest.length;
    rest = left;
  }
  return plan;
}

/** Makes the items of the emptier bins worth more, so that the next round places them sooner. */
function correct(
  worths: Map<Article, number>,
  size: Goal["worth"],
  plan: readonly Stowage[],
  round: number,
): void {
  const fullest = plan.reduce((most, { lots }) => Math.max(most, total(lots, size)), 0);
  for (const { lots } of plan) {
    const slack = Math.min(3, Math.sqrt(fullest / total(lots, size)));
    for (const { article, count } of lots) {
      // A fixed scatter, by the golden ratio, keeps the rounds from falling into a cycle.
      const scatter = 0.8 + 0.4 * ((round * (article.id + round) * 0.618034) % 1);
      const say = count / article.members.length / 2;
      worths.set(article, (1 - say) * (worths.get(article) ?? 0) + say * size(article) * slack * scatter);
    }
  }
}

/** Packs all lots into as few bins as it finds within `budget`, by rounds of sequential value correction. */
export function fewest(
  fitter: Fitter,
  offered: readonly Bin[],
  lots: readonly Lot[],
  budget: number,
): Stowage[] {
  const single = fitter.smallest(lots, offered);
  if (single) return [single];

  const { meter } = fitter;
  const bins = byPromise(unbeaten(offered), lots);
  const demand = demandOf(lots, bins);
  const least = Math.max(2, demand.least);
  const worths = new Map(demand.worth);
  const goal: Goal = { worth: (article) => worths.get(article) ?? 0, prefer: "mixed" };
  const tries = Math.min(bins.length, Math.max(3, Math.ceil(100 / least)));
  // A few bins gain most from many rounds, and many bins from one thorough round.
  const perBin = budget / (Math.max(1.25, 11 / Math.sqrt(least)) * least * tries);
  const settings = { goal, tries, budget: perBin };

  const start = meter.work;
  let plan = fillInTurn(fitter, bins, lots, settings);
  let best = plan;
  const lastStart = start + budget - (meter.work - start);
  for (let round = 1; round < MAX_ROUNDS && best.length > least && meter.work < lastStart; round++) {
    correct(worths, (article) => demand.worth.get(article) ?? 0, plan, round);
    plan = fillInTurn(fitter, bins, lots, settings);
    if (plan.length < best.length) best = plan;
  }
  return best;
}
