import { readFileSync } from "node:fs";
import { join } from "node:path";
import { XMLParser } from "fast-xml-parser";

const folder = process.env.MEASURAND_CORPORA;

export const hasCorpora = !!folder;

/** For the title of a suite that needs the outside data. */
export const note = hasCorpora ? "" : " (skipped: MEASURAND_CORPORA is not set)";

export function readCorpus(name: string) {
  return new XMLParser({
    ignoreAttributes: false,
    attributeNamePrefix: "@",
    parseTagValue: false,
    htmlEntities: true,
    stopNodes: ["*.printSymbol"],
    isArray: (tag, _path, _leaf, isAttribute) => !isAttribute && ["name", "case"].includes(tag),
  }).parse(readFileSync(join(folder ?? "", "ucum", name), "utf8"));
}
