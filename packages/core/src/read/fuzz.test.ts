import fc from "fast-check";
import { expect, test } from "vitest";
import {
  Duration,
  extract,
  Length,
  MeasurementError,
  safeParse,
  Temperature,
  Volume,
  Weight,
} from "../index.ts";
import { LOCALES, nearlyValid } from "../testing/hostile.mjs";

const reader = fc.constantFrom(
  safeParse,
  ...[Weight, Length, Volume, Duration, Temperature].map((kind) => kind.safeParse),
);
const nearly = fc
  .gen()
  .map((generate) => nearlyValid((bound) => generate(() => fc.noBias(fc.nat(bound - 1)))));
const text = fc.oneof({ arbitrary: nearly, weight: 4 }, fc.string({ unit: "binary" }));

test("safeParse never throws, and what it accepts survives JSON", () => {
  const input = fc.oneof(
    { arbitrary: text, weight: 6 },
    fc.anything(),
    fc.record({ value: fc.oneof(text, fc.double()), unit: fc.oneof(text, fc.constant("kg")) }),
  );
  let accepted = 0;
  fc.assert(
    fc.property(
      reader,
      input,
      fc.constantFrom(...LOCALES),
      fc.constantFrom(...LOCALES),
      (read, given, locale, later) => {
        const { data, error } = read(given, { locale });
        if (!data) return error instanceof MeasurementError && error.message.length < 500;
        accepted++;
        expect(read(JSON.parse(JSON.stringify(data)), { locale: later }).data).toEqual(data);
        return true;
      },
    ),
    { seed: 811, numRuns: 6000 },
  );
  expect(accepted).toBeGreaterThan(100);
});

test("the short path reads as the general reader does", () => {
  const number = fc.stringMatching(/^-?\d{0,17}\.?\d{0,17}$/);
  const unit = fc.constantFrom(" kg", "kg", " lb", " KG", " metric tons", " e", "");
  fc.assert(
    fc.property(number, unit, fc.constantFrom("en", "de"), (digits, spelling, locale) => {
      // A space in front keeps text off the short path.
      const [short, general] = ["", " "].map((lead) =>
        Weight.safeParse(lead + digits + spelling, { locale }),
      );
      expect([short.data, short.error?.code]).toEqual([general.data, general.error?.code]);
    }),
    { seed: 811, numRuns: 3000 },
  );
});

test("extract never throws, and its spans are in order and parse by themselves", () => {
  fc.assert(
    fc.property(fc.array(text, { maxLength: 6 }), (parts) => {
      const whole = parts.join(" and then ");
      let last = 0;
      for (const { measurement, start, end } of extract(whole, { locale: "en" })) {
        expect(start).toBeGreaterThanOrEqual(last);
        expect(safeParse(whole.slice(start, end), { locale: "en" }).data).toEqual(measurement);
        last = end;
      }
    }),
    { seed: 811, numRuns: 600 },
  );
});
