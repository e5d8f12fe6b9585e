import { spellingKey } from "../unit/spelling.ts";
import { type BoundUnit, termsOf } from "../unit/unit.ts";

/** Spellings of units that, after a number in English, are far more often something else. */
const ORDINARY_WORDS = new Set(
  `a ac am are as at b bp cable cables ch chain chains cord cords ct dam den dot dots dr each fur gamma grad grade gray
  grays gross hand hands henry item items league leagues link links nibble nibbles nit nits one pc perm pica piece pieces
  pm point points pond pr quad quads quarter quarters rd rem rod rods score shake shakes slug slugs smi turn turns u ua us`.split(
    /\s+/,
  ),
);

/** What shows that "in" is a unit: "12 in long", "4 in x 6 in", "a 12 in. pan". */
const AFTER_INCHES =
  /^(?:$|[^\p{L}\d\s]|\s+(?:[x×(]|(?:by|of|and|or|to|long|wide|tall|high|deep|thick|across|apart|away|in)\b))/u;

const BEFORE_DECADE =
  /(?:\b(?:the|my|your|his|her|its|our|their|early|mid|late|high|low|upper)[\s-]|['’‘])$/i;

export interface Occurrence {
  /** The few characters on either side. */
  readonly before: string;
  readonly after: string;
  readonly text: string;
  /** The kinds of quotation that are open at this point. */
  readonly quoted: { readonly single: boolean; readonly double: boolean };
}

function isEveryday(unit: BoundUnit, word: string): boolean {
  // "5 Rs" are rupees, and "5 PA" no petaamperes.
  const prefixed = word.length > 4 || (/^[numkMG]/.test(unit.id) && word !== word.toUpperCase());
  return unit.listed || /^\d/.test(unit.id) || prefixed;
}

/** Words side by side are a product in a formula, and two words in a sentence. */
function isOneUnit(unit: BoundUnit, spelling: string): boolean {
  const terms = termsOf(unit);
  if (!terms.every(([part]) => isEveryday(part, terms.length > 1 ? part.id : spelling))) return false;
  const sides = new Set(terms.map(([, power]) => power > 0));
  return unit.listed || !/[ .-]/.test(spelling) || (sides.size === terms.length && sides.has(true));
}

/** Whether text that parses as a measurement is likely to be meant as one, where it stands. */
export function readsAsMeasurement({ before, text, after, quoted }: Occurrence, unit: BoundUnit): boolean {
  const [, number = "", gap, spelling = ""] = /^([^\p{L}°%‰'"]*?)([ -]?)([\p{L}°%‰'"].*)$/u.exec(text) ?? [];
  const mixed = /[^\d^/ ]\d+[\p{L}'" ]|[^/] \d|['°]\d/u.test(spelling) && !unit.terms;
  // "5 km, 200 m of it uphill" is two measurements, and "2 h 15 people" one.
  if (mixed) return !/ [\d.,/]+$/.test(text) && !(unit.system === "metric" && /[,.] | and /.test(text));
  if (!spelling || !isOneUnit(unit, spelling)) return false;

  const word = spellingKey(spelling);
  const last = word.split(/ per /).at(-1) as string;
  if (ORDINARY_WORDS.has(last.toLowerCase()) && !/^(?:A|μs)$/.test(last)) return false;
  if (word === '"') return !quoted.double;
  if (word === "'") return !quoted.single && !/^\p{L}/u.test(after);
  if (/^in$/i.test(word)) return gap !== " " ? !after.startsWith("-") : AFTER_INCHES.test(after);
  // "4K", "5G" and "10M" are none, and "20 C" would be coulombs.
  if (/^[A-Z]$/.test(word)) return (gap ? /[AJKLNVW]/ : /[LVW]/).test(word);
  if (gap) return true;
  if (/^st$/i.test(word)) return !/(?<!1)1$/.test(number);
  return (
    word !== "s" || !(/^[12]\d\d0$/.test(number) || (/^\d0$/.test(number) && BEFORE_DECADE.test(before)))
  );
}
