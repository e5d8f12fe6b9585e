import { MeasurementError, type Unit } from "@measurand/core";
import { type AttributeOptions, defineAttribute, type Plain, type PlainSides } from "./attribute.ts";
import { register } from "./registry.ts";

// A standard decorator on a field reaches its class only through metadata, which TypeScript leaves out
// unless this symbol exists before the class does. Babel, swc and esbuild fall back on the same one.
if (!("metadata" in Symbol)) {
  const value = Symbol.for("Symbol.metadata");
  Reflect.defineProperty(Symbol, "metadata", { value, writable: true, configurable: true });
}

/** What the three standard contexts have in common, for a public attribute of an instance. */
interface StandardContext<This> {
  readonly kind: "field" | "getter" | "accessor";
  readonly name: string;
  readonly static: false;
  readonly private: false;
  readonly access: { get(model: This): Plain | PlainSides };
}

/** What `Unite` gives: a standard decorator and an experimental one alike. */
export interface UniteDecorator {
  <This>(value: unknown, context: StandardContext<This>): void;
  <Name extends string>(
    prototype: { readonly [K in Name]?: Plain | PlainSides },
    name: Name,
    descriptor?: unknown,
  ): void;
}

function refuse(message: string): never {
  throw new MeasurementError("invalid_definition", message);
}

const MISPLACED = "@Unite goes on a public field or getter of an instance.";

function legacyPlace(prototype: unknown, name: unknown, descriptor?: PropertyDescriptor): [object, string] {
  const fits = typeof prototype === "object" && typeof name === "string" && !descriptor?.value;
  return fits ? [prototype as object, name] : refuse(MISPLACED);
}

function standardPlace(context: ClassMemberDecoratorContext): [object, string] {
  const { kind, name, metadata } = context;
  const readable = kind === "field" || kind === "getter" || kind === "accessor";
  if (!readable || context.static || context.private || typeof name !== "string") refuse(MISPLACED);
  return metadata
    ? [metadata, name]
    : refuse("@Unite needs decorator metadata (TypeScript 5.2). Or use unite().");
}

/**
 * Says what unit a plain number attribute is in, and how it prints. The attribute stays as it is:
 * `united(model)` gives it as a measurement. It works as a legacy and as a standard decorator.
 */
export function Unite(unit: string | Unit, options?: AttributeOptions): UniteDecorator {
  const attribute = defineAttribute(unit, options);
  return (target: unknown, key: unknown, descriptor?: unknown): void => {
    const [holder, name] =
      typeof key === "object"
        ? standardPlace(key as ClassMemberDecoratorContext)
        : legacyPlace(target, key, descriptor as PropertyDescriptor | undefined);
    register(holder, name, attribute);
  };
}
