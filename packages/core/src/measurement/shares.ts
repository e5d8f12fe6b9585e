import { fail } from "../error.ts";
import {
  abs,
  add,
  compare,
  divide,
  multiply,
  type Rational,
  ratio,
  sign,
  subtract,
} from "../number/rational.ts";
import { roundToMultiple } from "../number/rounding.ts";
import { totalOf } from "../number/total.ts";

/**
 * Shares of `whole` in the given ratios. With a `step`, each is rounded towards zero and what is left
 * goes, a step at a time, to those that lost most. A rest smaller than a step goes to the next in line.
 */
export function sharesOf(
  whole: Rational,
  ratios: readonly Rational[],
  step: Rational | undefined,
): Rational[] {
  const sum = totalOf(ratios);
  if (!sign(sum) || ratios.some((each) => sign(each) < 0)) {
    fail("invalid_operation", "The ratios must be zero or more, and at least one must be above zero.");
  }
  const size = abs(whole);
  const shares = ratios.map((each) => {
    const exact = multiply(size, divide(each, sum));
    const given = step ? roundToMultiple(exact, step, "trunc") : exact;
    return { given, lost: subtract(exact, given) };
  });
  let left = totalOf(shares.map(({ lost }) => lost));
  for (const share of shares.toSorted((a, b) => compare(b.lost, a.lost))) {
    const extra = step && compare(step, left) < 0 ? step : left;
    share.given = add(share.given, extra);
    left = subtract(left, extra);
  }
  return shares.map(({ given }) => multiply(given, ratio(sign(whole))));
}
