import {
  add,
  below,
  bigRatio,
  isSafe,
  isSmall,
  MAX_DIVISOR,
  numerator,
  type Rational,
  ratio,
} from "./rational.ts";

/**
 * A running sum over one shared denominator, so that adding a value needs no reduction. Long decimals have
 * another. What fits neither is added in pairs, then pairs of pairs, so that a long result is worked on a few times and not once a value.
 */
export class Total {
  private n = 0;
  private d = 1;
  /** Over `MAX_DIVISOR`. */
  private decimals = 0n;
  /** The sum of 2^i values at each index i, or nothing: the digits of a binary counter. */
  private readonly carried: (Rational | undefined)[] = [];

  add(value: Rational): void {
    if (isSmall(value)) {
      const times = Math.floor(this.d / value.d);
      const term = value.n * times;
      if (times * value.d === this.d && isSafe(term) && isSafe(this.n + term)) {
        this.n += term;
        return;
      }
      const widen = isSafe(this.d * value.d) ? ratio(this.d, value.d).d : 1;
      if (widen > 1 && isSafe(this.d * widen) && isSafe(this.n * widen)) {
        this.n *= widen;
        this.d *= widen;
        this.add(value);
        return;
      }
    }
    const divisor = below(value);
    if (MAX_DIVISOR % divisor === 0) {
      this.decimals += numerator(value) * BigInt(MAX_DIVISOR / divisor);
      return;
    }
    let sum = this.n ? add(ratio(this.n, this.d), value) : value;
    let level = 0;
    for (let other = this.carried[0]; other; other = this.carried[level]) {
      sum = add(other, sum);
      this.carried[level++] = undefined;
    }
    this.carried[level] = sum;
    this.n = 0;
    this.d = 1;
  }

  value(): Rational {
    const parts = [this.decimals ? bigRatio(this.decimals, BigInt(MAX_DIVISOR)) : undefined, ...this.carried];
    return parts.reduce<Rational>((sum, part) => (part ? add(sum, part) : sum), ratio(this.n, this.d));
  }
}

export function totalOf(values: readonly Rational[]): Rational {
  const total = new Total();
  for (const value of values) total.add(value);
  return total.value();
}
