import { Decimal } from "decimal.js";
import fc from "fast-check";
import { expect, test } from "vitest";
import { evaluate } from "../index.ts";

// decimal.js's own function, at twice the digits and with none of our reductions.
const Long = Decimal.clone({ precision: 140 });

const mantissa = fc.integer({ min: 1, max: 999_999 });
/** From 1e-45 to just below 1. */
const small = fc.tuple(mantissa, fc.oneof(fc.integer({ min: 6, max: 10 }), fc.integer({ min: 6, max: 45 })));
const signed = fc
  .tuple(small, fc.constantFrom(1, -1))
  .map(([[digits, places], sign]) => new Long(`${sign * digits}e-${places}`));
const nearOne = signed.map((x) => x.plus(1));
const unit = fc.oneof(
  signed,
  signed.map((x) => x.minus(x.s)),
);
const any = fc.oneof(
  signed,
  nearOne,
  signed.map((x) => x.times(20)),
);

test.each([
  ["sin", any],
  ["cos", any],
  ["tan", any],
  ["atan", any],
  ["asin", unit],
  ["acos", unit],
  ["atanh", unit],
  ["exp", any],
  ["sinh", any],
  ["cosh", any],
  ["tanh", any],
  ["asinh", any],
  ["acosh", signed.map((x) => x.abs().plus(1))],
  ["ln", any.map((x) => x.abs())],
  ["sqrt", any.map((x) => x.abs())],
])("%s keeps 31 digits near 0, near 1 and elsewhere", (name, argument) => {
  fc.assert(
    fc.property(argument, (x) => {
      const { s, n, d } = evaluate(`${name}(${x.toFixed()})`).value;
      const error = new Long(`${s * n}`).div(`${d}`).div(x[name]()).minus(1);
      expect(error.abs().toNumber()).toBeLessThan(1e-31);
    }),
    { seed: 1748, numRuns: 30 },
  );
});

test.each(["sin(asin(X))", "tan(atan(X))", "exp(ln(X))", "sinh(asinh(X))", "tanh(atanh(X))", "sqrt(X)^2"])(
  "%s comes back to X, since each step keeps 50 digits",
  (formula) => {
    fc.assert(
      fc.property(signed, (x) => {
        const text = x.abs().toFixed();
        expect(evaluate(formula.replace("X", text)).toJSON().value).toBe(text);
      }),
      { seed: 1748, numRuns: 30 },
    );
  },
);
