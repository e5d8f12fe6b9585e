import type { Wording } from "./wording.ts";

/** What a message may mention. One that a refusal does not have is undefined. */
export type Fields = Readonly<Record<string, string | undefined>>;

const FIELD = /\{(\w+)\}/g;
const OPTIONAL_PART = /\[([^[\]]*\{\w+\}[^[\]]*)\]/g;

/** A key may come from outside, and must not find "constructor". */
function textAt(record: object | undefined, key: unknown): string | undefined {
  const found = (record as Record<string, unknown> | undefined)?.[`${key}`];
  return typeof found === "string" ? found : undefined;
}

/** Fields go in last and at once, so that braces and brackets in what a user typed stay text. */
function fill(template: string, fields: Fields): string | undefined {
  const canFill = (part: string): boolean =>
    [...part.matchAll(FIELD)].every(([, name]) => textAt(fields, name));
  const kept = template.replace(OPTIONAL_PART, (_, part: string) => (canFill(part) ? part : ""));
  return canFill(kept) ? kept.replace(FIELD, (_, name: string) => fields[name] as string) : undefined;
}

/** The wordings of one language, in order of preference. */
export class Phrasebook {
  readonly #wordings: readonly Wording[];
  /** The locale of its words. */
  readonly words: string;
  /** The locale of its numbers. */
  readonly numbers: string;

  constructor(wordings: readonly Wording[], words: string, numbers: string) {
    this.#wordings = wordings;
    this.words = words;
    this.numbers = numbers;
  }

  /** The first message under one of `keys` that the fields can fill. */
  say(keys: readonly string[], fields: Fields): string | undefined {
    for (const wording of this.#wordings) {
      for (const key of keys) {
        const template = textAt(wording, key);
        const message = template && fill(template, fields);
        if (message) return message;
      }
    }
    return undefined;
  }

  name(list: "kinds" | "sides" | "units", key: unknown): string | undefined {
    return this.#wordings.map((wording) => textAt(wording[list], key)).find(Boolean);
  }

  quote(text: string): string {
    return this.say(["quoted"], { text }) ?? `"${text}"`;
  }

  /** "a, b or c" */
  either(choices: readonly string[]): string {
    return new Intl.ListFormat(this.words, { type: "disjunction" }).format(choices);
  }
}
