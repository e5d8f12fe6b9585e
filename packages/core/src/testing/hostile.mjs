/** Pieces that the reader gives a meaning to, and some that JavaScript does. */
// biome-ignore format: a list
const PIECES = [
  "0", "1", "2", "5", "12", "100", "999", "1000", "00", ".", ",", "'", '"', " ", " ", " ", "-", "+", "/", ":", "e", "E", "e-",
  "^", "**", "*", "·", "×", "x", "(", ")", "_", "%", "#", "°", "½", "²", "⁻", "₂", "٣", "٫", "−", "’", "″", "\u200b", "\u00a0",
  "\ud83d", "\0", "\n", "kg", "g", "lb", "oz", "m", "M", "cm", "ft", "in", "s", "h", "min", "l", "ML", "gal", "fl", "K", "C",
  "degC", "mpg", "100km", "Q", "q", "rev", "one", "each", "H2O", "per", "sq", "cubic", "squared", "and", "to", "кг", "e999",
  "constructor", "__proto__", "toString", "Infinity", "NaN",
];

/** Text that is nearly a measurement, from a function that gives whole numbers below a bound. */
export function nearlyValid(below) {
  const piece = () => PIECES[below(PIECES.length)];
  const opening = below(4) ? `${below(200) / [1, 4, 10][below(3)]}${below(2) ? " " : ""}` : "";
  return opening + Array.from({ length: 1 + below(below(4) ? 3 : 9) }, piece).join("");
}

export const LOCALES = [undefined, undefined, undefined, "en-GB", "de", "fr", "ar-EG", "ja"];
