/** One way to turn an item. Every length in the search is a whole number of steps of one grid. */
export interface Turn {
  readonly length: number;
  readonly width: number;
  readonly height: number;
  /** The part of the top that is sure to bear a load. It is less than the whole if a side was rounded up. */
  readonly topLength: number;
  readonly topWidth: number;
  /** Set where a side fits the container but was rounded down to do so: no other item is sure to span it. */
  readonly floorOnly: boolean;
}

/** Items of one shape. They are loaded in order. */
export interface Stock {
  /** Those that fit the container. */
  readonly turns: readonly Turn[];
  readonly count: number;
  /** What loading one is worth. */
  readonly value: number;
  /** What the first n weigh together, for n from 0 to `count`. */
  readonly weights: readonly number[];
}

/** One container, to be loaded with as much value as it holds. */
export interface Problem {
  readonly length: number;
  readonly width: number;
  readonly height: number;
  readonly capacity: number;
  /** Whether every base must rest wholly on something. */
  readonly support: boolean;
  /** Whether no side was rounded. Otherwise two tops that are level on the grid may not be so in truth. */
  readonly exact: boolean;
  readonly stocks: readonly Stock[];
}

/** Where one item goes. */
export interface Spot {
  /** Indexes into the problem's stocks, and into that stock's turns. */
  readonly stock: number;
  readonly turn: number;
  readonly x: number;
  readonly y: number;
  readonly z: number;
  /** How many items of its block come before it along x, and along y. */
  readonly column: number;
  readonly row: number;
}

export interface Region {
  readonly x1: number;
  readonly y1: number;
  readonly z1: number;
  readonly x2: number;
  readonly y2: number;
  readonly z2: number;
}

/** Work done so far, in steps of about the same cost. Time is never read, so that results repeat. */
export interface Meter {
  work: number;
}
