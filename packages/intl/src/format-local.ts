import {
  type DisplayOptions,
  type FormatOptions,
  formatSides,
  isMeasurement,
  type Measurement,
} from "@measurand/core";
import { chooseAsLocal } from "./customs.ts";
import { asWritten } from "./glucose.ts";
import { checked } from "./options.ts";
import type { Choice, PreferenceOptions } from "./preferred.ts";
import { type Sides, sharedUnits, sidesOf } from "./sides.ts";

export interface FormatLocalOptions extends DisplayOptions, PreferenceOptions {}

function hasPrecision(options: DisplayOptions): boolean {
  const { fractionDigits, minimumFractionDigits, maximumFractionDigits, fraction } = options;
  const { significantDigits, minimumSignificantDigits, maximumSignificantDigits } = options;
  const significant = significantDigits ?? minimumSignificantDigits ?? maximumSignificantDigits;
  return (
    (fractionDigits ?? minimumFractionDigits ?? maximumFractionDigits ?? significant ?? fraction) !==
    undefined
  );
}

/** How a local would round. `size` is the value in the first unit. */
function usualPrecision(
  { whole, units, usage }: Choice,
  size: number,
  given: DisplayOptions,
): DisplayOptions {
  // Two places would print both 0.006 and 0.014 as 0.01.
  if (size < 1) return Math.abs(whole.toNumber(units.at(-1))) < 0.1 ? { maximumSignificantDigits: 2 } : {};
  // Nobody is 31 before their birthday, or "5 ft 10.87 in" tall.
  if (usage === "person-age") return { fractionDigits: 0, roundingMode: given.roundingMode ?? "trunc" };
  return units.length > 1 || (usage === "person-height" && size >= 10) ? { fractionDigits: 0 } : {};
}

/** CLDR's "meter-and-centimeter" is written 1,05 m. A precision still counts the places of the centimetres. */
function inMeters(options: DisplayOptions): FormatOptions {
  const { fractionDigits, minimumFractionDigits = 0, maximumFractionDigits, significantDigits } = options;
  if (significantDigits !== undefined) return { to: "m" };
  const most = fractionDigits ?? maximumFractionDigits;
  return {
    to: "m",
    fractionDigits: undefined,
    minimumFractionDigits: (fractionDigits ?? minimumFractionDigits) + 2,
    maximumFractionDigits: most === undefined ? most : most + 2,
  };
}

/** Past these sizes a number is all zeros, and no unit is left to take them. */
const isExtreme = (size: number): boolean => size < 1e-6 || size >= 1e15;

/** Their symbols are English words, which take a plural: "2 cups". */
const SPELT_OUT = ["us_cup", "short_ton"];

/** What to ask of `format`, on top of the caller's own options. */
function optionsFor(choice: Choice, given: DisplayOptions): FormatOptions {
  const { whole, units, usage, category, reader } = choice;
  const [to] = units;
  if (given.clock) return { to: usage === "media" && to.id !== "h" ? ["min", "s"] : undefined };
  if (!category || (given.notation ?? "standard") !== "standard") return { to };
  const size = Math.abs(whole.toNumber(to));
  const precise = hasPrecision(given);
  if (!precise && !given.notation && isExtreme(size) && !whole.isZero())
    return { notation: "scientific", to };
  const precision = precise ? undefined : usualPrecision(choice, size, given);
  if (units.length < 2) {
    const spelt = SPELT_OUT.includes(to.id) && reader.language === "en";
    return { to, unitDisplay: given.unitDisplay ?? (spelt ? "long" : undefined), ...precision };
  }
  const asMeters = to.id === "m" && size >= 1 && given.fraction === undefined;
  return asMeters ? inMeters(precision ?? given) : { to: units, ...precision };
}

function formatSidesLocally(sides: readonly Measurement[], options: FormatLocalOptions): string {
  const { usage: _, ...display } = options;
  const to = sharedUnits(sides, options);
  return to && to.length < 2
    ? formatSides(sides, { ...display, to: to[0] })
    : sides.map((side) => formatLocal(side, options)).join(" × ");
}

/**
 * A measurement, or the sides of `Dimensions`, as a region writes it for a purpose: `"5 ft 11 in"`, `"1,80 m"`,
 * `"12 × 8 × 4 in"`. Unless the options give a precision, heights and mixed units end in a whole number.
 */
export function formatLocal(value: Measurement | Sides, options?: FormatLocalOptions): string {
  const { usage, ...display } = checked(options);
  const sides = !isMeasurement(value) && sidesOf(value);
  if (sides) return formatSidesLocally(sides, { ...display, usage });
  const choice = chooseAsLocal(value as Measurement, { locale: display.locale, usage });
  const { whole, units } = choice;
  if (choice.usage === "blood-glucose") return asWritten(whole.convertTo(units[0])).format(display);
  // A spread would make an object of a new shape each time, which is slow to read.
  return whole.format(Object.assign(display, optionsFor(choice, display)));
}
