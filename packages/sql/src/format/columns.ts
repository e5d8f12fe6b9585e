/** The three columns of a measurement. */
export const PARTS = ["value", "unit", "base"] as const;

export type Part = (typeof PARTS)[number];

/** One `T` for each of them: their names, their types or their text. */
export type Three<T = string> = { readonly value: T; readonly unit: T; readonly base: T };

/** The size of the unit column. */
export const UNIT_LENGTH = 100;

export const eachPart = <T>(make: (part: Part) => T): Three<T> => ({
  value: make("value"),
  unit: make("unit"),
  base: make("base"),
});

/** Other names than `weight_value`, `weight_unit` and `weight_base`. */
export type ColumnNames = { readonly value?: string; readonly unit?: string; readonly base?: string };

export const namesOf = (name: string, given?: ColumnNames): Three =>
  eachPart((part) => given?.[part] ?? `${name}_${part}`);
