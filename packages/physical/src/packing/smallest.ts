import { type Fitter, mayHold } from "./fitter.ts";
import { byVolume, merge, takeOut, total } from "./lots.ts";
import { type Article, holds, type Lot, weightIn } from "./manifest.ts";
import type { Bin } from "./shape.ts";
import { type Goal, type Stowage, stow } from "./stow.ts";

/** How large a bin counts as. */
export type Bulk = (bin: Bin) => number;

/** What `first` should take: whatever `second` cannot, and then what would fill `second` most. */
function relief(lots: readonly Lot[], second: Bin): Goal {
  const volume = (article: Article): number => byVolume(article) / second.volume;
  const weight = (article: Article): number => weightIn(second, article) / Math.max(1, second.capacity.low);
  const [volumes, weights] = [total(lots, volume), total(lots, weight)];
  const worth = (article: Article): number => volumes * volume(article) + weights * weight(article);
  const all = total(lots, worth);
  return { worth: (article) => (holds(second, article) ? worth(article) : all), prefer: "mixed" };
}

function mayShare(a: Bin, b: Bin, lots: readonly Lot[]): boolean {
  return (
    total(lots, byVolume) <= a.volume + b.volume &&
    total(lots, ({ weight }) => weight.low) <= a.capacity.low + b.capacity.low &&
    mayHold(
      a,
      lots.filter(({ article }) => !holds(b, article)),
    ) &&
    mayHold(
      b,
      lots.filter(({ article }) => !holds(a, article)),
    )
  );
}

class Shrinker {
  private readonly fitter: Fitter;
  private readonly bulk: Bulk;
  private readonly budget: number;
  private readonly end: number;

  constructor(fitter: Fitter, bulk: Bulk, budget: number) {
    this.fitter = fitter;
    this.bulk = bulk;
    this.budget = budget;
    this.end = fitter.meter.work + budget;
  }

  shrink(given: readonly Stowage[]): Stowage[] {
    const smaller = new Map([...new Set(given)].map((stowage) => [stowage, this.alone(stowage)]));
    const plan = given.map((stowage) => smaller.get(stowage) ?? stowage);
    const fill = ({ lots, bin }: Stowage): number => total(lots, byVolume) / bin.volume;
    const settled = new Map<Stowage, Set<Stowage>>();

    for (let improved = true; improved && !this.isSpent; ) {
      improved = false;
      plan.sort((a, b) => fill(a) - fill(b));
      this.fitter.meter.work += 100 * plan.length;
      for (let i = 1; i < plan.length && !this.isSpent; i++) {
        for (let j = 0; j < i && i < plan.length && !this.isSpent; j++) {
          const [a, b] = [plan[j], plan[i]] as [Stowage, Stowage];
          const known = settled.get(a) ?? new Set();
          settled.set(a, known);
          this.fitter.meter.work += 10;
          if (known.size === known.add(b).size) continue;
          const [first, ...second] = this.together(a, b) ?? [];
          if (!first) continue;
          plan[j] = first;
          plan.splice(i, 1, ...second);
          improved = true;
        }
      }
    }
    return plan.sort((a, b) => total(b.lots, byVolume) - total(a.lots, byVolume));
  }

  private get isSpent(): boolean {
    return this.fitter.meter.work >= this.end;
  }

  private alone(stowage: Stowage): Stowage {
    const { bins } = this.fitter;
    return this.fitter.smallest(stowage.lots, bins.slice(0, bins.indexOf(stowage.bin))) ?? stowage;
  }

  /** The contents of both in one bin, or in two that are smaller together. */
  private together(a: Stowage, b: Stowage): Stowage[] | undefined {
    const { fitter, bulk } = this;
    const lots = merge([...a.lots, ...b.lots]);
    fitter.meter.work += 400 + 80 * lots.length;
    const one = fitter.smallest(lots);
    if (one) return [one];

    let [best, bar] = [undefined as Stowage[] | undefined, bulk(a.bin) + bulk(b.bin)];
    for (const first of fitter.bins) {
      for (const second of fitter.bins) {
        if (bulk(first) + bulk(second) >= bar || this.isSpent) break;
        fitter.meter.work += 20 * lots.length;
        if (!mayShare(first, second, lots)) continue;
        const taken = stow(first, lots, relief(lots, second), this.budget / 16, fitter.meter);
        const [rest] = takeOut(lots, taken.lots);
        if (!rest.length) return [taken];
        const other = taken.lots.length ? fitter.into(second, rest) : undefined;
        if (!other) continue;
        best = [this.alone(taken), this.alone(other)];
        bar = best.reduce((sum, { bin }) => sum + bulk(bin), 0);
      }
    }
    return best;
  }
}

/** Swaps loaded bins for smaller ones, one at a time and then two at a time. The fullest comes first. */
export function shrink(fitter: Fitter, plan: readonly Stowage[], bulk: Bulk, budget: number): Stowage[] {
  return new Shrinker(fitter, bulk, budget).shrink(plan);
}
