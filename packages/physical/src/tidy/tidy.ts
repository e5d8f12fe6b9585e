// Restacks a load in its own bin, so that it stands, with the heavy items low. What it holds does not change.
import { byVolume, countOf, isOneShape, merge, total } from "../grid/lots.ts";
import type { Article, Bin, Layout, Lot, Spot } from "../grid/terms.ts";
import { fillBin } from "../layout/fill-bin.ts";
import { isSound, patchesOf, unsteady } from "../layout/inspect.ts";
import { type Goal, limitsLoads, MOST_VOLUME } from "../layout/queues.ts";
import { settle, topOf } from "../layout/settle.ts";
import type { Meter } from "../search/problem.ts";
import { layersOfOne, layersOfSeveral } from "./layers.ts";
import { denserLower, denserLowerInColumns, heavierLower, upsideDown } from "./rearrange.ts";

export interface Style {
  readonly isPallet: boolean;
  readonly interlock: boolean;
}

export interface Tidied extends Layout {
  /** Whether nothing would topple. */
  readonly stands: boolean;
  readonly isLayered: boolean;
}

/** Beside its weight, an item counts by this share of the load's mean density, so that light ones lie flat too. */
const BULK = 0.1;

/** On a pallet the top counts as much as the centre of gravity, since freight is charged by it. */
const TOP = 1;

/** A load in whole layers is taken over one that is up to this much lower. */
const LAYERED = 0.9;

/** How often the limit on a pallet's height is halved. Six times leave under 2% of it in doubt. */
const HALVINGS = 6;

/** A load that stands already gets this share of the budget for being made lower. */
const POLISH = 0.05;

const topOfAll = (spots: readonly Spot[]): number =>
  spots.reduce((top, spot) => Math.max(top, topOf(spot)), 0);

function cut(bin: Bin, room: Bin["room"]): Bin {
  const side = (axis: 0 | 1 | 2): Bin["sides"][0] =>
    // With no value of its own, a side takes only what fits it on the grid.
    room[axis] === bin.room[axis]
      ? bin.sides[axis]
      : { value: { n: 0n, d: 1n }, low: room[axis], high: room[axis] };
  return { ...bin, sides: [side(0), side(1), side(2)], room, volume: room[0] * room[1] * room[2] };
}

/** A way to place the items. Of two, the better has fewer that topple, then fewer that are perched, then is lower. */
interface Judged {
  readonly spots: readonly Spot[];
  readonly toppling: number;
  readonly perched: number;
  readonly height: number;
  readonly isLayered: boolean;
}

class Tidier {
  best: Judged;
  private readonly bin: Bin;
  private readonly lots: readonly Lot[];
  private readonly style: Style;
  private readonly budget: number;
  private readonly meter: Meter;
  private readonly perVolume: number;

  constructor(
    bin: Bin,
    lots: readonly Lot[],
    spots: readonly Spot[],
    style: Style,
    budget: number,
    meter: Meter,
  ) {
    this.bin = bin;
    this.lots = lots;
    this.style = style;
    this.budget = budget;
    this.meter = meter;
    this.perVolume = (BULK * total(lots, ({ weight }) => weight.high)) / total(lots, byVolume) || 1;
    this.best = this.judge(settle(spots), false) as Judged;
  }

  run(): void {
    const { bin, style } = this;
    const isFlat = ({ z, turn, article }: Spot): boolean =>
      !z && article.shape.fit(bin).turns.every(({ height }) => height >= turn.height);
    const isOne = isOneShape(this.lots);
    if (isOne && style.isPallet && this.layOne()) return;
    if (this.best.spots.every(isFlat)) return;
    if (isOne && this.layOne()) return;

    this.rearrange(this.best.spots);
    if (style.isPallet) this.halve();
    this.searchLow(POLISH * this.budget);
    if (this.best.toppling + this.best.perched) this.searchLow(this.budget);
    if (style.isPallet && bin.exact && !isOne) this.laySeveral();
  }

  private readonly weigh = ({ weight, shape }: Article): number =>
    weight.high + this.perVolume * shape.volume;

  private readonly massOf = ({ article }: Spot): number => this.weigh(article);

  /** Undefined if it is in doubt, and breaks a rule. */
  private judge(spots: readonly Spot[], isInDoubt: boolean, isLayered = false): Judged | undefined {
    const { bin, massOf } = this;
    const patches = patchesOf(bin, spots);
    if (isInDoubt && !isSound(bin, spots, patches)) return undefined;
    const { toppling, perched } = unsteady(bin, spots, patches, massOf);
    const moment = spots.reduce((sum, spot) => sum + massOf(spot) * (spot.z + spot.turn.height / 2), 0);
    const height = moment / total(this.lots, this.weigh) + (this.style.isPallet ? TOP * topOfAll(spots) : 0);
    return {
      spots,
      toppling: toppling.length,
      perched: perched.length,
      height: height * (isLayered ? LAYERED : 1),
      isLayered,
    };
  }

