import { isMeasurement, type Measurement, measure, type Unit } from "@measurand/core";
import { cached, once } from "../cache.ts";
import { allPrefixes } from "../codes/definitions.ts";
import { meaningOf } from "../codes/meaning.ts";
import { findSimpleUnit } from "../codes/simple-unit.ts";
import { codeOf, raise, type Term } from "../codes/terms.ts";
import { fail, shown, unlessRefused } from "../refusal.ts";
import { CORE_IDS, DATA_STEMS, NEWER_PREFIXES, ROUNDED, SI_STEMS, SPELLED_OUT } from "./core-units.ts";
import { OWN, splitId, termsOfOwnId } from "./ids.ts";
import { unitOf } from "./units.ts";

const codeById = once(() => {
  const codes = new Map(Object.entries({ ...SPELLED_OUT, ...ROUNDED }));
  for (const [code, id] of Object.entries(CORE_IDS).reverse()) codes.set(id, code);
  // `[Cal]` is the kilocalorie of food labels alone.
  return codes.set("kcal", "kcal");
});

/** `kWh` is `kW.h`. Where UCUM cannot attach the prefix, it is a factor: `mtorr`, `Qm`. */
function prefixedCode(id: string): string | undefined {
  for (const stem of [...SI_STEMS, ...DATA_STEMS, "Da", "parsec"].filter((each) => id.endsWith(each))) {
    const prefix = id.slice(0, -stem.length);
    const code = codeById().get(stem) as string;
    if (Object.hasOwn(NEWER_PREFIXES, prefix)) return `${NEWER_PREFIXES[prefix]}.${code}`;
    const known = allPrefixes().find((each) => each.code === prefix);
    if (!known) continue;
    const metric = findSimpleUnit(code.replace(/[./].*/, ""))?.atom.metric;
    return metric ? prefix + code : `10*${Math.round(Math.log10(known.value))}.${code}`;
  }
  return undefined;
}

function termsOfPart(id: string, inCompound: boolean): readonly Term[] | undefined {
  const [, count, rest] = /^(10+)(.+)$/.exec(id) ?? [];
  if (count && rest) {
    const terms = termsOfPart(rest, true);
    return terms && [[BigInt(count), 1], ...terms];
  }
  // Inside a compound, core reads a degree as a difference.
  const code = codeById().get(inCompound && /^deg[CF]$/.test(id) ? `delta_${id}` : id) ?? prefixedCode(id);
  return code ? meaningOf(code).terms : termsOfOwnId(id);
}

function noCode({ id, symbol }: Unit): never {
  return fail("unknown_unit", `${symbol} has no UCUM code. Convert it to a unit that has one.`, id);
}

/** The unit as UCUM sizes it: each part whose factor UCUM rounds gives way to UCUM's own. */
function asUcumSizesIt(unit: Unit): Measurement {
  return splitId(unit.id).reduce(
    (size: Measurement, [id, power]) => {
      const stem = Object.keys(ROUNDED).find((each) => id.endsWith(each));
      if (!stem) return size;
      const theirs = measure(1, unitOf(meaningOf(ROUNDED[stem] as string)));
      return size.multiply(theirs.divide(measure(1, stem)).pow(power).value);
    },
    measure(1, unit),
  );
}

const codeOfUnit = cached((unit: Unit): string => {
  const parts = splitId(unit.id);
  const inCompound = parts.length > 1 || parts[0]?.[1] !== 1;
  const code =
    codeById().get(unit.id) ??
    codeOf(parts.flatMap(([id, power]) => raise(termsOfPart(id, inCompound) ?? noCode(unit), power)));
  // `ucum:Cel` is what is left of `mCel` in base units, and core does not know it for °C.
  if (!inCompound && unit.id === OWN + code) return code;
  // A kind of the user's own may give a familiar id another meaning, and arithmetic may square a decibel.
  const same = unlessRefused(() => measure(1, unitOf(meaningOf(code))).equals(asUcumSizesIt(unit)));
  return same ? code : noCode(unit);
});

/**
 * The UCUM code of a measurement's unit: `"[lb_av]"` for pounds. The value in that code is the same quantity,
 * though UCUM rounds the factor of a few units, such as `mm[Hg]`. Throws `unknown_unit` where UCUM has no such code.
 */
export function toUcum(measurement: Measurement | Unit): string {
  if (isMeasurement(measurement)) return codeOfUnit(measurement.unit);
  if (typeof measurement !== "object" || typeof measurement?.id !== "string")
    fail("invalid_input", `Expected a measurement or a unit, not ${shown(measurement)}.`, measurement);
  return codeOfUnit(measure(1, measurement).unit);
}
