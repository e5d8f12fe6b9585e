import { fail } from "../error.ts";
import { memoizeWeakly } from "../limits.ts";
import { lineOf } from "../number/nearest.ts";
import {
  add,
  divide,
  isSmall,
  multiply,
  ONE,
  type Rational,
  sign,
  subtract,
  ZERO,
} from "../number/rational.ts";
import { signatureOf } from "./dimension.ts";
import { describeKind, kindOf } from "./membership.ts";
import { asFuel, type BoundUnit, isQuotient, type Route, withRole } from "./unit.ts";

function linear(to: BoundUnit, factor: Rational, shift?: Rational): Route {
  const { n, d } = isSmall(factor) && !shift ? factor : { n: NaN, d: NaN };
  const convert = (value: Rational): Rational =>
    shift ? add(multiply(value, factor), shift) : multiply(value, factor);
  return { to, n, d, line: lineOf(factor, shift), flips: false, convert };
}

function plan(source: BoundUnit, asked: BoundUnit): Route | undefined {
  // A unit that is an area or a fuel consumption is whichever the other side is, and a value stays what it was.
  const isFuel = (unit: BoundUnit): boolean => !!kindOf(unit)?.reciprocal;
  const target = asFuel(asked, isFuel(source));
  const from = asFuel(source, isFuel(target));
  if (from.role && target.role && from.role !== target.role) return undefined;
  // A litre per 100 km has the dimension of an area, and is no more one than the reverse.
  if (from.inverse !== target.inverse && !(isQuotient(from) && isQuotient(target))) return undefined;
  if (from.signature === target.signature) {
    const to = withRole(target, from.role);
    const factor = from.origin === to.origin ? ONE : divide(from.factor, to.factor);
    if (!from.offset && !to.offset) return linear(to, factor);
    return linear(to, factor, subtract(multiply(from.offset ?? ZERO, factor), to.offset ?? ZERO));
  }
  if (from.inverse !== target.inverse && from.signature === signatureOf(target.dimension, -1)) {
    const product = multiply(from.factor, target.factor);
    const flip = (value: Rational): Rational =>
      sign(value)
        ? divide(ONE, multiply(value, product))
        : fail("invalid_operation", `0 ${from.symbol} has no finite value in ${target.symbol}.`);
    return { to: target, n: NaN, d: NaN, line: undefined, flips: true, convert: flip };
  }
  const second = (unit: BoundUnit, other: BoundUnit): Rational | undefined =>
    unit.also?.unit.signature === other.signature
      ? divide(multiply(unit.also.exact, unit.also.unit.factor), other.factor)
      : undefined;
  const [there, back] = [second(from, target), second(target, from)];
  const factor = there ?? (back && divide(ONE, back));
  return factor && linear(target, factor);
}

const routes = memoizeWeakly((from: BoundUnit) => memoizeWeakly((to: BoundUnit) => plan(from, to) ?? null));

export const findRoute = (from: BoundUnit, to: BoundUnit): Route | null => routes(from)(to);

function incompatible(given: BoundUnit, wanted: BoundUnit): never {
  const [is, not] = [given, wanted].map((unit) => describeKind(kindOf(unit), unit));
  return fail(
    "incompatible_unit",
    `Cannot convert ${given.symbol} to ${wanted.symbol}: the value is ${is}, not ${not}.`,
    given.id,
  );
}

export const routeBetween = (from: BoundUnit, to: BoundUnit): Route =>
  findRoute(from, to) ?? incompatible(from, to);
