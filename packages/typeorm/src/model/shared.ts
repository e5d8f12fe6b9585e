import type { Kind, Measurement } from "@measurand/core";

interface Shared {
  /** The kinds of the declared columns. */
  readonly kinds: Set<Kind>;
  /** What `toParameter` has given out in this very turn without knowing the column, by its text. */
  readonly inBase: Map<string, Measurement>;
}

const SHARED: unique symbol = Symbol.for("measurand.typeorm.shared");

/** What all copies of this package know. It lies beside TypeORM's own declarations, on the global object. */
export function shared(): Shared {
  const holder = globalThis as { [SHARED]?: Shared };
  holder[SHARED] ??= { kinds: new Set(), inBase: new Map() };
  return holder[SHARED];
}
