import { type Block, simpleBlocks, unfold } from "./blocks.ts";
import { Catalog } from "./catalog.ts";
import { Chooser } from "./choice.ts";
import { withPairs } from "./pairs.ts";
import type { Meter, Problem, Spot } from "./problem.ts";
import { copyState, emptyState, place, type State } from "./state.ts";

const MAX_BLOCKS = 10_000;
const MAX_WIDTH = 500;

/** A partial load, with the value that greedy loading reaches from it. */
interface Node {
  readonly state: State;
  readonly outcome: number;
}

const countOf = ({ stocks }: Problem): number => stocks.reduce((sum, { count }) => sum + count, 0);

/** A beam search that judges each move by the greedy load that follows it (Araya and Riff, 2014). */
class Beam {
  best: State;
  private readonly catalog: Catalog;
  private readonly chooser: Chooser;
  private readonly root: Node;
  private readonly count: number;
  private readonly end: number;

  constructor(catalog: Catalog, end: number) {
    this.catalog = catalog;
    this.chooser = new Chooser(catalog);
    this.count = countOf(catalog.problem);
    this.end = end;
    this.best = this.chooser.complete(emptyState(catalog), this.count);
    this.root = { state: emptyState(catalog), outcome: this.best.value };
  }

  get isDone(): boolean {
    const { problem, meter } = this.catalog;
    const isFull = this.best.volume >= problem.length * problem.width * problem.height;
    return isFull || this.best.count === this.count || meter.work >= this.end;
  }

  /** One descent. False if it left nothing out, so that a wider one would find no more. */
  descend(width: number): boolean {
    let nodes = [this.root];
    let wasCut = false;
    for (let moves = width * width; nodes.length; moves = width) {
      const children: Node[] = [];
      for (const node of nodes) wasCut = this.expand(node, moves, children) === moves || wasCut;
      if (this.isDone) break;
      wasCut ||= children.length > width;
      nodes = select(children, width);
    }
    return wasCut;
  }

  private expand({ state, outcome }: Node, moves: number, children: Node[]): number {
    const { catalog, chooser } = this;
    const choice = this.isDone ? undefined : chooser.next(state, moves);
    if (!choice) return 0;
    for (const [rank, block] of choice.blocks.entries()) {
      if (this.isDone) break;
      const child = copyState(catalog, state);
      place(catalog, child, choice.space, block);
      // The first move is the greedy one, whose outcome is known.
      const final = rank ? chooser.complete(copyState(catalog, child), this.count) : undefined;
      if (final && (final.value > this.best.value || final.count === this.count)) this.best = final;
      children.push({ state: child, outcome: final?.value ?? outcome });
    }
    return choice.blocks.length;
  }
}

/** Nodes with one outcome most likely hold the same items, so a second of them comes only after all others. */
function select(children: Node[], width: number): Node[] {
  children.sort((a, b) => b.outcome - a.outcome || a.state.value - b.state.value);
  const isRepeat = (node: Node, index: number): boolean => node.outcome === children[index - 1]?.outcome;
  const distinct = children.filter((node, index) => !isRepeat(node, index));
  return [...distinct, ...children.filter(isRepeat)].slice(0, width);
}

function blocksFor(problem: Problem, budget: number, meter: Meter): Block[] {
  const limit = Math.min(MAX_BLOCKS, 200 + budget / 2000);
  const simple = simpleBlocks(problem, limit, meter);
  // Mixed blocks pay only where there are few of each shape, and bear a load only if they are truly level.
  const isVaried = countOf(problem) < 6 * problem.stocks.length;
  const mayMix = isVaried && (problem.exact || !problem.support) && simple.length < limit;
  return mayMix ? withPairs(problem, simple, limit, budget / 20, meter) : simple;
}

/** The most valuable load that is found within `budget` steps of work. One greedy load is always made. */
export function search(problem: Problem, budget: number, meter: Meter): Spot[] {
  const end = meter.work + budget;
  const beam = new Beam(new Catalog(problem, blocksFor(problem, budget, meter), meter), end);

  for (let width = 2; !beam.isDone && width <= MAX_WIDTH; ) {
    const start = meter.work;
    if (!beam.descend(width)) break;
    // Work grows with the square of the width. The last descent is made as wide as the budget allows.
    const affordable = Math.floor(width * Math.sqrt(Math.max(0, end - meter.work) / (meter.work - start)));
    width = affordable > 4 * width ? 2 * width : Math.max(width + 1, affordable);
  }

  const spots: Spot[] = [];
  for (const { block, x1, y1, z1 } of beam.best.placed) unfold(problem, block, x1, y1, z1, spots);
  meter.work += 10 * spots.length;
  return spots;
}
