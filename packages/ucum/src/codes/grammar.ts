import { exceeded, fail, MAX_DEPTH, MAX_LENGTH, shown } from "../refusal.ts";
import { codesLike, findSimpleUnit, type SimpleUnit } from "./simple-unit.ts";

/** One operand of a code, as it was written. */
export interface Component {
  readonly divides: boolean;
  /** A unit, a whole number or what stands in parentheses; nothing, for an annotation alone. */
  readonly operand: SimpleUnit | bigint | Component[] | undefined;
  readonly exponent: number;
  /** With its braces, or empty. */
  readonly annotation: string;
}

/** Square brackets hide operators, as in `B[10.nV]`. The exponent is whatever digits are left at the end. */
const SYMBOL = /(?:\[[^[\]]*\]|[^./(){}[\]+-])+(?:[+-]\d+)?/y;
const ANNOTATION = /\{[!-z|~]*\}/y;

export function checkText(code: unknown): asserts code is string {
  if (code == null || code === "")
    fail("missing_unit", 'Give a UCUM code. That of a plain number is "1".', code);
  if (typeof code !== "string") fail("invalid_input", `Expected a UCUM code, not ${shown(code)}.`, code);
  if (code.length > MAX_LENGTH) exceeded("The number of characters", MAX_LENGTH, code);
}

function splitExponent(symbol: string): [unit: string, exponent: number] {
  let end = symbol.length;
  while (/\d/.test(symbol.charAt(end - 1))) end--;
  if (end === symbol.length) return [symbol, 1];
  if (/[+-]/.test(symbol.charAt(end - 1))) end--;
  return [symbol.slice(0, end), Number(symbol.slice(end))];
}

/** Reads a code by the grammar of UCUM 2.2, section 2.2. */
export function parseCode(code: string, caseSensitive: boolean): Component[] {
  let position = 0;

  function take(pattern: RegExp): string {
    pattern.lastIndex = position;
    const [text = ""] = pattern.exec(code) ?? [];
    position += text.length;
    return text;
  }

  function invalid(why: string, suggestions?: string[]): never {
    return fail("unknown_unit", `${shown(code)} is not a UCUM code: ${why}`, code, suggestions);
  }

  function unexpected(wanted: string): never {
    if (code[position] === "{") invalid("an annotation is ASCII in one pair of braces, with no spaces.");
    const found = position < code.length ? `at ${shown(code.slice(position))}` : "at its end";
    return invalid(`expected ${wanted} ${found}.`);
  }

  function unknown(symbol: string, start: number, divides: boolean): never {
    const meant = codesLike(symbol).map((each) => {
      const replacement = divides && /^\d+\./.test(each) ? `(${each})` : each;
      return code.slice(0, start) + replacement + code.slice(start + symbol.length);
    });
    const hint = meant.length ? ` Did you mean ${meant.map(shown).join(" or ")}?` : "";
    return invalid(`there is no unit ${shown(symbol)}.${hint}`, caseSensitive ? meant : []);
  }

  function operand(depth: number, divides: boolean): [Component["operand"], exponent: number] {
    if (take(/\(/y)) {
      if (depth === MAX_DEPTH) exceeded("The depth of brackets", MAX_DEPTH, code);
      const inner = term(depth + 1, false);
      return take(/\)/y) ? [inner, 1] : unexpected('".", "/" or ")"');
    }
    const start = position;
    const text = take(SYMBOL);
    if (!text) return code[position] === "{" ? [undefined, 1] : unexpected("a unit");
    if (/^\d+$/.test(text)) return BigInt(text) ? [BigInt(text), 1] : invalid("a factor must be above zero.");
    const [symbol, exponent] = splitExponent(text);
    // Beyond ASCII, a letter's capital may be an ASCII one: "ſ" is not "S".
    const unit = /^[!-~]+$/.test(symbol) ? findSimpleUnit(symbol, caseSensitive) : undefined;
    return [unit ?? unknown(symbol, start, divides), exponent];
  }

  function term(depth: number, inverted: boolean): Component[] {
    const components: Component[] = [];
    for (let operator = inverted ? "/" : "."; operator; operator = take(/[./]/y)) {
      const divides = operator === "/";
      const [found, exponent] = operand(depth, divides);
      const annotation = take(ANNOTATION);
      if (!found && !annotation) unexpected("a unit");
      components.push({ divides, operand: found, exponent, annotation });
    }
    return components;
  }

  if (/\s/.test(code)) invalid("a code has no spaces.");
  const components = term(0, !!take(/\//y));
  return position === code.length ? components : unexpected('"." or "/"');
}
