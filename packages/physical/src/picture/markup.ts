/** A point of the picture. */
export type Point = readonly [x: number, y: number];

// biome-ignore lint/suspicious/noControlCharactersInRegex: XML has no way to write these
const UNWRITABLE = /[\x00-\x08\x0b\x0c\x0e-\x1f\ufffe\uffff]|\p{Surrogate}/gu;

export function escaped(text: string): string {
  return text.replace(UNWRITABLE, "\ufffd").replace(/[&<>"']/g, (mark) => `&#${mark.charCodeAt(0)};`);
}

export const rounded = (value: number): number => Math.round(value * 100) / 100;

/** Attributes are escaped here. `content` is markup, so text must go through `escaped` first. */
export function element(name: string, attributes: Record<string, string | number>, content = ""): string {
  const written = Object.entries(attributes)
    .map(([key, value]) => ` ${key}="${typeof value === "number" ? rounded(value) : escaped(value)}"`)
    .join("");
  return content ? `<${name}${written}>${content}</${name}>` : `<${name}${written}/>`;
}

export const line = (points: readonly Point[]): string =>
  `M${points.map(([x, y]) => `${rounded(x)} ${rounded(y)}`).join("L")}`;

export const outline = (points: readonly Point[]): string => `${line(points)}Z`;

/** About how wide a text is, in ems. East Asian characters and emoji are twice as wide as others. */
function widthOf(text: string): number {
  return [...text].reduce(
    (sum, letter) => sum + (letter >= "\u2e80" ? 1.1 : /[\p{Lu}mw@%]/u.test(letter) ? 0.74 : 0.58),
    0,
  );
}

/** Cut, with an ellipsis, to about so many ems. */
export function shortened(text: string, ems: number): string {
  const letters = [...text.slice(0, 400)];
  if (widthOf(letters.join("")) <= ems) return text;
  while (letters.length > 1 && widthOf(letters.join("")) + 1 > ems) letters.pop();
  return `${letters.join("").trimEnd()}…`;
}
