import fc from "fast-check";
import { expect, test } from "vitest";
import { Area, Duration, Length, measure, Ratio, Weight } from "../index.ts";
import { exact, outcome } from "../testing/kinds.ts";
import { LOCALES } from "../testing/locales.ts";

const planck = measure("6.62607015e-34", "J*s");
const race = Duration(5430, "s");

test.each([
  [planck, { notation: "scientific" }, "6.63E-34 J·s"],
  [planck, { notation: "scientific", significantDigits: 9, locale: "de" }, "6,62607015E-34 J·s"],
  [planck, { notation: "engineering" }, "662.61E-36 J·s"],
  [Weight("9.999", "kg"), { notation: "scientific" }, "1E1 kg"],
  [Weight(0, "kg"), { notation: "scientific" }, "0E0 kg"],
  [Weight("-1.5e399", "kg"), { notation: "scientific" }, "-1.5E399 kg"],
  [Weight("1e-400", "kg"), { notation: "engineering", unitDisplay: "long" }, "100E-402 kilograms"],
  [Weight("1000/3", "kg"), { notation: "scientific", fractionDigits: 25 }, `3.${"3".repeat(25)}E2 kg`],
  [Area(1000, "m2"), { notation: "scientific", unitDisplay: "long" }, "1E3 square meters"],
  [Area(1250000, "m2"), { notation: "compact" }, "1.3M m²"],
  [Area(999500, "m2"), { notation: "compact", compactDisplay: "long" }, "1 million m²"],
  [Weight(12345, "kg"), { notation: "compact", locale: "ja" }, "1.2万 kg"],
  [Weight(12345, "kg"), { notation: "compact", pattern: "{value}/{unit}" }, "12K/kg"],
  [Weight("1249.99999999999999999999999", "kg"), { notation: "compact" }, "1.2K kg"],
  [Weight(12345, "kg"), { notation: "standard" }, "12,345 kg"],
  [Weight(12345, "kg"), { useGrouping: false }, "12345 kg"],
  [Weight("1e399", "kg"), { useGrouping: false, signDisplay: "always" }, `+1${"0".repeat(399)} kg`],
  [Weight(2, "kg"), { minimumFractionDigits: 1 }, "2.0 kg"],
  [Weight("2.3456", "kg"), { minimumFractionDigits: 1 }, "2.35 kg"],
  [Weight("2.3456", "kg"), { minimumFractionDigits: 3 }, "2.346 kg"],
  [Weight("0.00123", "kg"), { minimumFractionDigits: 1 }, "0.0012 kg"],
  [Weight(2, "kg"), { fractionDigits: 2, trailingZeroDisplay: "stripIfInteger" }, "2 kg"],
  [Length("0.375", "in"), { fraction: 8, signDisplay: "exceptZero" }, "+3/8 in"],
  [Length("-1200.375", "in"), { fraction: 8, signDisplay: "never", useGrouping: false }, "1200 3/8 in"],
  [Length(66, "in"), { to: ["ft", "in"], signDisplay: "always" }, "+5 ft 6 in"],
  [Length("-60.5", "in"), { to: ["ft", "in"], fraction: 2 }, "-5 ft 1/2 in"],
  [Length(66, "in"), { to: ["ft", "in"], minimumFractionDigits: 1 }, "5 ft 6.0 in"],
  [race, { clock: true }, "1:30:30"],
  [race, { clock: false }, "5,430 sec"],
  [race, { clock: true, to: ["min", "s"] }, "90:30"],
  [race, { clock: true, to: ["h", "min"], fractionDigits: 0 }, "1:31"],
  [race, { clock: true, minimumIntegerDigits: 2, signDisplay: "always" }, "+01:30:30"],
  [race, { clock: true, locale: "ar-EG" }, "١:٣٠:٣٠"],
  [Duration(65, "s"), { clock: true }, "0:01:05"],
  [Duration(-65, "s"), { clock: true }, "-0:01:05"],
  [Duration(0, "s"), { clock: true }, "0:00:00"],
  [Duration("3599.999", "s"), { clock: true }, "1:00:00"],
  [Duration("9.58", "s"), { clock: true, locale: "de" }, "0:00:09,58"],
  [Duration(100, "d"), { clock: true }, "2400:00:00"],
  [race, { clock: true, to: "min" }, "invalid_operation"],
  [race, { clock: true, to: ["h", "s"] }, "invalid_operation"],
  [race, { clock: true, to: ["d", "h"] }, "invalid_operation"],
  [race, { clock: true, fraction: 2 }, "invalid_operation"],
  [race, { clock: true, notation: "compact" }, "invalid_operation"],
  [Weight(1, "kg"), { clock: true }, "invalid_operation"],
  [Weight(1, "kg"), { to: ["lb", "oz"], notation: "scientific" }, "invalid_operation"],
  [Weight(1, "kg"), { fraction: 8, notation: "scientific" }, "invalid_operation"],
  [Weight(1, "kg"), { minimumFractionDigits: 3, maximumFractionDigits: 2 }, "invalid_operation"],
  [Weight(1, "kg"), { fractionDigits: 3, maximumSignificantDigits: 2 }, "invalid_operation"],
])("%s with %j is %j", (measurement, options, expected) => {
  expect(outcome(() => measurement.format(options))).toBe(expected);
});

