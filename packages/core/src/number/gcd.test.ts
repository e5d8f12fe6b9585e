import fc from "fast-check";
import { expect, test } from "vitest";
import { decimalPlaces } from "./decimal.ts";
import { bigGcd } from "./gcd.ts";
import { bigRatio, denominator, numerator, power } from "./rational.ts";
import { root } from "./root.ts";
import { totalOf } from "./total.ts";

const check = (property, numRuns = 300) => fc.assert(property, { seed: 1971, numRuns });

function euclid(a, b) {
  while (b) [a, b] = [b, a % b];
  return a < 0n ? -a : a;
}

const long = fc.integer({ min: 1, max: 3000 }).chain((bits) => fc.bigInt(0n, 1n << BigInt(bits)));

test("the divisor of long terms is the one that Euclid finds", () => {
  check(
    fc.property(long, long, long, fc.constantFrom(1n, -1n), (a, b, common, sign) => {
      expect(bigGcd(a * common * sign, b * common)).toBe(euclid(a * common, b * common));
    }),
  );
});

test("so it is where the leading bits mislead: runs of ones, and quotients of every size", () => {
  const quotients = fc.array(
    fc.oneof(
      fc.constant(1n),
      fc.nat(200).map((bits) => 1n << BigInt(bits)),
    ),
    {
      maxLength: 200,
      size: "max",
    },
  );
  check(
    fc.property(quotients, long, (steps, common) => {
      const [a, b] = steps.reduce(([high, low], times) => [high * times + low, high], [1n, 0n]);
      expect(bigGcd(a * common, b * common)).toBe(common);
    }),
  );
  // gcd(2^m − 1, 2^n − 1) is 2^gcd(m, n) − 1.
  expect(bigGcd(2n ** 30030n - 1n, 2n ** 19019n - 1n)).toBe(2n ** 1001n - 1n);
});

test("a long sum is exact: the sum of 1/(k(k+1)) up to n is n/(n+1), in any order", () => {
  const n = 3000;
  const terms = Array.from({ length: n }, (_, index) => BigInt(((index * 1237) % n) + 1));
  const total = totalOf(terms.map((k) => bigRatio(1n, k * (k + 1n))));
  expect([numerator(total), denominator(total)]).toEqual([3000n, 3001n]);
});

test("a decimal ends after as many places as its denominator has twos or fives", () => {
  check(
    fc.property(fc.nat(2000), fc.nat(2000), (twos, fives) => {
      const d = 2n ** BigInt(twos) * 5n ** BigInt(fives);
      expect(decimalPlaces(bigRatio(7n, d))).toBe(Math.max(twos, fives));
      expect(decimalPlaces(bigRatio(7n, d * 3n))).toBe(-1);
    }),
  );
});

test("the root of a long power is its base", () => {
  check(
    fc.property(
      fc.bigInt(1n, 10n ** 60n),
      fc.bigInt(1n, 10n ** 60n),
      fc.integer({ min: 2, max: 100 }),
      (n, d, degree) => {
        expect(root(power(bigRatio(n, d), degree), degree)).toEqual(bigRatio(n, d));
      },
    ),
    100,
  );
});
