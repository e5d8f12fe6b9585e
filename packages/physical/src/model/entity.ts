import {
  Fields,
  isRecord,
  NO_PROPERTIES,
  type Properties,
  type Reader,
  readProperties,
  readText,
} from "../input/fields.ts";
import { refuse } from "../input/refusal.ts";
import { randomId } from "./id.ts";

export interface EntityOptions {
  /** A random UUID by default. */
  readonly id?: string | undefined;
  /** Your own data. It is copied, and goes into JSON as it is. */
  readonly properties?: Properties | undefined;
}

export interface EntityJson {
  id: string;
  properties: Properties;
}

export const fieldsOf = (options: unknown, keys: readonly string[]): Fields =>
  new Fields(options, [...keys, "id", "properties"]);

export abstract class Entity {
  readonly id: string;
  /** Your own data. */
  readonly properties: Properties;

  protected constructor(fields: Fields) {
    this.id = fields.optional("id", readText) ?? randomId();
    this.properties = fields.optional("properties", readProperties) ?? NO_PROPERTIES;
  }

  /** Tells the classes apart where `instanceof` cannot: across the ESM and the CJS build. */
  abstract get "~class"(): string;

  /** Without the keys that are undefined, as `JSON.stringify` would leave it. */
  protected json<T extends object>(fields: T): EntityJson & T {
    const entries = Object.entries({ id: this.id, ...fields, properties: this.properties });
    return Object.fromEntries(entries.filter(([, value]) => value !== undefined)) as EntityJson & T;
  }
}

export const classOf = (input: unknown): unknown => (isRecord(input) ? input["~class"] : undefined);

/** Takes an instance as it is, and makes one from options or JSON. */
export function instanceOf<T extends Entity>(Class: { new (options: never): T; prototype: T }): Reader<T> {
  return (input) => {
    const [given, wanted] = [classOf(input), Class.prototype["~class"]];
    if (given === wanted) return input as T;
    if (typeof given === "string")
      refuse("invalid_input", `Expected the class ${wanted}, not ${given}.`, input);
    return new Class(input as never);
  };
}
