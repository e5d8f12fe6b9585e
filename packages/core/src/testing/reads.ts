import { expect, test } from "vitest";
import { parse } from "../index.ts";
import { KINDS, outcome } from "./kinds.ts";

/** Model-labelled examples: for each kind and options, the result that each of some texts must have. */
export function reads(kind, options, table) {
  const cases = Object.entries(table).flatMap(([expected, texts]) =>
    [texts].flat().map((text) => [text, expected]),
  );
  const read = kind ? KINDS.find(({ name }) => name === kind).parse : parse;
  test.each(cases)(`${kind ?? "any unit"} ${JSON.stringify(options)}: %j is %s`, (text, expected) => {
    const given = Object.keys(options).length ? options : undefined;
    // The second time, the unit is in the cache of the short path.
    expect([0, 1].map(() => outcome(() => read(text, given)))).toEqual([expected, expected]);
  });
}
