import { fail } from "../error.ts";
import { fromDigits } from "./decimal.ts";
import { bitLength, gcd } from "./gcd.ts";
import { denominator, isSmall, numerator, type Rational, ratio, Small } from "./rational.ts";

/** The greatest common divisor of 100 and each number below it. */
const HUNDREDTHS = Uint8Array.from({ length: 100 }, (_, rest) => gcd(100, rest));

/** Hundredths in 32 bits, which most values are, reduce without a loop or a branch to mispredict. */
function fromHundredths(hundredths: number): Small {
  const common = HUNDREDTHS[Math.abs(hundredths) % 100] as number;
  return new Small((hundredths / common) | 0, (100 / common) | 0);
}

/** `digits / scale` in lowest terms, for a power of ten and digits that are both safe. */
export function reduceDecimal(digits: number, scale: number): Small {
  if (scale > 100 || Math.abs(digits) > 2e7) return ratio(digits, scale);
  return fromHundredths((scale === 100 ? digits : digits * (scale === 10 ? 10 : 100)) | 0);
}

/**
 * The decimal that a number prints as: 0.1 is 1/10. No two decimals of up to 15 digits share a double,
 * so one that rounds to `value` is the one printed.
 */
export function fromDouble(value: number): Rational {
  const hundredths = Math.round(value * 100) | 0;
  return hundredths / 100 === value ? fromHundredths(hundredths) : fromLonger(value);
}

function fromLonger(value: number): Rational {
  for (let scale = 1; scale < 1e15; scale *= 100) {
    const digits = Math.round(value * scale);
    if (digits / scale === value && Math.abs(digits) < 1e15) return ratio(digits, scale);
  }
  return fromPrinted(value);
}

function fromPrinted(value: number): Rational {
  if (!Number.isFinite(value)) fail("invalid_number", `${value} is not a finite number.`, value);
  const [mantissa = "", exponent = 0] = `${value}`.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return fromDigits(whole + fraction, Number(exponent) - fraction.length);
}

/** The double nearest to `n / d`, ties to even. The terms need not be lowest; `d` is above zero. */
function nearestDouble(n: bigint, d: bigint): number {
  if (n <= 0n) return n ? -nearestDouble(-n, d) : 0;
  let exponent = bitLength(n) - bitLength(d);
  if (exponent < 0 ? n << BigInt(-exponent) < d : n < d << BigInt(exponent)) exponent--;
  // The weight of the last bit kept: 53 bits, or fewer for a subnormal.
  const last = Math.max(exponent - 52, -1074);
  if (last < 0) n <<= BigInt(-last);
  else d <<= BigInt(last);
  const bits = n / d;
  const twiceRest = (n - bits * d) * 2n;
  const up = twiceRest > d || (twiceRest === d && bits % 2n === 1n);
  // In two steps, since engines do not all get 2 ** -1074 right.
  return Number(up ? bits + 1n : bits) * 2 ** (last >> 1) * 2 ** (last - (last >> 1));
}

/** Dividing two exact doubles rounds once, to the nearest. */
export function toDouble(value: Rational): number {
  return isSmall(value) ? value.n / value.d : nearestDouble(numerator(value), denominator(value));
}
