/** Characters that keyboards, phones and word processors put in place of a plain one. */
const LOOK_ALIKES: readonly (readonly [RegExp, string])[] = [
  [/\p{Cf}|\p{Variation_Selector}/gu, ""],
  [/[\p{Pd}−➖]/gu, "-"],
  [/[‘’‛′ʹʼ´`]/g, "'"],
  [/[“”„‟″ʺ]|''/g, '"'],
  [/[º˚∘ᵒ]|⁰(?= ?[CF])/g, "°"],
  [/[⁄∕]/g, "/"],
  [/[⋅∙•]/g, "·"],
  [/∆/g, "Δ"],
  [/٪/g, "%"],
  [/٬/g, "_"],
  // "1¹/₂" and "2½" keep their whole part apart; "m²" and "10³" keep their power.
  [/(?<=\p{Nd})(?=[¼-¾⅐-⅞↉]|[⁰¹²³⁴-⁹]{1,9}\/[₀-₉])/gu, " "],
  [/(?<![⁺⁻⁰¹²³⁴-⁹])(?=[⁺⁻⁰¹²³⁴-⁹])(?![⁰¹²³⁴-⁹]{1,9}\/[₀-₉])/g, "^"],
  // Any other numeral would run into its neighbours: "1①" is not 11, nor "½2" 1/22. "H₂O" is fine.
  [
    /(?<=[¼-¾⅐-⅞↉⁰¹²³⁴-⁹₀-₉])(?=\p{Nd})|(?![⁰¹²³⁴-⁹₀-₉¼-¾⅐-⅞↉])\p{No}|(?<![/₀-₉])[₀-₉](?!O)|(?<!\p{L})₂O/gu,
    "\ufffd",
  ],
];

const DIGIT = /\p{Nd}/u;

/** Unicode keeps each script's digits in a run that starts at zero. */
function digitValue(digit: string): string {
  const code = digit.codePointAt(0) ?? 0;
  let first = code;
  while (DIGIT.test(String.fromCodePoint(first - 1))) first--;
  return `${(code - first) % 10}`;
}

/** Text with ASCII digits, signs and quotes, single spaces and no invisible marks. */
export function normalize(text: string): string {
  if (/[^ -_a-~]|''/.test(text)) {
    for (const [pattern, plain] of LOOK_ALIKES) text = text.replace(pattern, plain);
    text = text
      .normalize("NFKC")
      .replace(/(?![0-9])\p{Nd}/gu, digitValue)
      .replace(/−/g, "-")
      .replace(/[⁄∕]/g, "/");
  }
  return text.replace(/\s{2,}|[^\S ]/g, " ").trim();
}

/** The form in which a spelling is looked up: "fl. oz." is "fl oz", and "metres" is "meters". */
export function spellingKey(spelling: string): string {
  if (/^[a-zA-Z]{1,4}$/.test(spelling) && spelling !== "deka") return spelling;
  return normalize(spelling)
    .replace(/(?<=[^ _.-])(?:[ _.]|-(?=\D))+(?=[^ _.-])/g, " ")
    .replace(/\.$/, "")
    .replace(/° /g, "°")
    .replace(/(met|lit)(r)(e)/gi, "$1$3$2")
    .replace(/(gram)me/gi, "$1")
    .replace(/deka/gi, "deca")
    .trim();
}
