import { EDGES, type Edge } from "./dimensions.ts";
import { expected, refuse, shown } from "./refusal.ts";

const MAX_TEXT = 1000;

export const FORMS = 'three sides, such as "30 x 20 x 10 cm"';

// A Latin or Cyrillic x that follows a letter is part of a word, unless a number comes next: "30cmx20cm".
const TIMES = /[×✕✖⨯*ｘ]|(?<!\p{L})[xх]|[xх](?=\s*[^\p{L}\s×*]|[LWHDBT]:?\s*\d)|(?<!\p{L})by(?!\p{L})/iu;

/** A depth or a thickness is whichever side is left. B is for breadth, and German's T for depth. */
const NAMES: Readonly<Record<Edge | "rest", RegExp>> = {
  length: /^(?:l|length|long)$/i,
  width: /^(?:w|width|wide|b|breadth)$/i,
  height: /^(?:h|height|high|tall)$/i,
  rest: /^(?:d|depth|deep|t|thick|thickness)$/i,
};

const NAME = "[LWHDBT]|length|long|width|wide|breadth|height|high|tall|depth|deep|thick|thickness";

/** "(L x W x H)", before the sides or after them. */
const LEGEND = new RegExp(
  `\\(?(?<!\\p{L})(${NAME}) ?[x×*/] ?(${NAME}) ?[x×*/] ?(${NAME})(?!\\p{L})\\)?:?`,
  "iu",
);
const BEFORE = new RegExp(`^\\(?(${NAME})\\)?[ .:=]*(?=[\\p{N}.,])`, "iu");
/** After the number or after its unit: "30L", "30 cm (L)", "30L cm". The h of "inch" is none. */
const AFTER = new RegExp(`(?<!\\p{L})\\(?(${NAME})\\)?\\.?(?![\\p{L}\\p{N}])`, "iu");
const GLUED = /(?<=\p{Ll})([LWHD])$/u;
/** Sides that their names alone set apart: "L: 30 cm, W: 20 cm, H: 10 cm". */
const NEXT_NAME = new RegExp(`[,;]? (?=(?:${NAME})[ .:=]{0,3}\\p{N})`, "iu");

/** A side as it was written, without its name. */
export interface Side {
  readonly edge: Edge;
  readonly text: string;
}

function named(part: string): [name: string | undefined, text: string] {
  const match = BEFORE.exec(part) ?? AFTER.exec(part) ?? GLUED.exec(part);
  return match
    ? [match[1], `${part.slice(0, match.index)} ${part.slice(match.index + match[0].length)}`.trim()]
    : [undefined, part];
}

/** The edge of each side. One with no name, or a depth, is the one that is left, or else that of its place. */
function edgesOf(names: readonly (string | undefined)[], text: string): Edge[] {
  const given = names.map((name) => EDGES.find((edge) => name && NAMES[edge].test(name)));
  const left = EDGES.filter((edge) => !given.includes(edge));
  const inPlace = given.every((edge, axis) => (edge ? edge === EDGES[axis] : !names[axis]));
  if (inPlace) return [...EDGES];
  if (left.length === given.filter((edge) => !edge).length && left.length < 2)
    return given.map((edge) => edge ?? (left[0] as Edge));
  const message = `${shown(text)} does not say which side is which. Give each of L, W and H once.`;
  return refuse("invalid_input", message, text, { reason: "side_names" });
}

/** The three sides of a text, in the order in which it has them. */
export function sidesOf(text: string): [Side, Side, Side] {
  if (text.length > MAX_TEXT) refuse("limit_exceeded", `The text is over ${MAX_TEXT} characters long.`, text);
  const plain = text.replace(/\s+/g, " ").trim();
  if (!plain) refuse("empty", `Enter ${FORMS}.`, text);
  const [legend, ...listed] = LEGEND.exec(plain) ?? [];
  const rest = legend ? plain.replace(legend, " ").trim() : plain;
  const split = rest.split(TIMES.test(rest) || !BEFORE.test(rest) ? TIMES : NEXT_NAME);
  const parts = split.map((part) => named(part.trim()));
  if (parts.length !== 3 || parts.some(([name, side]) => !side || (name && legend))) expected(FORMS, text);
  const edges = edgesOf(legend ? listed : parts.map(([name]) => name), text);
  return parts.map(([, side], place) => ({ edge: edges[place], text: side })) as [Side, Side, Side];
}
