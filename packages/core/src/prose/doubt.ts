import { spellingKey } from "../unit/spelling.ts";
import { type BoundUnit, termsOf } from "../unit/unit.ts";

const wordSet = (words: string): Set<string> => new Set(words.split(/\s+/));

/** Spellings of units that, after a number in English, are far more often something else. */
const ORDINARY_WORDS = wordSet(
  `a am are as at b bars cable cables ch chain chains cord cords dam den dot dots fur gamma grad grade gray grays gross
  hand hands henry league leagues link links nibble nibbles nit nits one perch perches perm pica pm point points pole
  poles pond quad quads quarter quarters rd rem rod rods score section sections shackle shackles shake shakes slug slugs
  smi toe toes turn turns u ua us`,
);

/** Spellings that are a unit only where its kind was asked for: "30 fps" is mostly frames, and "1 Tb" a spoon. */
const TRADE_WORDS = wordSet("ac bp ct dr each fps item items pc piece pieces pr Tb");

/** The end of a phrase, or a word that no number counts. */
const PHRASE_ENDS =
  /^(?:\s*$|\s*[^\p{L}\p{N}\s]|\s+(?:a|an|and|at|but|by|for|from|in|is|of|on|or|per|so|tall|than|that|the|to|was|when|with|long|wide|high|x)\b)/u;

export const endsPhrase = (after: string): boolean => PHRASE_ENDS.test(after);

const SIZES =
  "long|wide|tall|high|deep|thick|thin|old|square|round|across|apart|away|diameter|length|pieces?|cubes?|chunks?|slices|strips";

/** What shows that "in" is a unit: "12 in long", "4 in x 6 in", "a 12 in. pan". */
const AFTER_INCHES = new RegExp(
  `^(?:$|[^\\p{L}\\d\\s]|\\s+(?:[×(]|(?:x|[LWHD]|by|of|and|or|to|in|${SIZES})\\b|x\\d))`,
  "u",
);

/** "4 stone-ground crackers" weigh no stones, though "2 inch-thick slices" are inches thick. */
const HYPHENATED = new RegExp(`^[-‑](?!(?:${SIZES})\\b)\\p{L}`, "u");

const BEFORE_DECADE =
  /(?:\b(?:the|my|your|his|her|its|our|their|early|mid|late|high|low|upper)[\s-]|['’‘])$/i;

/** A number with one unit's spelling, and the few characters on either side. */
export interface Occurrence {
  readonly before: string;
  readonly number: string;
  readonly gap: string;
  readonly spelling: string;
  readonly after: string;
  /** Whether the unit's kind was asked for. */
  readonly expected: boolean;
  /** Whether a quotation is open that the spelling could close. */
  readonly isQuoted: (mark: string) => boolean;
}

function isEveryday(unit: BoundUnit, word: string): boolean {
  // "2 lg eggs" and "5 Gs" have no prefixes.
  const prefixed = word.length > 4 || (/^[numkMG]/.test(unit.id) && word !== word.toUpperCase());
  return unit.listed || /^\d/.test(unit.id) || prefixed;
}

/** Symbols that follow another unit only as a factor of it: "J/kg K", "A h". "5 km N" is north. */
export const FACTOR = /^(?:[mshK]|[mck]m|kg|mol|ft|hr|°[CF])(?![\p{L}'’-])/u;

/** Words side by side are a product in a formula, and two words in a sentence: "100 g bar", "1 cup cubed". */
export function isOneUnit(unit: BoundUnit, spelling: string): boolean {
  const terms = termsOf(unit);
  if (!terms.every(([part]) => isEveryday(part, unit.terms ? part.id : spelling))) return false;
  const [[first, power = 1] = []] = terms;
  const words = spelling.replace(/\b(?:square|sq|cubic|cu)\b[ .-]*| (?:squared|cubed)$/gi, "");
  if (terms.length === 1 && power > 1)
    return first?.dimension.length === 1 && (power < 4 || !/ /.test(words));
  if (
    words
      .split(/ ?\/ ?| per /)
      .slice(1)
      .some((word) => ORDINARY_WORDS.has(word))
  )
    return false;
  const sides = words.split(/ ?\/ ?| per /i);
  const loose = sides.join(" ").split(/\.? |[.-](?=\p{L})/u).length - sides.length;
  if (terms.length <= sides.length || !loose || /\^-|\p{L}-\d/u.test(words)) return true;
  // Only an electric or a mechanical unit is written before a factor: "N m", "kW h".
  const isDerived =
    sides.length > 1 || Object.keys(first?.dimension ?? {}).length > 1 || !!first?.dimension.current;
  const last = words.split(/[ .-]/).at(-1) as string;
  const isFactor = FACTOR.test(last) || (sides.length === 1 && /^(?:hour|second|met(?:er|re))s?$/.test(last));
  return isDerived && isFactor;
}

/** One letter is as often a size, a model or a resolution: "4K", "5G", "18k", "1080p", and "20 C" is no coulombs. */
function isLetterMeant({ number, gap, spelling, after, expected }: Occurrence): boolean {
  if (expected && !/[kKGMB]/.test(spelling)) return true;
  // A few "t" of something are teaspoons as often as tonnes.
  if (spelling === "t") return /^\d\d|^[7-9]/.test(number) || endsPhrase(after);
  if (spelling === "d") return !!gap || !/^[23]$/.test(number);
  return (gap ? /[AJKLNVWghlmsvw]/ : /[LVWghlmsvw]/).test(spelling);
}

/** Whether a number and a spelling that parse are likely to be meant as a measurement, where they stand. */
export function isMeant(occurrence: Occurrence, unit: BoundUnit): boolean {
  const { before, number, gap, spelling, after, expected, isQuoted } = occurrence;
  const word = spellingKey(spelling);
  const lower = word.toLowerCase();
  if (ORDINARY_WORDS.has(lower) && !/^(?:A|μs)$/.test(word)) return false;
  if (!expected && (TRADE_WORDS.has(lower) || TRADE_WORDS.has(word))) return false;
  if (!unit.terms && !expected && !isEveryday(unit, word)) return false;
  if (HYPHENATED.test(after) && (gap === " " || !/^.\p{Ll}/u.test(after))) return false;
  if (word === '"' || word === "'") return !isQuoted(word) && (word === '"' || !/^\p{L}/u.test(after));
  if (lower === "in") return gap !== " " ? !/^-(?:\d|one)/.test(after) : AFTER_INCHES.test(after);
  if (/^bits?$/.test(lower) && after.startsWith(" of")) return false;
  if (lower === "bar") return endsPhrase(after) ? !after.startsWith(" of") : /[.,]|\d\d/.test(number);
  if (/^[A-Za-z]$/.test(word) && !isLetterMeant(occurrence)) return false;
  if (gap) return true;
  if (lower === "st") return !/(?<!1)1$/.test(number);
  return (
    word !== "s" || !(/^[12]\d\d0$/.test(number) || (/^\d0$/.test(number) && BEFORE_DECADE.test(before)))
  );
}
