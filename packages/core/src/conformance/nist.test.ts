import { expect, test } from "vitest";
import { measure } from "../index.ts";
import { agrees, describeCorpus, documentedExceptions, linesOf, unless } from "./corpora.ts";

/** NIST's qualifiers, as English would put them. What is left in brackets is a symbol or a remark. */
const REWORDINGS = [
  [/ \d+$/, ""],
  [/^acceleration of free fall.*/, "standard acceleration of free fall"],
  [/^acre foot \(based on U.S. survey foot\)/, "US survey acre * US survey foot"],
  [/^(chain|fathom|rod) \(based on U.S. survey foot\)/, "$1 * US survey foot / foot"],
  [/(acre|mile) \(based on U.S. survey foot\)|(foot) \(U.S. survey\)/, "US survey $1$2"],
  [/British thermal unit(IT|th)/g, "Btu_$1"],
  [/^calorie(IT|th) ?, kilogram/, "kilocalorie$1"],
  [/(kilo)?calorie(IT|th)/g, (_, kilo, which) => `${kilo ? "k" : ""}cal${which === "IT" ? "_IT" : ""}`],
  [
    /^degree (Celsius|centigrade|Fahrenheit) \(temperature interval\)/,
    (_, scale) => `${scale === "Fahrenheit" ? scale : "Celsius"} degree`,
  ],
  [/^E[MS]U of [^(]*\((\w+)\)/, "$1"],
  [/(gallon|gill|ounce) \[Canadian and U.K. (fluid )?\(Imperial\)\]/, "imperial $2$1"],
  [/^ounce \(U.S. fluid\)/, "US fluid ounce"],
  [/^(ounce|pound) \(troy or apothecary\)/, "troy $1"],
  [/^(pint|quart) \(U.S. dry\)/, "dry $1"],
  [/^(minute|second) \(angle\)/, "arc$1"],
  [/^mil \(angle\)/, "angular mil"],
  [/^(\w+) \((sidereal|tropical|boiler|electric|metric|water|printer's|EC|long|short)\b[^)]*\)/, "$2 $1"],
  [/^year \(365 days\)/, "common year"],
  [/^rad \(absorbed dose\)/, "absorbed rad"],
  [/^gal \(Gal\)/, "galileo"],
  [/^(atmosphere|ton|carat|mile), (\w+),?/, "$2 $1"],
  [/^reciprocal pascal second.*/, "per pascal second"],
  [/, conventional/, ""],
  [/ to the fourth power/, "^4"],
  [/ ?\[.*\]| ?\([^)]*\)(-1)?/g, ""],
];

const plainName = (name) => REWORDINGS.reduce((text, [from, to]) => text.replace(from, to), name).trim();

/** A row for a unit at some temperature, or a mean, must not pass for the plain unit of that name. */
const isVariant = (name) => /\((mean|[\d.]+ [CF])\)/.test(name) && !name.startsWith("perm");

function target(name, from) {
  return from.includes("interval") && name.startsWith("degree Celsius") ? "Celsius degree" : plainName(name);
}

describeCorpus("NIST SP 811, appendix B.8", () => {
  test("every row agrees to its own digits, or is documented", () => {
    const rows = linesOf("nist/b8-factors.tsv")
      .slice(1)
      .map((line) => line.split("\t"));
    const failing = rows.filter(([from, to, factor]) => {
      const ours = isVariant(from)
        ? undefined
        : unless(() => measure(1, plainName(from)).toNumber(target(to, from)));
      // NIST prints seven digits, and drops zeros at the end where it knows fewer.
      const digits = Math.max(6, factor.replace(/e.*|\./g, "").replace(/^0+|0+$/g, "").length);
      return ours === undefined || !agrees(ours, Number(factor), digits);
    });
    const names = new Set(failing.map(([from]) => from.replace(/ \d+$/, "")));
    expect([...names].sort()).toEqual(documentedExceptions("NIST"));
    expect(rows.length - failing.length).toBeGreaterThanOrEqual(400);
  });
});
