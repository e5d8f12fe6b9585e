const MAX_INT32 = 2 ** 31 - 1;
/** Below this, Euclid's own steps on bigints are the cheaper. */
const LONG = 1n << 400n;

export const bitLength = (value: bigint): number => {
  const hex = value.toString(16);
  return hex.length * 4 + 28 - Math.clz32(Number.parseInt(hex.charAt(0), 16));
};

export function gcd(a: number, b: number): number {
  while (b > 0 && (a > MAX_INT32 || b > MAX_INT32)) {
    const rest = a % b;
    a = b;
    b = rest;
  }
  if (b === 0) return a;
  // The remainder of two doubles costs several times that of two 32-bit integers.
  let x = a | 0;
  let y = b | 0;
  while (y > 0) {
    const rest = (x % y) | 0;
    x = y;
    y = rest;
  }
  return x;
}

/** A pair that Euclid's steps led to, and how it is made of the first pair: `a = p·a₀ + q·b₀`, `b = r·a₀ + s·b₀`. */
type Steps = [a: bigint, b: bigint, p: bigint, q: bigint, r: bigint, s: bigint];

function halveDoubles(a: number, b: number, limit: number): Steps {
  let [p, q, r, s] = [1, 0, 0, 1];
  while (b > limit) {
    const times = Math.floor(a / b);
    [a, b, p, q, r, s] = [b, a - times * b, r, s, p - times * r, q - times * s];
  }
  return [BigInt(a), BigInt(b), BigInt(p), BigInt(q), BigInt(r), BigInt(s)];
}

/**
 * Euclid's steps, until `b` is half as long as `a` was. They are found from the leading bits alone and taken
 * all at once, so the work is that of a few multiplications (Schönhage's half-gcd). Where the leading bits
 * mislead, the pair comes out negative or out of order, but with the same divisors.
 */
function halve(a: bigint, b: bigint): Steps {
  const bits = bitLength(a);
  const half = (bits >> 1) + 1;
  if (bits <= 52) return halveDoubles(Number(a), Number(b), 2 ** half);
  let [p, q, r, s] = [1n, 0n, 0n, 1n];
  for (const limit = 1n << BigInt(half); b > limit; ) {
    const length = bitLength(a);
    const dropped = BigInt(length - Math.min(2 * (length - half), Math.max(half, 52)));
    const [, , e, f, g, h] = halve(a >> dropped, b >> dropped);
    [a, b, p, q, r, s] = [
      e * a + f * b,
      g * a + h * b,
      e * p + f * r,
      e * q + f * s,
      g * p + h * r,
      g * q + h * s,
    ];
    if (a < 0n) [a, p, q] = [-a, -p, -q];
    if (b < 0n) [b, r, s] = [-b, -r, -s];
    if (a < b) [a, b, p, q, r, s] = [b, a, r, s, p, q];
    if (b <= limit) break;
    const times = a / b;
    [a, b, p, q, r, s] = [b, a - times * b, r, s, p - times * r, q - times * s];
  }
  return [a, b, p, q, r, s];
}

/** Never negative. Euclid's method alone takes a tenth of a second on terms of 10,000 digits. */
export function bigGcd(a: bigint, b: bigint): bigint {
  if (a < 0n) a = -a;
  if (b < 0n) b = -b;
  while (b) {
    const rest = a % b;
    a = b;
    b = rest;
    if (b > LONG) [a, b] = halve(a, b);
  }
  return a;
}
