import type { Measurement } from "@measurand/core";
import { PARTS } from "../format/columns.ts";
import type { Form } from "./form.ts";

/** A CHECK constraint. `label` is for its name: `"whole"`, or an option such as `"max"`. */
export interface Check {
  readonly label: string;
  readonly sql: string;
}

const BOUNDS = { min: ">=", greaterThan: ">", max: "<=", lessThan: "<", equalTo: "=" } as const;

const SIGNS = { positive: ">", nonnegative: ">=" } as const;

/** The columns of these measurements are all NULL or none is, and no text is empty. */
export function wholeCheck(forms: readonly Form[]): Check {
  const [first, ...others] = forms.flatMap(({ dialect, names }) =>
    PARTS.map((part) => dialect.quote(names[part])),
  );
  const alike = others.map((other) => `(${first} IS NULL) = (${other} IS NULL)`);
  const filled = forms.flatMap(({ dialect, names }) =>
    [names.value, names.unit].map((name) => `${dialect.quote(name)} <> ''`),
  );
  return { label: "whole", sql: [...alike, ...filled].join(" AND ") };
}

/** Text is read as core reads a bound, which is as it reads an operand. */
function boundOf({ codec: { kind } }: Form, given: unknown): Measurement {
  return typeof given === "string" ? kind(1, kind.baseUnit).clamp(given, given) : kind.parse(given);
}

/** One for each bound. They test base, whose rounding never reverses an order. */
export function boundChecks(form: Form): Check[] {
  const { options } = form.attribute;
  const base = form.dialect.quote(form.names.base);
  const signs = Object.entries(SIGNS).flatMap(([label, relation]) =>
    options[label as keyof typeof SIGNS] ? [{ label, sql: `${base} ${relation} 0` }] : [],
  );
  const bounds = Object.entries(BOUNDS).flatMap(([label, relation]) => {
    const given = options[label as keyof typeof BOUNDS];
    return given === undefined
      ? []
      : [{ label, sql: `${base} ${relation} ${form.base(boundOf(form, given))}` }];
  });
  return [...signs, ...bounds];
}
