import { expect, test } from "vitest";
import { UNECE } from "../catalog/unece.ts";
import { measure, unitFromCode } from "../index.ts";
import { agrees, describeCorpus, documentedExceptions, linesOf, unless } from "./corpora.ts";

const codes = UNECE.split(/\s+/).map((pair) => pair.split(":")[0]);

function table() {
  const cells = (line) =>
    [...`${line},`.matchAll(/("(?:[^"]|"")*"|[^,]*),/g)].map(([, cell]) => cell.replace(/^"|"$/g, ""));
  const rows = linesOf("unece/units-of-measure.csv").map(cells);
  return new Map(rows.map(([status, code, name, , , , factor]) => [code, { status, name, factor }]));
}

/** "4,184 x 10³ J/(kg x K)" as a number, its significant digits and a unit. */
function readFactor(text) {
  const plain = text
    .replace(/[⁻⁰¹²³⁴-⁹]+/g, (power) => `^${power.normalize("NFKC").replace("−", "-")}`)
    .replace(/\s+/g, " ")
    .replace(/10-(\d)/, "10^-$1")
    .replace(/(?<=[\d,]) (?=\d)(?!10\^)/g, "")
    .replace(/[x×] 10 /, "x 10^1 ")
    .replace(/ ?[x×] | [x×] ?/g, "*");
  const [, mantissa = "1", exponent = "0", unit] =
    /^(?:(?!10\^|1\/)(\d[\d,.]*(?:\/\d)?))?[* ]?(?:10\^(-?\d+))?[* ]*(.*)$/.exec(plain.trim());
  const [above, below = 1] = mantissa.replace(",", ".").split("/");
  const printed = above.replace(".", "").replace(/^0+|0+$/g, "").length;
  // A figure with no decimals is exact.
  const digits = above.includes(".") ? Math.max(3, Math.min(printed, 7)) : 7;
  return { value: Number(`${above}e${exponent}`) / Number(below), digits, unit: unit || "one" };
}

describeCorpus("UN/ECE Recommendation 20", () => {
  test("every code is in the recommendation, and is not deleted", () => {
    const rows = table();
    expect(codes.filter((code) => (rows.get(code)?.status ?? "X") === "X")).toEqual([]);
  });

  test("every code with a factor agrees to its own digits, or is documented", () => {
    const rows = table();
    const checked = codes.filter((code) => rows.get(code).factor);
    const failing = checked.filter((code) => {
      const { value, digits, unit } = readFactor(rows.get(code).factor);
      // The table gives the size of a degree, and counts things as plain numbers.
      const ours = unitFromCode("unece", code);
      const from = /^deg[CF]$/.test(ours.id) ? `delta_${ours.id}` : ours;
      const size = unless(() =>
        measure(1, from).toNumber(unit === "one" && ours.dimension.count ? "each" : unit),
      );
      return size === undefined || !agrees(size, value, digits);
    });
    expect(failing.sort()).toEqual(documentedExceptions("UN/ECE"));
    expect(checked.length - failing.length).toBeGreaterThanOrEqual(600);
  });
});

test("every code leads to a unit, and that unit's own code leads back to it", () => {
  for (const code of codes) {
    const unit = unitFromCode("unece", code);
    expect(unitFromCode("unece", unit.unece), code).toEqual(unit);
  }
});