  private offer(other: Judged | undefined): void {
    const { best } = this;
    if (!other) return;
    const order =
      other.toppling - best.toppling ||
      other.perched - best.perched ||
      other.height / best.height - (1 - 1e-9);
    if (order < 0) this.best = other;
  }

  /** Offers a load that keeps the rules, and the small changes to it. */
  private rearrange(spots: readonly Spot[]): void {
    const { bin, lots, massOf } = this;
    if (spots !== this.best.spots) this.offer(this.judge(spots, false));
    const propose = (changed: readonly Spot[]): void => this.offer(this.judge(settle(changed), true));
    const isSure = bin.exact || !bin.support;
    const isSameShapes = new Set(lots.map(({ article }) => article.shape)).size < lots.length;
    if (isSameShapes && (isSure || !limitsLoads(lots))) propose(heavierLower(spots));
    if (!isSure || lots.length < 2) return;
    propose(upsideDown(spots));
    propose(denserLower(spots, massOf));
    propose(denserLowerInColumns(this.best.spots, massOf));
  }

  /** Items of one shape go into whole layers, if those fit and keep the rules. */
  private layOne(): boolean {
    const { bin, lots, style, meter } = this;
    for (const interlock of style.interlock && bin.exact ? [true, false] : [false]) {
      for (const spots of layersOfOne(bin, lots, interlock, meter)) {
        const judged = this.judge(settle(spots), true, true);
        if (!judged || judged.toppling) continue;
        // In a box, layers have no merit but that they may be low.
        if (style.isPallet) this.best = judged;
        else this.offer({ ...judged, height: judged.height / LAYERED });
        return true;
      }
    }
    return false;
  }

  private laySeveral(): void {
    const { bin, lots, style, meter } = this;
    const top = (room: Bin["room"], rest: readonly Lot[]): readonly Spot[] | undefined =>
      this.place(cut(bin, room), merge(rest), this.lowGoal(1), POLISH * this.budget);
    for (const interlock of style.interlock ? [true, false] : [false]) {
      for (const spots of layersOfSeveral(bin, lots, interlock, top, meter)) {
        const judged = this.judge(settle(spots), true, true);
        // Crossed seams were asked for, so they are worth any height.
        this.offer(judged && interlock ? { ...judged, height: judged.height * 1e-3 } : judged);
      }
    }
  }

  private place(bin: Bin, lots: readonly Lot[], goal: Goal, budget: number): readonly Spot[] | undefined {
    if (total(lots, byVolume) > bin.volume * (1 + 1e-9)) return undefined;
    const { spots } = fillBin(bin, lots, goal, budget, this.meter);
    return spots.length === countOf(lots) ? settle(spots) : undefined;
  }

  private lowGoal(flatness: number): Goal {
    const lowness = { perVolume: this.perVolume, top: this.style.isPallet ? TOP : 0, flatness };
    return { worth: flatness ? this.weigh : byVolume, take: "heavy", lowness };
  }

  /** Heavy and flat items first make the lowest loads. Where that leaves some out, large ones first may not. */
  private searchLow(budget: number): void {
    for (const flatness of [1, 0]) {
      const spots = this.place(this.bin, this.lots, this.lowGoal(flatness), budget / 2);
      if (spots) this.rearrange(spots);
      if (spots && !this.best.toppling && !this.style.isPallet) return;
    }
  }

  /** Packs the load again under ever lower limits. */
  private halve(): void {
    const { bin, lots } = this;
    const [length, width] = bin.room;
    let tooLow = Math.ceil(total(lots, byVolume) / (length * width)) - 1;
    for (const { article } of lots)
      tooLow = Math.max(tooLow, Math.min(...article.shape.fit(bin).turns.map(({ height }) => height)) - 1);

    let reached = topOfAll(this.best.spots);
    for (let attempt = 0; attempt < HALVINGS && reached - tooLow > 1; attempt++) {
      // The bound itself is often met, by one even layer, so it is tried first.
      const height = attempt ? Math.floor((tooLow + reached) / 2) : Math.max(1, tooLow + 1);
      const spots = this.place(cut(bin, [length, width, height]), lots, MOST_VOLUME, this.budget);
      if (spots) {
        this.rearrange(spots);
        reached = topOfAll(spots);
      } else tooLow = height;
    }
  }
}

/** `budget` is the work for one search. The spots come settled, from the bottom up. */
export function tidy(layout: Layout, style: Style, budget: number, meter: Meter): Tidied {
  const { bin, lots, spots } = layout;
  const isSolid = ({ article }: Spot | Lot): boolean => byVolume(article) > 0;
  if (!lots.some(isSolid)) return { ...layout, stands: true, isLayered: true };
  const tidier = new Tidier(bin, lots.filter(isSolid), spots.filter(isSolid), style, budget, meter);
  tidier.run();
  const { spots: placed, toppling, isLayered } = tidier.best;
  return {
    bin,
    lots,
    spots: [...spots.filter((spot) => !isSolid(spot)), ...placed],
    stands: !toppling,
    isLayered,
  };
}
