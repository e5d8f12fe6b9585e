import { attempt, type MeasurementError } from "../error.ts";
import { plainText } from "../format/format.ts";
import { MAX_LENGTH } from "../limits.ts";
import { bareUnit } from "../read/amount.ts";
import type { Scope } from "../read/scope.ts";
import { baseOf, labelOf } from "../unit/membership.ts";
import type { KindRows } from "../unit/rows.ts";
import { isUnit } from "../unit/unit.ts";
import { CONSTRAINTS } from "./constraints.ts";
import { faulty, type Options, type Rules, readOptions } from "./options.ts";
import { createParser, safely } from "./parser.ts";

type JsonSchema = Record<string, unknown>;

type Message = string | ((error: MeasurementError) => string | undefined);

/** Uses only keywords that every draft and OpenAPI 3.0 share. */
function jsonSchemas(
  { scope, convertTo, constraints }: Rules,
  kind: KindRows,
): Record<"input" | "output", () => JsonSchema> {
  const { id } = scope.units?.[0] ?? baseOf(kind, scope.table);
  const text = (): JsonSchema => ({ type: "string", minLength: 1, maxLength: MAX_LENGTH });
  const object = (value: JsonSchema, unit: JsonSchema, required: string[]): JsonSchema => ({
    type: "object",
    properties: { value, unit },
    required,
    additionalProperties: false,
  });
  return {
    input(): JsonSchema {
      const bare = isUnit(attempt(() => bareUnit("", scope)));
      const fields = object(
        { anyOf: [text(), { type: "number" }] },
        text(),
        bare ? ["value"] : ["value", "unit"],
      );
      const units = scope.units ? ` Units: ${scope.units.join(", ")}.` : "";
      const demands = constraints.map(
        ([option, limit]) => `${CONSTRAINTS[option][1]} ${limit ? plainText(limit) : 0}`,
      );
      const bounds = demands.length ? ` It must be ${demands.join(" and ")}.` : "";
      return {
        description: `The ${labelOf(kind)}, as "12.5 ${id}" or { "value": "12.5", "unit": "${id}" }.${units}${bounds}`,
        anyOf: [text(), fields, ...(bare ? [{ type: "number" }] : [])],
      };
    },
    output(): JsonSchema {
      const ids = (convertTo ? [convertTo] : scope.units)?.map((unit) => unit.id);
      const value = { type: "string", pattern: "^-?\\d+(/\\d+|(\\.\\d+)?(e-?\\d+)?)$" };
      const fields = object(value, ids ? { type: "string", enum: ids } : text(), ["value", "unit"]);
      return {
        description: `The ${labelOf(kind)}: an exact decimal or fraction, and its unit's id.`,
        ...fields,
      };
    },
  };
}

/** A parser whose options are read once, as a Standard Schema and a Standard JSON Schema. */
export function createSchema({ error, ...options }: Options, scope: Scope & { kind: KindRows }): object {
  const rules = readOptions(options, scope);
  const parse = createParser(rules);
  if (!["undefined", "string", "function"].includes(typeof error))
    faulty("error", "it must be text or a function.", error);
  const replace = error as Message | undefined;
  return {
    parse,
    safeParse: (input: unknown) => safely(parse, input),
    "~standard": {
      version: 1,
      vendor: "measurand",
      jsonSchema: jsonSchemas(rules, scope.kind),
      validate(input: unknown) {
        const outcome = safely(parse, input);
        if (outcome.success) return { value: outcome.data };
        const message =
          (typeof replace === "function" ? replace(outcome.error) : replace) ?? outcome.error.message;
        return { issues: [{ message, code: outcome.error.code }] };
      },
    },
  };
}