const decimal = fc
  .tuple(
    fc.oneof(fc.integer({ min: -1e7, max: 1e7 }), fc.constantFrom(995, 9995, 99995, 999999, 15, 25, 1)),
    fc.integer({ min: -9, max: 12 }),
  )
  .map(([digits, power]) => `${digits}e${power}`);

const limits = (name, floor) =>
  fc
    .tuple(fc.integer({ min: floor, max: 3 }), fc.nat(3))
    .map(([least, more]) => ({ [`minimum${name}`]: least, [`maximum${name}`]: least + more }));

const digits = fc.oneof(
  limits("FractionDigits", 0),
  limits("SignificantDigits", 1),
  fc.constantFrom(
    { minimumSignificantDigits: 3 },
    { maximumSignificantDigits: 4, minimumFractionDigits: 1 },
    { notation: "compact" },
  ),
);

const looks = fc.record(
  {
    notation: fc.constantFrom("standard", "scientific", "engineering", "compact"),
    compactDisplay: fc.constantFrom("short", "long"),
    useGrouping: fc.constantFrom(true, false, "min2", "always"),
    // A measurement has no negative zero, so the others differ from Intl where a value rounds to it.
    signDisplay: fc.constantFrom("negative", "exceptZero", "never"),
    roundingMode: fc.constantFrom("halfEven", "halfTrunc", "ceil", "floor", "trunc"),
    trailingZeroDisplay: fc.constant("stripIfInteger"),
    unitDisplay: fc.constantFrom("short", "long"),
  },
  { requiredKeys: ["signDisplay"] },
);

test("the options that Intl has too print what Intl prints", () => {
  fc.assert(
    fc.property(decimal, digits, looks, fc.constantFrom(...LOCALES), (value, precision, style, locale) => {
      const options = { ...style, ...precision };
      // Intl takes the plural form of a compact number from digits that it does not show.
      fc.pre(options.notation !== "compact" || options.unitDisplay !== "long");
      const intl = (more) => new Intl.NumberFormat(locale, { ...options, ...more }).format(value);
      expect(Ratio(value, "one").format({ ...options, locale })).toBe(intl());
      expect(Weight(value, "kg").format({ ...options, locale })).toBe(
        intl({ style: "unit", unit: "kilogram" }),
      );
    }),
    { seed: 1875, numRuns: 1000 },
  );
});

test("a clock reads back", () => {
  fc.assert(
    fc.property(
      fc.integer({ min: -1e9, max: 1e9 }),
      fc.constantFrom("en", "de", "sv", "bn"),
      (count, locale) => {
        const time = Duration(`${count}e-2`, "s");
        expect(exact(Duration.parse(time.format({ clock: true, locale }), { locale }))).toBe(exact(time));
      },
    ),
    { seed: 1875, numRuns: 200 },
  );
});

test("an exponent reads back, but for the Cyrillic and Arabic ones, which are refused", () => {
  const weight = Weight("1.25e-7", "kg");
  const others = LOCALES.flatMap((locale) => {
    const read = outcome(() => Weight.parse(weight.format({ locale, notation: "scientific" }), { locale }));
    return read === exact(weight) ? [] : [`${locale} ${read}`];
  });
  expect(others).toEqual(["uk invalid_number", "ar-EG invalid_number"]);
});
