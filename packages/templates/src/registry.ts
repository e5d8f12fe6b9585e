import type { Attribute } from "./attribute.ts";

type Attributes = Map<string, Attribute>;

/** Shared by every copy of this package that an application loads. */
const ATTRIBUTES = Symbol.for("measurand.attributes");

const own = <T>(holder: object | undefined, key: PropertyKey | undefined): T | undefined =>
  holder && key && Object.hasOwn(holder, key) ? (Reflect.get(holder, key) as T) : undefined;

/** `holder` is a class's prototype or, for a standard decorator, its metadata. */
export function register(holder: object, name: string, attribute: Attribute): void {
  const attributes: Attributes = own(holder, ATTRIBUTES) ?? new Map();
  Object.defineProperty(holder, ATTRIBUTES, { value: attributes.set(name, attribute) });
}

/** The united attributes of an instance. A subclass's declaration replaces its parent's. */
export function attributesOf(model: object): Attributes {
  const prototype: object | null = Object.getPrototypeOf(model);
  if (!prototype) return new Map();
  const metadata = own<object>(own(prototype, "constructor"), Reflect.get(Symbol, "metadata"));
  const attributes = attributesOf(prototype);
  for (const holder of [metadata, prototype]) {
    for (const [name, attribute] of own<Attributes>(holder, ATTRIBUTES) ?? [])
      attributes.set(name, attribute);
  }
  return attributes;
}
