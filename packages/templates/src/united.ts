import { type Measurement, MeasurementError, type Unit } from "@measurand/core";
import {
  type AttributeOptions,
  defineAttribute,
  labelOf,
  type Plain,
  type PlainSides,
  readAttribute,
} from "./attribute.ts";
import { attributesOf, register } from "./registry.ts";
import { hasSides, type UnitedSides } from "./sides.ts";

type PlainKey<Model, Key extends keyof Model> = Key extends string
  ? Model[Key] extends Plain | PlainSides
    ? Key
    : never
  : never;

/**
 * A model's attributes as measurements. The compiler cannot see a decorator, so this lists each attribute
 * that could be united; reading one that is not throws.
 */
export type United<Model> = {
  readonly [Key in keyof Model as PlainKey<Model, Key>]:
    | (Model[Key] extends Plain ? Measurement : UnitedSides)
    | Extract<Model[Key], null | undefined>;
};

type Declaration = string | Unit | (AttributeOptions & { readonly unit: string | Unit });

type Declarations<Model> = { readonly [Key in keyof Model as PlainKey<Model, Key>]?: Declaration };

function toAttribute(declaration: Declaration): ReturnType<typeof defineAttribute> {
  if (typeof declaration !== "object" || !declaration || !("unit" in declaration)) {
    return defineAttribute(declaration);
  }
  const { unit, ...options } = declaration;
  return defineAttribute(unit, options);
}

/** `@Unite` without decorators: `unite(Duck, { lifespan: "year", weight: { unit: "kg", fractionDigits: 1 } })`. */
export function unite<Model extends object>(
  type: { readonly prototype: Model },
  attributes: NoInfer<Declarations<Model>>,
): void {
  if (typeof type !== "function" || !(type as { prototype?: object }).prototype) {
    throw new MeasurementError("invalid_definition", "unite() takes a class, not an instance.", {
      input: type,
    });
  }
  const defined = Object.entries<Declaration>(attributes as Record<string, Declaration>).map(
    ([name, declaration]) => [name, toAttribute(declaration)] as const,
  );
  for (const [name, attribute] of defined)
    register((type as { prototype: Model }).prototype, name, attribute);
}

export function notUnited(model: object, name: string): MeasurementError {
  const message = `${labelOf(model, name)} has no unit. Declare one with @Unite or unite().`;
  return new MeasurementError("missing_unit", message, { input: name });
}

const isPlain = (value: unknown): boolean => ["number", "bigint", "string"].includes(typeof value);

/** A live view of a model's united attributes: each read gives the current value, as a measurement. */
export function united<Model extends object>(model: Model): United<Model> {
  if (typeof model !== "object" || !model) {
    throw new MeasurementError("invalid_input", "united() takes an instance of a class.", { input: model });
  }
  // Own properties, since Handlebars and Liquid read no others.
  const view = {};
  for (const [name, attribute] of attributesOf(model)) {
    Object.defineProperty(view, name, { enumerable: true, get: () => readAttribute(model, name, attribute) });
  }
  return new Proxy(Object.freeze(view), {
    get(_, key): unknown {
      if (key in view || typeof key === "symbol") return Reflect.get(view, key);
      const value: unknown = Reflect.get(model, key);
      if (isPlain(hasSides(value) ? value.length : value)) throw notUnited(model, key);
      return undefined;
    },
  }) as United<Model>;
}
