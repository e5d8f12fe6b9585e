import type { Meter } from "../search/problem.ts";
import { countOf } from "./lots.ts";
import { holds, type Lot, weightIn } from "./manifest.ts";
import { type Bin, MEASURES } from "./shape.ts";
import { MOST_VOLUME, type Stowage, stow } from "./stow.ts";

/** Shares are added as doubles. A bound that errs must err towards trying. */
export const TOLERANCE = 1e-9;

/** False only if the lots cannot all go into the bin. */
export function mayHold(bin: Bin, lots: readonly Lot[]): boolean {
  let weight = 0;
  const shares = Array<number>(MEASURES).fill(0);
  for (const { article, count } of lots) {
    weight += count * weightIn(bin, article);
    if (weight > bin.capacity.low || !holds(bin, article)) return false;
    const own = article.shape.fit(bin).shares;
    for (let by = 0; by < MEASURES; by++) {
      const share = (shares[by] ?? 0) + count * (own[by] ?? 0);
      if (share > 1 + TOLERANCE) return false;
      shares[by] = share;
    }
  }
  return true;
}

/** Finds a bin for the whole of some lots, and remembers what it has tried. */
export class Fitter {
  /** From the smallest up. */
  readonly bins: readonly Bin[];
  readonly meter: Meter;
  private readonly perItem: number;
  private readonly tried = new Map<string, Stowage | undefined>();

  /** One attempt may take `perItem` steps of work for each item. */
  constructor(bins: readonly Bin[], perItem: number, meter: Meter) {
    this.bins = bins;
    this.perItem = perItem;
    this.meter = meter;
  }

  into(bin: Bin, lots: readonly Lot[]): Stowage | undefined {
    this.meter.work += 40 + 20 * Math.min(lots.length, 100);
    if (!mayHold(bin, lots)) return undefined;
    const sorted = lots.toSorted((a, b) => a.article.id - b.article.id);
    const key = `${bin.index} ${bin.room[2]} ${sorted.map(({ article, count }) => `${article.id}:${count}`)}`;
    if (!this.tried.has(key)) {
      const count = countOf(lots);
      const stowage = stow(bin, sorted, MOST_VOLUME, this.perItem * count, this.meter);
      this.tried.set(key, stowage.stowed.length === count ? stowage : undefined);
    }
    return this.tried.get(key);
  }

  /** In the smallest of `bins` that is found to take them all. */
  smallest(lots: readonly Lot[], bins = this.bins): Stowage | undefined {
    for (const bin of bins) {
      const stowage = this.into(bin, lots);
      if (stowage) return stowage;
    }
    return undefined;
  }
}
