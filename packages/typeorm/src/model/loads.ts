import type { Measurement } from "@measurand/core";
import type { Three } from "@measurand/sql/adapter";

let watchers = 0;
const LOADED = new WeakMap<Measurement, Three<unknown>>();

/** While `action` runs, loading keeps the columns that each measurement came from. Ordinary loads do not pay for it. */
export async function watchLoads<T>(action: () => Promise<T>): Promise<T> {
  watchers++;
  try {
    return await action();
  } finally {
    watchers--;
  }
}

export function noteLoad(
  measurement: Measurement | null,
  value: unknown,
  unit: unknown,
  base: unknown,
): void {
  if (watchers && measurement) LOADED.set(measurement, { value, unit, base });
}

export const loadedFrom = (measurement: Measurement): Three<unknown> | undefined => LOADED.get(measurement);
