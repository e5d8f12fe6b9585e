import { MAX_SPELLINGS } from "../limits.ts";
import { reduceDecimal } from "../number/double.ts";
import { estimate } from "../number/rational.ts";
import type { Amount, BoundUnit } from "../unit/unit.ts";
import type { Scope } from "./scope.ts";

/** "8lb 8oz" or 5'11", in numbers that read alike in every locale. What "1h30m" and "5ft2" mean depends on theirs. */
const TWO_PARTS = /^(\d{1,4})( ?[a-z]+ |' ?)(\d\d?(?:\.\d\d?)?|[1-9]\d\d)( ?[a-z]+|")$/i;

/** So that the hundredths of a total stay safe integers. */
const MAX_RATIO = 1e6;

/** Puts a short path before a general reader, once that has shown how many "oz" make one "lb ". */
export function withTwoParts(general: (text: string) => Amount, { table }: Scope): (text: string) => Amount {
  // Only in the catalogue is it known that no unit has a name such as "bag 5 kg".
  if (!table.customs) return general;
  const pairs = new Map<string, { readonly ratio: number; readonly unit: BoundUnit }>();

  return (text) => {
    const match = TWO_PARTS.exec(text);
    if (!match) return general(text);
    const key = `${match[2]}0${match[4]}`;
    const [large, small] = [Number(match[1]), Number(match[3])];
    const pair = pairs.get(key);
    if (pair && small < pair.ratio) {
      return { exact: reduceDecimal(Math.round((large * pair.ratio + small) * 100), 100), unit: pair.unit };
    }
    const amount = general(text);
    const ratio = (estimate(amount.exact) - small) / large;
    if (Number.isInteger(ratio) && ratio > 1 && ratio <= MAX_RATIO) {
      if (pairs.size >= MAX_SPELLINGS) pairs.clear();
      pairs.set(key, { ratio, unit: amount.unit });
    }
    return amount;
  };
}
