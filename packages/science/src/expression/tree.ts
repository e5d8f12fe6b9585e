import { type Measurement, measure } from "@measurand/core";
import { divide, multiply, negate } from "../functions/arithmetic.ts";
import { bounded, type Estimate, exactly } from "../functions/estimate.ts";
import { isPlain, plain, withValue } from "../functions/measurements.ts";
import { located } from "./error.ts";
import type { Operation } from "./functions.ts";
import type { Source } from "./source.ts";

/** `position` is where an error points: at an operator, a function's name, or a conversion's unit. */
export type Node = { readonly position: number } & (
  | { readonly type: "literal"; readonly value: Measurement }
  | { readonly type: "unit"; readonly value: Measurement }
  | { readonly type: "known"; readonly value: Estimate }
  | { readonly type: "operation"; readonly operation: Operation; readonly operands: readonly Node[] }
);

export const apply = (position: number, operation: Operation, ...operands: Node[]): Node => ({
  type: "operation",
  position,
  operation,
  operands,
});

/** A literal takes the sign into its number, since -40 °C is not the negative of 40 °C. */
export function negative(position: number, operand: Node): Node {
  if (operand.type !== "literal") return apply(position, negate, operand);
  return apply(
    position,
    ({ measurement }) => exactly(withValue(measurement, measurement.value.neg())),
    operand,
  );
}

/** A plain number takes on the unit after it, which is no product: "(20 + 5) °C" is a temperature. */
export function beside(left: Node, right: Node): Node {
  const withUnit: Operation = (number, unit) =>
    isPlain(number.measurement)
      ? { ...number, measurement: measure(number.measurement.value, unit.measurement.unit) }
      : multiply(number, unit);
  return apply(right.position, right.type === "unit" ? withUnit : multiply, left, right);
}

/** A literal angle. Where it touches the slash before it, a rate of turning counts too: "pi/2 rad/s". */
export const isAngle = (node: Node, touching: boolean): boolean =>
  node.type === "literal" &&
  (node.value.kind === "Angle" || (touching && node.value.unit.dimension.angle === 1));

/** Nobody means a number per radian by "pi/2 rad". */
export const divideIntoAngle: Operation = (dividend, angle) => {
  if (!isPlain(dividend.measurement)) return divide(dividend, angle);
  const quotient = divide(dividend, exactly(plain(angle.measurement.value)));
  return { ...quotient, measurement: withValue(angle.measurement, quotient.measurement.value) };
};

export function compute(node: Node, source: Source): Estimate {
  if (node.type === "known") return node.value;
  if (node.type !== "operation") return exactly(node.value);
  const values = node.operands.map((operand) => compute(operand, source)) as Parameters<Operation>;
  return located(source.input, node.position, () => {
    const result = bounded(node.operation(...values));
    source.work.count(result.measurement);
    return result;
  });
}
