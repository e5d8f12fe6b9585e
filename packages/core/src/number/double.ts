// From a double to the decimal that it prints as, without printing it where that can be helped.

import { fail } from "../error.ts";
import { fromDigits } from "./decimal.ts";
import { gcd } from "./gcd.ts";
import { productError } from "./nearest.ts";
import { isSafe, Long, MAX_DIVISOR, type Rational, Small } from "./rational.ts";

/** `Math.round` branches on its argument, which a processor cannot predict. */
const round = (value: number): number => Math.floor(value + 0.5);

/** The denominator, in lowest terms, of each number of hundredths from -99 to 99. */
const DENOMINATORS = Uint8Array.from({ length: 199 }, (_, index) => 100 / gcd(100, Math.abs(index - 99)));

/** Hundredths in 32 bits, which most values are, reduce with no loop, no branch and no division but by a constant. */
function fromHundredths(hundredths: number): Small {
  const whole = (hundredths / 100) | 0;
  const rest = (hundredths - whole * 100) | 0;
  const d = DENOMINATORS[rest + 99] as number;
  return new Small((Math.imul(whole, d) + ((Math.imul(rest, d) / 100) | 0)) | 0, d);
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

/** How far the integer nearest to `value × scale` lies above it, from -0.5 to 0.5. */
function missAt(value: number, scale: number): number {
  const rest = value * scale - round(value * scale) + productError(value, scale);
  return round(rest) - rest;
}

/**
 * The power of ten that makes an integer of the decimal that `value` prints as, or NaN if doubles cannot tell.
 * It tries six places, then 15, 16 and 17 digits: the first decimal that rounds to `value` is the one printed.
 * Up to 22 places, none lies so near the edge of a double's interval that the rounding of `miss` could matter.
 */
function scaleOf(value: number): number {
  const size = Math.abs(value);
  if (!(size < TOO_LONG)) return NaN;
  if (round(value * 1e6) / 1e6 === value && size * 1e6 < TOO_LONG) return 1e6;
  let scale = 1e12;
  while (size * scale >= TOO_LONG) scale /= 10;
  while (size * scale < TOO_LONG / 10 && scale < MAX_DIVISOR) scale *= 10;
  for (; scale <= MAX_DIVISOR; scale *= 10) {
    const miss = missAt(value, scale);
    // Of two that are equally near, the engine picks.
    if (value + miss / scale === value) return miss === 0.5 ? NaN : scale;
  }
  return NaN;
}

function fromLonger(value: number): Rational {
  const scale = scaleOf(value);
  if (!scale) return fromPrinted(value);
  const high = round(value * scale);
  return reduce(high, round(value * scale - high + productError(value, scale)) | 0, scale);
}

/** How far the decimal that `value` prints as lies above it, or NaN: `fromDouble`, for what needs no lowest terms. */
export function printedExcess(value: number): number {
  const scale = scaleOf(value);
  return missAt(value, scale) / scale;
}

function fromPrinted(value: number): Rational {
  if (!Number.isFinite(value)) fail("invalid_number", `${value} is not a finite number.`, value);
  const [mantissa = "", exponent = 0] = `${value}`.split("e");
  const [whole, fraction = ""] = mantissa.split(".");
  return fromDigits(whole + fraction, Number(exponent) - fraction.length);
}
