import { magnitude, powerOfTen } from "./decimal.ts";
import { bitLength } from "./gcd.ts";
import { bigRatio, denominator, multiply, negate, numerator, type Rational, sign } from "./rational.ts";

/** Four more than are promised, so that a little arithmetic on a root keeps the thirty. */
const DIGITS = 34;

/** The root rounded down, by Newton's method from above. */
function integerRoot(value: bigint, degree: number): bigint {
  const k = BigInt(degree);
  // The root of the leading bits starts it so near that two or three steps do.
  const bits = Math.ceil(bitLength(value) / degree);
  const low = BigInt(bits >> 1);
  let guess = bits > 3 ? (integerRoot(value >> (low * k), degree) + 1n) << low : 1n << BigInt(bits);
  for (;;) {
    const next = ((k - 1n) * guess + value / guess ** (k - 1n)) / k;
    if (next >= guess) return guess;
    guess = next;
  }
}

/** Exact where the root is rational. A negative value needs an odd degree. */
export function root(value: Rational, degree: number): Rational {
  if (sign(value) <= 0) return sign(value) ? negate(root(negate(value), degree)) : value;
  const [n, d] = [numerator(value), denominator(value)];
  const [top, bottom] = [integerRoot(n, degree), integerRoot(d, degree)];
  if (top ** BigInt(degree) === n && bottom ** BigInt(degree) === d) return bigRatio(top, bottom);
  const shift = DIGITS - Math.floor(magnitude(value) / degree);
  const scaled = multiply(value, powerOfTen(shift * degree));
  return multiply(bigRatio(integerRoot(numerator(scaled) / denominator(scaled), degree)), powerOfTen(-shift));
}
