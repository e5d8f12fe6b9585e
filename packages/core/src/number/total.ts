import { add, isSafe, isSmall, type Rational, ratio, ZERO } from "./rational.ts";

/** A running sum over one shared denominator, so that adding a value needs no reduction. */
export class Total {
  private n = 0;
  private d = 1;
  private carried: Rational = ZERO;

  add(value: Rational): void {
    if (isSmall(value)) {
      const times = Math.floor(this.d / value.d);
      const term = value.n * times;
      if (times * value.d === this.d && isSafe(term) && isSafe(this.n + term)) {
        this.n += term;
        return;
      }
      const widen = ratio(this.d, value.d).d;
      if (widen > 1 && isSafe(this.d * widen) && isSafe(this.n * widen)) {
        this.n *= widen;
        this.d *= widen;
        this.add(value);
        return;
      }
    }
    this.carried = add(this.value(), value);
    this.n = 0;
    this.d = 1;
  }

  value(): Rational {
    return add(this.carried, ratio(this.n, this.d));
  }
}
