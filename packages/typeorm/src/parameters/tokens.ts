/** A piece of SQL, as far as it matters for finding what a parameter is compared with. */
export interface Token {
  readonly type: "parameter" | "name" | "other";
  /** As it was written. */
  readonly text: string;
  /** For a name: without its quotes. For a parameter: its key. */
  readonly name: string;
  /** In capitals, for a keyword or a sign. A quoted name has none. */
  readonly word: string;
  readonly start: number;
}

const TOKEN = new RegExp(
  [
    /(--[^\n]*|\/\*[\s\S]*?\*\/)/,
    /"((?:[^"]|"")*)"|`((?:[^`]|``)*)`/,
    /(?<!:):(?:\.\.\.)?([\w.]+)/,
    /([\p{L}_][\p{L}\p{N}_$]*)/u,
    /'(?:[^']|'')*'|\d[\d.]*|<=>|[<>!]=|<>|::|\S/,
  ]
    .map(({ source }) => source)
    .join("|"),
  "gu",
);

export function tokensOf(sql: string): Token[] {
  return [...sql.matchAll(TOKEN)].flatMap(
    ({ 0: text, 1: comment, 2: double, 3: back, 4: key, 5: bare, index }) => {
      if (comment) return [];
      const quoted = double?.replaceAll('""', '"') ?? back?.replaceAll("``", "`");
      const type = key ? "parameter" : quoted !== undefined || bare ? "name" : "other";
      const word = quoted !== undefined || key ? "" : text.toUpperCase();
      return { type, text, name: key ?? quoted ?? bare ?? "", word, start: index };
    },
  );
}

/** Each token that ends the operand of a comparison, on either side. */
const BOUNDARIES = new Set(
  (
    "AND OR NOT XOR WHERE ON HAVING WHEN THEN ELSE END SELECT DISTINCT FROM AS BY BETWEEN SET RETURNING , ; " +
    "ORDER GROUP LIMIT OFFSET FOR UNION JOIN LEFT INNER ASC DESC"
  ).split(" "),
);

const RELATIONS = new Set(["=", "<>", "!=", "<=>", "<", "<=", ">", ">="]);

/** Functions that give one of their arguments. */
export const CHOOSING = ["COALESCE", "IFNULL", "GREATEST", "LEAST"];

const ARITHMETIC = new Set(["+", "-", "*", "/"]);

/** The position of the first boundary or unmatched bracket, from `from` on, going by `step`. */
function boundaryFrom(tokens: readonly Token[], from: number, step: 1 | -1): number {
  let depth = 0;
  for (let n = from; ; n += step) {
    const word = tokens[n]?.word;
    if (word === undefined || (!depth && BOUNDARIES.has(word))) return n;
    if (word === "(" || word === ")") depth += (word === "(" ? 1 : -1) * step;
    if (depth < 0) return n;
  }
}

/** The position of the unmatched bracket that is nearest to `from`, going by `step`. */
function bracketFrom(tokens: readonly Token[], from: number, step: 1 | -1): number {
  let n = boundaryFrom(tokens, from, step);
  while (tokens[n] && tokens[n]?.word !== (step > 0 ? ")" : "(")) n = boundaryFrom(tokens, n + step, step);
  return n;
}

/** Whether the `=` at a position is that of an UPDATE's SET. */
function assigns(tokens: readonly Token[], position: number): boolean {
  let n = boundaryFrom(tokens, position, -1);
  while (tokens[n]?.word === ",") n = boundaryFrom(tokens, n - 1, -1);
  return tokens[n]?.word === "SET";
}

export interface Comparison {
  /** The other side; or the whole condition, if the parameter is a term of a calculation. */
  readonly operand: readonly Token[];
  /** `"IN"`, `"ANY"`, `"BETWEEN"` or a sign; empty for such a term. */
  readonly relation: string;
}

/** What the tokens from `first` to `last`, a parameter with any casts around it, are compared with. */
export function comparisonAt(tokens: readonly Token[], first: number, last = first): Comparison | undefined {
  const word = (n: number): string => tokens[n]?.word ?? "";
  const endingBefore = (keyword: number, relation = word(keyword)): Comparison => {
    const end = word(keyword - 1) === "NOT" ? keyword - 1 : keyword;
    return { operand: tokens.slice(boundaryFrom(tokens, end - 1, -1) + 1, end), relation };
  };
  const [before, after] = [word(first - 1), word(last + 1)];

  if (ARITHMETIC.has(before) || ARITHMETIC.has(after)) {
    const operand = tokens.slice(boundaryFrom(tokens, first - 1, -1) + 1, boundaryFrom(tokens, last + 1, 1));
    return { operand, relation: "" };
  }
  if (RELATIONS.has(before)) return assigns(tokens, first - 1) ? undefined : endingBefore(first - 1);
  // As in `:w BETWEEN p.least AND p.most`.
  if (RELATIONS.has(after) || after === "BETWEEN")
    return { operand: tokens.slice(last + 2, boundaryFrom(tokens, last + 2, 1)), relation: after };
  if (before === "BETWEEN") return endingBefore(first - 1);
  const lower = before === "AND" ? boundaryFrom(tokens, first - 2, -1) : -1;
  if (word(lower) === "BETWEEN") return endingBefore(lower);
  if (before !== "(" && before !== ",") return undefined;

  const open = bracketFrom(tokens, first - 1, -1);
  const caller = word(open - 1);
  if (caller === "IN") return endingBefore(open - 1);
  if (caller === "ANY" || caller === "ALL") return endingBefore(open - 2, "ANY");
  const close = bracketFrom(tokens, last + 1, 1);
  if (caller === "CAST") return comparisonAt(tokens, open - 1, close);
  if (CHOOSING.includes(caller)) {
    const { operand = [], relation = "" } = comparisonAt(tokens, open - 1, close) ?? {};
    return {
      operand: [...tokens.slice(open, close + 1), ...operand],
      relation,
    };
  }
  const bracketed = open === first - 1 && close === last + 1;
  const isCall = tokens[open - 1]?.type === "name" && !BOUNDARIES.has(caller);
  return bracketed && !isCall ? comparisonAt(tokens, open, close) : undefined;
}
