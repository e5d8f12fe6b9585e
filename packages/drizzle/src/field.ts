import type { Measurement } from "@measurand/core";
import {
  type AttributeOptions,
  type CompositeOptions,
  type Dialect,
  declareAttribute,
  declareComposite,
  Form,
  isComposite,
  namesOf,
  refuse,
  type Stored,
  type Three,
} from "@measurand/sql/adapter";

/** Three columns, which hold one measurement. */
export interface Triple {
  /** What starts its errors: `weight`, or `size.height`. */
  readonly place: string;
  /** What starts its keys: `weight`, or `size_height`. */
  readonly prefix: string;
  /** The columns' keys in a table and in a row. Their names in the database are the form's. */
  readonly keys: Three;
  readonly form: Form;
}

/** What was declared: one measurement, or several that make one value. Each list has an item for each triple. */
export interface Field {
  readonly place: string;
  readonly triples: readonly Triple[];
  /** For a value of several measurements, each of them by its key. */
  readonly parts?: Readonly<Record<string, Field>>;
  /** What a write stores; nothing, for `null`. */
  store(input: unknown): (Stored | undefined)[];
  /** An operand's measurements. */
  split(input: unknown): Measurement[];
  /** The value that loaded measurements make. */
  join(loaded: readonly (Measurement | null)[]): unknown;
}

function singleField(place: string, prefix: string, form: Form): Field {
  return {
    place,
    triples: [{ place, prefix, keys: namesOf(prefix), form }],
    store: (input) => [form.store(input)],
    split: (input) => [form.codec.read(input)],
    join: (loaded) => loaded[0],
  };
}

export function declareField(name: string, kind: unknown, options: object, dialect: Dialect): Field {
  if (!isComposite(kind)) {
    const attribute = declareAttribute(kind, options as AttributeOptions);
    return singleField(name, name, new Form(attribute, dialect, namesOf(name, attribute.columns)));
  }

  const composite = declareComposite(kind, options as CompositeOptions);
  const parts = Object.entries(composite.parts).map(([key, attribute]) => {
    const prefix = `${name}_${key}`;
    const form = new Form(attribute, dialect, namesOf(prefix, attribute.columns));
    return { key, form, field: singleField(`${name}.${key}`, prefix, form) };
  });
  const names = parts.flatMap(({ form }) => Object.values(form.names));
  const repeated = names.find((each, n) => names.indexOf(each) !== n);
  if (repeated) refuse("invalid_definition", `The column name ${repeated} is given twice.`, repeated);

  return {
    place: name,
    triples: parts.flatMap(({ field }) => field.triples),
    parts: Object.fromEntries(parts.map(({ key, field }) => [key, field])),
    store(input) {
      if (input === null) return parts.map(({ form }) => form.store(null));
      const whole = composite.admit(input);
      return parts.map(({ key, form }) => form.encode(whole[key] as Measurement));
    },
    split(input) {
      const whole = composite.read(input);
      return parts.map(({ key }) => whole[key] as Measurement);
    },
    join: (loaded) => composite.join(Object.fromEntries(parts.map(({ key }, n) => [key, loaded[n] ?? null]))),
  };
}
