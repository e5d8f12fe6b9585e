import { attempt, fail, MeasurementError, quote } from "../error.ts";
import { toExactText } from "../number/decimal.ts";
import { compare, divide, multiply, ONE, type Rational } from "../number/rational.ts";
import { findUnit } from "../read/unit-text.ts";
import type { UnitRow } from "../unit/rows.ts";
import { spellingKey } from "../unit/spelling.ts";
import { spellingsOf } from "../unit/spelling-index.ts";
import type { UnitTable } from "../unit/table.ts";
import { type BoundUnit, termsOf } from "../unit/unit.ts";
import { splitDefinition } from "./tables.ts";

export type Rows = Record<string, UnitRow>;

type Side = readonly [size: Rational, unit: string];

export interface Equation {
  readonly text: string;
  readonly sides: readonly [Side, Side];
}

export function invalid(message: string, input?: unknown): never {
  return fail("invalid_definition", message, input);
}

/** Each `equals` and each rule is an equation, and either side of it may be the one to solve for. */
export function equationsOf(units: Rows, rules: readonly string[] | null): Equation[] {
  const declared = Object.entries(units).flatMap(([id, { equals }]): Equation[] =>
    equals === undefined
      ? []
      : [{ sides: [[ONE, id], splitDefinition(equals)], text: `1 ${id} = ${equals}` }],
  );
  const ruled = (rules ?? []).map((text): Equation => {
    const [left, right, more] = `${text}`.split("=");
    if (!left || !right || more !== undefined)
      invalid(`The rule ${quote(text)} must read like "1 pallet = 40 case".`, text);
    return { text, sides: [splitDefinition(left), splitDefinition(right)] };
  });
  return [...declared, ...ruled];
}

/** The id of the row that has this spelling. */
export function ownerOf(spelling: string, rows: Rows): string | undefined {
  const key = spellingKey(spelling);
  return Object.keys(rows).find((id) =>
    spellingsOf({ id, row: rows[id] as UnitRow, defines: true }).includes(key),
  );
}

/**
 * Gives each row an `equals` in terms of rows solved before it, and checks the equations left over.
 * `build` makes a table of the rows solved so far, in which `root`, if there is one, needs no definition.
 */
export function solve(
  rows: Rows,
  root: string | undefined,
  equations: readonly Equation[],
  build: (solved: Rows) => UnitTable,
): Rows {
  const solved: Rows = Object.create(null);
  if (root !== undefined) solved[root] = rows[root] as UnitRow;
  let table = build(solved);

  /** A spelling that waits for its definition must not be read as an inherited unit meanwhile. */
  const waiting = (spelling: string): boolean => {
    const id = ownerOf(spelling, rows);
    return id !== undefined && !solved[id];
  };
  const known = ([, spelling]: Side): BoundUnit | undefined => {
    const unit = waiting(spelling) ? undefined : findUnit(spelling, table);
    return unit &&
      !spelling.split(/[\s*/·^().]+|(?<=\D)\d+/).some((word) => word && waiting(word) && unit.terms)
      ? unit
      : undefined;
  };

  function advance({ text, sides: [left, right] }: Equation): boolean {
    const [a, b] = [known(left), known(right)];
    if (a && b) {
      const same =
        a.signature === b.signature && !compare(multiply(left[0], a.factor), multiply(right[0], b.factor));
      const implied =
        a.signature === b.signature && toExactText(divide(multiply(left[0], a.factor), b.factor));
      const others = implied
        ? `the others make ${toExactText(left[0])} ${a.id} ${implied} ${b.id}`
        : "they are of different kinds";
      return (
        same ||
        invalid(`The definitions of ${a.id} and ${b.id} disagree: ${quote(text)}, but ${others}.`, text)
      );
    }
    const [from, unknown, unit] = a ? [left, right, a] : [right, left, b];
    const id = ownerOf(unknown[1], rows);
    if (!unit || id === undefined) return false;
    if (termsOf(unit).length === 1 && unit.offset)
      invalid(`${quote(text)} uses a scale whose zero is not absolute.`, text);
    solved[id] = { ...rows[id], equals: `${toExactText(divide(from[0], unknown[0]))} ${from[1]}` };
    table = build({ ...solved });
    return true;
  }

  let open = equations;
  for (let before = Infinity; open.length < before; ) {
    before = open.length;
    open = open.filter((equation) => !advance(equation));
  }
  const unreached = Object.keys(rows).filter((id) => !solved[id]);
  const [stuck] = open;
  if (unreached.length || stuck) {
    const causes = (stuck?.sides ?? []).map(([, unit]) =>
      waiting(unit) ? undefined : attempt(() => table.read(unit)),
    );
    const cause = causes.find((each) => each instanceof MeasurementError)?.message ?? "";
    const names = unreached.join(", ") || quote(stuck?.text);
    invalid(
      `No definition or rule leads from ${root ?? "a known unit"} to ${names}. ${cause}`.trim(),
      unreached,
    );
  }
  return Object.fromEntries(Object.keys(rows).map((id) => [id, solved[id] as UnitRow]));
}
