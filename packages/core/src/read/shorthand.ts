import { fromDigits } from "../number/decimal.ts";
import { multiply, negate } from "../number/rational.ts";
import { scaleBetween } from "../unit/product.ts";
import { type Amount, isUnit } from "../unit/unit.ts";
import { isAllowed, type Scope } from "./scope.ts";
import { settle } from "./unit-text.ts";

const SHORTHAND = /^(-?)(\d+)(?:[.,](\d\d?) ?| ?)([A-Za-zμ])(\d*)$/;

/**
 * A prefix whose stem `defaultUnit` gives: "10k", or "4k7" and "4R7" as IEC 60062 marks a component.
 * Beside grams, metres and litres only "k" is one, since "10m" or "2p" may be a unit in the wrong field.
 */
export function readShorthand(text: string, scope: Scope): Amount | undefined {
  const { defaultUnit } = scope;
  const [stem] = defaultUnit?.family ?? [];
  const [, minus, whole, decimals, letter = "", places] = SHORTHAND.exec(text) ?? [];
  if (!defaultUnit || !stem || !whole || (decimals && places) || (places && text.includes(" ")))
    return undefined;

  const isStem = places && /[A-Z]/.test(letter) && letter === (stem === "ohm" ? "R" : stem);
  const prefix = isStem ? "" : letter.replace("K", "k");
  // Beside kilometres, "10k" may be ten or ten thousand of them.
  const prefixes = defaultUnit.system ? /^k$/ : /^[pnuμmkMG]$/;
  const inDoubt = defaultUnit.id !== stem && /[kMG]/.test(prefix) && stem !== "ohm";
  const found =
    isStem || (prefixes.test(prefix) && !inDoubt) ? defaultUnit.origin.table.exact(prefix + stem) : undefined;
  if (!isUnit(found) || found.signature !== defaultUnit.signature) return undefined;

  const fraction = decimals ?? places ?? "";
  const size = fromDigits(whole + fraction, -fraction.length);
  const exact = minus ? negate(size) : size;
  const unit = settle(found, scope);
  return isAllowed(unit, scope)
    ? { exact, unit }
    : { exact: multiply(exact, scaleBetween(unit, defaultUnit)), unit: defaultUnit };
}
