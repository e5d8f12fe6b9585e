import { byVolume, countOf, sample, total } from "./lots.ts";
import { type Article, holds, type Lot, weightIn } from "./manifest.ts";
import type { Bin } from "./shape.ts";
import { MOST_VOLUME, type Stowage, stow } from "./stow.ts";

/** How many articles the bin may choose from, at the least. */
const CHOICE = 500;

/** The least dense items, as many as the bin may carry: the greedy answer to the knapsack of weight. */
function lightest(bin: Bin, lots: readonly Lot[]): Lot[] {
  const density = (article: Article): number =>
    weightIn(bin, article) / (byVolume(article) || Number.MIN_VALUE);
  const chosen: Lot[] = [];
  let spare = bin.capacity.low;
  for (const { article, count: all } of lots.toSorted(
    (a, b) => density(a.article) - density(b.article) || 0,
  )) {
    const weight = weightIn(bin, article);
    const count = weight ? Math.min(all, Math.floor(spare / weight)) : all;
    if (count) chosen.push({ article, count });
    spare -= count * weight;
  }
  return chosen;
}

/** Loads one bin with the most volume. */
export function fullest(bin: Bin, all: readonly Lot[], budget: number): Stowage {
  const lots = all.filter(({ article }) => holds(bin, article));
  const light = lightest(bin, lots);
  // The search looks at sizes. Where weight is the limit, it gets a second try, at the lightest items alone.
  const tries = countOf(light) < countOf(lots) ? [light, lots] : [lots];
  return tries
    .map((each) => {
      const solids = each
        .filter(({ article }) => byVolume(article))
        .sort((a, b) => byVolume(b.article) - byVolume(a.article));
      const choice = [...sample(solids, CHOICE, bin), ...each.filter(({ article }) => !byVolume(article))];
      return stow(bin, choice, MOST_VOLUME, budget / tries.length, { work: 0 });
    })
    .reduce((a, b) => (total(b.lots, byVolume) > total(a.lots, byVolume) ? b : a));
}
