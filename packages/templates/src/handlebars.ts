import { MeasurementError } from "@measurand/core";
import { createMeasure, type HelperDefaults } from "./measure.ts";

interface Handlebars {
  registerHelper(name: string, helper: (...args: unknown[]) => string): unknown;
}

/** The last argument of every Handlebars helper. */
interface Invocation {
  readonly hash: object;
  readonly fn?: unknown;
  readonly data?: { readonly locale?: unknown; readonly root?: { readonly locale?: unknown } | null };
}

/** Adds `{{measure product.weight to="lb"}}` and `{{measure duck "weight"}}`. */
export function registerHandlebars(handlebars: Handlebars, defaults?: HelperDefaults): void {
  const measure = createMeasure(defaults);
  handlebars.registerHelper("measure", (...args) => {
    const { hash, fn, data } = args.pop() as Invocation;
    // Handlebars does not escape what a block returns.
    if (fn) throw new MeasurementError("invalid_operation", "Write {{measure …}}: it is not a block helper.");
    return measure({ args, named: hash, locale: data?.locale ?? data?.root?.locale });
  });
}
