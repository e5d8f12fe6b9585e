import { isMeasurement, type Kind, type Measurement } from "@measurand/core";
import { baseText } from "./base.ts";
import { refuse } from "./errors.ts";

const KINDS: unique symbol = Symbol.for("measurand.typeorm.kinds");

/** The kinds of the declared columns. They lie beside TypeORM's own declarations, on the global object. */
function declaredKinds(): Set<Kind> {
  const shared = globalThis as { [KINDS]?: Set<Kind> };
  shared[KINDS] ??= new Set();
  return shared[KINDS];
}

export function rememberKind(kind: Kind): void {
  declaredKinds().add(kind);
}

/** A kind of your own may have any base unit, which a measurement alone does not tell. */
function inDeclaredBase(measurement: Measurement): string {
  const fitting = [...declaredKinds()].filter((kind) => kind.is(measurement));
  const named = fitting.filter((kind) => kind.name === measurement.kind);
  const texts = new Set((named.length ? named : fitting).map((kind) => baseText(measurement, kind.baseUnit)));
  if (texts.size > 1)
    refuse(
      "ambiguous_unit",
      `${measurement} fits columns with different base units. Give toParameter the kind too.`,
      measurement,
    );
  return [...texts][0] ?? baseText(measurement, measurement.toBase().unit);
}

/**
 * A measurement as a parameter to compare with a `@MeasurementColumn` in SQL of your own:
 * `qb.where("p.weight > :w", { w: toParameter(Weight(2, "lb")) })`.
 */
export function toParameter(measurement: Measurement): string;
/** With the column's kind, it also reads text, and refuses a measurement of another kind. */
export function toParameter<Name extends string, Own extends string>(
  input: Measurement<NoInfer<Name>> | string,
  kind: Kind<Name, Own>,
): string;
export function toParameter(input: unknown, kind?: Kind): string {
  // `list.map(toParameter)` passes an index.
  if (typeof kind === "function") return baseText(kind.parse(input), kind.baseUnit);
  if (isMeasurement(input)) return inDeclaredBase(input);
  return refuse(
    "invalid_input",
    'Expected a measurement. To read text, give its kind: toParameter("2 lb", Weight).',
    input,
  );
}
