import { TOLERANCE } from "./fitter.ts";
import { total } from "./lots.ts";
import { type Article, holds, type Lot, weightIn } from "./manifest.ts";
import { type Bin, MEASURES } from "./shape.ts";

/** How much of a bin the articles take, whichever bin that is. */
export interface Demand {
  /** No packing has fewer bins. */
  readonly least: number;
  /** About the share of a bin that one takes, counting most what is scarcest. */
  readonly worth: ReadonlyMap<Article, number>;
}

const [VOLUME, WEIGHT] = [0, MEASURES];

/** The measures of size, then weight, then weight by halves: each the least over all bins. */
function sharesOf(article: Article, bins: readonly Bin[]): number[] {
  const least = Array<number>(MEASURES + 2).fill(1);
  for (const bin of bins) {
    if (!holds(bin, article)) continue;
    const weight = weightIn(bin, article) / Math.max(1, bin.capacity.low);
    const shares = [...article.shape.fit(bin).shares, weight, Number(weight > 0.5)];
    for (const [by, share] of shares.entries()) least[by] = Math.min(least[by] ?? share, share);
  }
  return least;
}

export function demandOf(lots: readonly Lot[], bins: readonly Bin[]): Demand {
  const shares = new Map(lots.map(({ article }) => [article, sharesOf(article, bins)]));
  const share = (article: Article, by: number): number => shares.get(article)?.[by] ?? 0;
  const totals = Array.from({ length: MEASURES + 2 }, (_, by) =>
    total(lots, (article) => share(article, by)),
  );
  const most = Math.max(...totals);

  const worthOf = (article: Article): number => {
    const part = (by: number): number => share(article, by) * ((totals[by] ?? 0) / most) ** 2;
    // The power favours large items, so that small ones are left to fill the gaps of later bins.
    return (part(VOLUME) + part(WEIGHT) + Number.EPSILON) ** 1.1;
  };
  return {
    least: Math.ceil(most - TOLERANCE),
    worth: new Map(lots.map(({ article }) => [article, most ? worthOf(article) : 1])),
  };
}
