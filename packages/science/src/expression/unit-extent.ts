import type { Measurement } from "@measurand/core";
import { signature } from "../functions/measurements.ts";
import { FUNCTIONS } from "./functions.ts";
import {
  askCore,
  CONVERSION,
  matchAt,
  past,
  type Source,
  SUPERSCRIPT,
  skipSpaces,
  valueNamed,
  WORD,
} from "./source.ts";

// Core says what a unit means. This file only finds where one ends and arithmetic starts again.

/**
 * Which of `*` and `/` continue a unit. In a divisor it matters: "100 km / 50 km/h" divides by a speed,
 * while "10 mg / 2 kg / d" and "(3 J)/kg/K" divide twice. A space always continues it.
 */
export type Reach = "none" | "unspaced" | "all";

const KEYWORD = /^(?:to|per|and)$/;
const WHOLE_POWER = / *(?:\^|\*\*) *(?:[+-]?\d+(?![\d.,]\d|\d|[eE][+-]?\d)|\( *[+-]?\d+ *\))/y;
const GLUED_POWER = /-[1-9]\d*(?![\d.,]\d|\d)/y;
/** The dot of "sq. ft." and of "kg.m.s-2". */
const DOT = /\.(?![\d.])/y;
const OPERATOR = / *(?:(?:\*(?!\*)|[/×·]|\bper ) *)?/y;
const HYPHEN = /-(?=\p{L})/uy;
const MULTIPLE = /10{1,9} ?(?=\p{L})/uy;

/** Whether `word`, which ends at `end`, calls a function. In "5 min (1 + 2)" it is the minute. */
export function isCall(source: Source, word: string, end: number): boolean {
  const bracket = skipSpaces(source, end);
  if (!FUNCTIONS.has(word) || source.text[bracket] !== "(") return false;
  return word !== "min" || bracket === end || !/(?:\d *|\p{L}\/)min$/u.test(source.text.slice(0, end));
}

const unitIn = (source: Source, start: number, end: number): Measurement | undefined =>
  askCore(source, start, `1 ${source.text.slice(start, end)}`).data;

/** In "5 kg m-2 s-1" the -2 is a power, and in "5 m-2 cm" or "5m-2*3m" a subtraction. */
function isGluedPower(source: Source, start: number, minus: number, end: number): boolean {
  if (matchAt(/$|[),+]| +[-+*/×÷·]| +(?:to|per) /y, source, end) !== undefined) return true;
  const next = past(/ +|[.*/·]/y, source, end);
  const nextEnd = next > end ? wordsEnd(source, next) : next;
  if (nextEnd === next) return false;
  if (source.text[end] !== " ") return true;
  const before = unitIn(source, start, minus);
  const after = unitIn(source, next, nextEnd);
  return !(before && after && signature(before.unit) === signature(after.unit));
}

/** The end of a unit up to its first minus sign, which is as far as `isGluedPower` needs to look. */
function wordsEnd(source: Source, start: number): number {
  const minus = source.text.indexOf("-", start);
  return unitEnd(minus < 0 ? source : { ...source, text: source.text.slice(0, minus) }, start, "unspaced");
}

/** The end of one word or bracket of the unit that began at `start`, with its power; `position` if there is none. */
function factorEnd(source: Source, start: number, position: number): number {
  let end: number;
  if (source.text[position] === "(") {
    const inner = skipSpaces(source, position + 1);
    const innerEnd = unitEnd(source, inner, "all");
    end = skipSpaces(source, innerEnd) + 1;
    if (innerEnd === inner || source.text[end - 1] !== ")") return position;
  } else {
    const word = matchAt(WORD, source, position);
    if (!word || KEYWORD.test(word) || valueNamed(source, word)) return position;
    end = position + word.length;
    const spaced = position > start && !/[*/·×] *$/.test(source.text.slice(0, position));
    if (isCall(source, word, end) || (spaced && matchAt(CONVERSION, source, position))) return position;
    end = past(DOT, source, end);
  }
  const written = Math.max(past(WHOLE_POWER, source, end), past(SUPERSCRIPT, source, end));
  const glued = past(GLUED_POWER, source, end);
  const marked = /['"′″’”]/.test(source.text.charAt(end - 1));
  if (written > end) end = written;
  else if (glued > end && !marked && isGluedPower(source, start, end, glued)) end = glued;
  return past(DOT, source, end);
}

function continues(operator: string, reach: Reach, divided: boolean): boolean {
  const sign = operator.trim();
  if (!sign || operator === "-" || operator === "·") return true;
  if (reach !== "all") return reach === "unspaced" && (operator === sign || sign === "per");
  // Core refuses "J/kg*K" as doubtful. With spaces, it is plain arithmetic from left to right.
  return sign === "/" || sign === "per" || operator === sign || !divided;
}

/**
 * "7 l/100km" is one unit, and "100 m/10 s" a division. Both come to the same, except within a divisor,
 * where a multiple that touches its unit belongs to it: "10 g / 5 g/100ml".
 */
function multipleEnd(source: Source, start: number, position: number, reach: Reach): number {
  const unit = past(MULTIPLE, source, position);
  const end = unit > position ? factorEnd(source, start, unit) : unit;
  if (end === unit) return position;
  const grouped =
    reach === "unspaced" && source.text[unit - 1] !== " " && /[/÷] [^/÷]*$/.test(source.text.slice(0, start));
  return grouped || unitIn(source, start, end)?.kind === "FuelEconomy" ? end : position;
}

/** Where the unit that starts at `start` ends; `start` itself if there is none. */
export function unitEnd(source: Source, start: number, reach: Reach): number {
  let end = factorEnd(source, start, start);
  let divided = false;
  while (end > start) {
    const operator = matchAt(HYPHEN, source, end) ?? matchAt(OPERATOR, source, end) ?? "";
    if (!continues(operator, reach, divided)) break;
    const next = end + operator.length;
    const divides = /\/|per/.test(operator);
    let nextEnd = factorEnd(source, start, next);
    if (nextEnd === next && divides) nextEnd = multipleEnd(source, start, next, reach);
    if (nextEnd === next) break;
    divided ||= divides;
    end = nextEnd;
  }
  return end;
}
