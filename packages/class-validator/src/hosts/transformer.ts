// class-transformer ignores `toJSON` and rebuilds every object with `new`. This wraps the method through which
// each value passes.
import { isMeasurement } from "@measurand/core";
import { instanceToPlain, TransformationType } from "class-transformer";
import { claimExecutor } from "./executor.ts";
import { isImmutable, isKind, isModel, isModelClass, isObject, isPlain } from "./values.ts";

interface Executor {
  readonly transformationType: TransformationType;
  transform(
    source: unknown,
    value: unknown,
    type?: unknown,
    arrayType?: unknown,
    isMap?: unknown,
    level?: number,
  ): unknown;
}

/** Shared by the ESM and the CJS build of this package. */
const RAW = Symbol.for("measurand.class-transformer.raw");

/** As a property's `@Type`, it lets input through unvisited: neither coerced nor copied, however deep. */
export const RawInput = Object.assign(class {}, { [RAW]: true });

/** JSON has no sets or maps, so class-transformer makes them for a property that is declared as one. */
function asDeclared(value: unknown, arrayType: unknown, isMap: unknown): unknown {
  if (Array.isArray(value)) return arrayType === Set ? new Set(value) : value;
  const isRecord = isObject(value) && !(value instanceof Map) && !isMeasurement(value);
  return isMap && isRecord ? new Map(Object.entries(value)) : value;
}

/**
 * For a parameter whose type is a kind, NestJS's `ValidationPipe` assigns that kind to the `constructor` of what
 * it gets from us. So it gets a copy, on which that key does not show.
 */
function standIn(value: unknown): unknown {
  if (!isObject(value)) return value;
  const keys = { constructor: { value: value.constructor, writable: true, configurable: true } };
  const copy = Array.isArray(value)
    ? [...value]
    : Object.setPrototypeOf({ ...value }, Object.getPrototypeOf(value));
  return Object.hasOwn(copy, "constructor") ? copy : Object.defineProperties(copy, keys);
}

/** A model's JSON stays whole under any options. Instances among its `properties` still follow their decorators. */
function plainJson(executor: Executor, json: unknown): unknown {
  if (Array.isArray(json)) return json.map((item) => plainJson(executor, item));
  if (!isPlain(json))
    return executor.transform(undefined, json, undefined, undefined, json instanceof Map, 1);
  return Object.fromEntries(Object.entries(json).map(([key, item]) => [key, plainJson(executor, item)]));
}

/** Makes a measurement or a model one value: its JSON in a plain object, and itself in an instance. */
export function hookClassTransformer(): void {
  const executor = claimExecutor<Executor>({
    name: "class-transformer 0.5",
    field: "recursionStack",
    call: () => instanceToPlain(null),
    methods: ["transform"],
  });
  if (!executor) return;
  const { transform } = executor;

  executor.transform = function (source, value, type, arrayType, isMap, level) {
    const toPlain = this.transformationType === TransformationType.CLASS_TO_PLAIN;
    if (!toPlain && !level && isKind(type)) return standIn(value);

    const isRaw = isKind(type) || (typeof type === "function" && RAW in type);
    // `@Type(() => String)` asks for the text.
    if (isMeasurement(value) && type !== String) return toPlain ? value.toJSON() : value;
    if (isRaw && !toPlain) return asDeclared(value, arrayType, isMap);

    // Any other class is a view of the model, whose decorators choose what shows.
    if (isModel(value) && (!type || type === Object || isModelClass(type))) {
      if (toPlain) return plainJson(this, value.toJSON());
      if (!isModelClass(type) || type.prototype["~class"] === value["~class"]) return value;
    }
    const isOne = value != null && !isMap && !Array.isArray(value) && !(value instanceof Set);
    if (!toPlain && isOne && isModelClass(type)) return type.fromJSON(value);

    // `plainToClassFromExist` writes into its source.
    const target = isImmutable(source) ? undefined : source;
    return transform.call(this, target, value, isRaw ? undefined : type, arrayType, isMap, level);
  };
}
