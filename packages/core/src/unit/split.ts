import { fail } from "../error.ts";
import { compare, multiply, subtract } from "../number/rational.ts";
import { roundToInteger } from "../number/rounding.ts";
import { scaleBetween } from "./product.ts";
import { routeBetween } from "./route.ts";
import type { Amount, BoundUnit } from "./unit.ts";

/** One part for each unit, all whole but the last. Each has the sign of the whole, so they add up to it. */
export function splitAmount(amount: Amount, units: readonly BoundUnit[]): Amount[] {
  const routes = units.map((unit) => routeBetween(amount.unit, unit));
  const [first] = routes;
  if (!first) fail("invalid_operation", "Give at least one unit to split into.");
  let rest = first.convert(amount.exact);
  return routes.map(({ to: unit }, index) => {
    const next = routes[index + 1]?.to;
    if (!next) return { exact: rest, unit };
    const summable =
      unit.signature === next.signature && ![unit, next].some((each) => each.offset ?? each.inverse);
    if (!summable || compare(unit.factor, next.factor) <= 0) {
      fail(
        "invalid_operation",
        `Cannot split into ${unit.symbol} and ${next.symbol}: parts go from large to small and add up.`,
      );
    }
    const whole = roundToInteger(rest, "trunc");
    rest = multiply(subtract(rest, whole), scaleBetween(unit, next));
    return { exact: whole, unit };
  });
}
