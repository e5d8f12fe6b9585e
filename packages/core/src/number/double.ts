// From a double to the decimal that it prints as, without printing it where that can be helped.

import { fail } from "../error.ts";
import { fromDigits } from "./decimal.ts";
import { gcd } from "./gcd.ts";
import { productError } from "./nearest.ts";
import { isSafe, Long, MAX_DIVISOR, type Rational, Small } from "./rational.ts";

/** `Math.round` branches on its argument, which a processor cannot predict. */
const round = (value: number): number => Math.floor(value + 0.5);

/** The greatest common divisor of 100 and each number below it. */
const HUNDREDTHS = Uint8Array.from({ length: 100 }, (_, rest) => gcd(100, rest));

/** Hundredths in 32 bits, which most values are, reduce without a loop or a branch to mispredict. */
function fromHundredths(hundredths: number): Small {
  const common = HUNDREDTHS[Math.abs(hundredths) % 100] as number;
  return new Small((hundredths / common) | 0, (100 / common) | 0);
}

/** `(high + low) / scale` in lowest terms, for integers of which `low` is small. Only twos and fives can cancel. */
function reduce(high: number, low: number, scale: number): Rational {
  const bits = ((high | 0) + low) | scale;
  const twos = bits & -bits;
  let divisor = scale / twos;
  for (let fives = scale / (scale & -scale); fives > 1; fives /= 5) {
    // About a fifth, and exactly what that leaves. Five times it could round, but four times cannot.
    const fifth = Math.floor(high * 0.2);
    const rest = (high - 4 * fifth - fifth + low) | 0;
    if (rest % 5) break;
    high = fifth;
    low = (rest / 5) | 0;
    divisor /= 5;
  }
  const digits = high + low;
  const n = digits / twos;
  if (isSafe(n) && isSafe(divisor)) return new Small(n + 0, divisor);
  return new Long(n, (high - digits + low) / twos, divisor);
}

/** `digits / scale` in lowest terms, for a power of ten and digits that are both safe. */
export function reduceDecimal(digits: number, scale: number): Rational {
  if (scale > 100 || Math.abs(digits) > 2e7) return reduce(digits, 0, scale);
  return fromHundredths((scale === 100 ? digits : digits * (scale === 10 ? 10 : 100)) | 0);
}

/**
 * The decimal that a number prints as: 0.1 is 1/10. No two decimals of up to 15 digits share a double,
 * so one that rounds to `value` is the one printed.
 */
export function fromDouble(value: number): Rational {
  const hundredths = round(value * 100) | 0;
  return hundredths / 100 === value ? fromHundredths(hundredths) : fromLonger(value);
}

/** The least number of more digits than a double always holds. */
export const TOO_LONG = 1e15;

/**
 * Tries six places, then 15, 16 and 17 digits: the first decimal that rounds to `value` is the one printed.
 * Up to 22 places none lies so near the edge of a double's interval that the rounding of `miss` could matter.
 */
function fromLonger(value: number): Rational {
  const size = Math.abs(value);
  if (!(size < TOO_LONG)) return fromPrinted(value);
  const millionths = round(value * 1e6);
  if (millionths / 1e6 === value && size * 1e6 < TOO_LONG) return reduce(millionths, 0, 1e6);
  let scale = 1e12;
  while (size * scale >= TOO_LONG) scale /= 10;
  while (size * scale < TOO_LONG / 10 && scale < MAX_DIVISOR) scale *= 10;
  for (; scale <= MAX_DIVISOR; scale *= 10) {
    const high = round(value * scale);
    const rest = value * scale - high + productError(value, scale);
    const low = round(rest);
    const miss = low - rest;
    if (value + miss / scale !== value) continue;
    // Of two that are equally near, the engine picks.
    return miss === 0.5 ? fromPrinted(value) : reduce(high, low | 0, scale);
  }
  return fromPrinted(value);
}

function fromPrinted(value: number): Rational {
  if (!Number.isFinite(value)) fail("invalid_number", `${value} is not a finite number.`, value);
  const [mantissa = "", exponent = 0] = `${value}`.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return fromDigits(whole + fraction, Number(exponent) - fraction.length);
}
