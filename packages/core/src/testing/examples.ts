import { describe, expect, test } from "vitest";
import { outcome } from "./kinds.ts";

/** A table of calls, each named by its own source, with what each comes to. */
export function examples(name, cases) {
  const named = cases.map(([action, expected]) => [
    `${action}`.replace(/\(0, ?__\w+\.(\w+)\)|__\w+\./g, "$1").slice(6),
    expected,
    action,
  ]);
  describe(name, () =>
    test.each(named)("%s is %j", (_, expected, action) => expect(outcome(action)).toEqual(expected)),
  );
}
