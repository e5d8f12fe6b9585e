import { isMeasurement } from "@measurand/core";
import { instanceToPlain, TransformationType } from "class-transformer";

// class-transformer ignores `toJSON`, rebuilds every object with `new`, and has no public way to treat a
// type as one value. So this file wraps the method through which each value passes. It is the only one that
// relies on class-transformer's internals.

interface Executor {
  readonly transformationType: TransformationType;
  transform(
    source: unknown,
    value: unknown,
    type: unknown,
    arrayType: unknown,
    isMap: unknown,
    level: unknown,
  ): unknown;
}

// Both are shared by the ESM and the CJS build of this package.
const HOOKED = Symbol.for("measurand.class-transformer.hooked");
const RAW = Symbol.for("measurand.class-transformer.raw");

/** As a property's `@Type`, it lets input through unvisited: neither coerced nor copied, however deep. */
export const RawInput = Object.assign(class {}, { [RAW]: true });

/**
 * The executor is not exported, and a deep import would name one of three builds, not always the one that a
 * bundler chose. Its constructor assigns `recursionStack`, so a setter that lasts for one call reveals it.
 */
function findExecutor(): Executor | undefined {
  let found: Executor | undefined;
  Reflect.defineProperty(Object.prototype, "recursionStack", {
    configurable: true,
    set(this: Executor) {
      found = Object.getPrototypeOf(this);
    },
  });
  try {
    instanceToPlain(null);
  } finally {
    Reflect.deleteProperty(Object.prototype, "recursionStack");
  }
  return found;
}

/** JSON has no sets or maps, so class-transformer makes them for a property that is declared as one. */
function asDeclared(value: unknown, arrayType: unknown, isMap: unknown): unknown {
  if (Array.isArray(value)) return arrayType === Set ? new Set(value) : value;
  const isRecord = typeof value === "object" && value && !(value instanceof Map) && !isMeasurement(value);
  return isMap && isRecord ? new Map(Object.entries(value)) : value;
}

/** Makes a measurement one value: `{ value, unit }` in a plain object, and itself in an instance. */
export function hookClassTransformer(): void {
  const executor = findExecutor();
  if (typeof executor?.transform !== "function") {
    throw new Error(
      "@measurand/class-validator needs class-transformer 0.5, and to be imported before Object.prototype is frozen.",
    );
  }
  if (HOOKED in executor) return;
  const { transform } = executor;

  Object.defineProperty(executor, HOOKED, { value: true });
  executor.transform = function (source, value, type, arrayType, isMap, level) {
    const toPlain = this.transformationType === TransformationType.CLASS_TO_PLAIN;
    const isRaw = typeof type === "function" && RAW in type;
    // `@Type(() => String)` asks for the text.
    if (isMeasurement(value) && type !== String) return toPlain ? value.toJSON() : value;
    if (isRaw && !toPlain) return asDeclared(value, arrayType, isMap);
    return transform.call(this, source, value, isRaw ? undefined : type, arrayType, isMap, level);
  };
}
