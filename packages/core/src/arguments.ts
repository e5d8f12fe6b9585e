import { distance } from "./edit-distance.ts";
import { fail, quote } from "./error.ts";

/** One slip from a short name, or two from a long one. A name as short as "to" can only differ in case. */
function isNear(key: string, name: string): boolean {
  const most = name.length > 9 ? 2 : Number(name.length > 3);
  return distance(key.toLowerCase(), name.toLowerCase()) <= most;
}

/**
 * The options of a call, whose names are `known`. A key that is nearly one of them is a slip, unless that one
 * is given too. Any other key passes, since programs hand over objects that they also use for something else.
 */
export function checkOptions<T extends object>(options: T | null | undefined, known: readonly string[]): T {
  if (options == null) return {} as T;
  if (typeof options !== "object" || Array.isArray(options)) {
    const message = `Expected options such as { ${known[0]}: … }, not ${quote(options)}.`;
    fail("invalid_definition", message, options);
  }
  const given = options as Record<string, unknown>;
  for (const key in given) {
    if (known.includes(key) || given[key] === undefined) continue;
    const meant = known.find((name) => given[name] === undefined && isNear(key, name));
    if (meant)
      fail("invalid_definition", `Unknown option ${quote(key)}. Did you mean "${meant}"?`, key, [meant]);
  }
  return options;
}

/** An argument that must be an array. `what` is its contents: "ratios". */
export function checkList<T>(list: readonly T[], what: string): readonly T[] {
  return Array.isArray(list)
    ? list
    : fail("invalid_definition", `Expected a list of ${what}, not ${quote(list)}.`, list);
}
