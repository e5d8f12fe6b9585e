import { type Fraction, type Measurement, measure, Ratio } from "@measurand/core";
import { fail, quote } from "../error.ts";
import { pi } from "../number/fraction.ts";
import { type Basis, CODATA, type Row } from "./codata.ts";
import { type Constant, defineConstant } from "./define.ts";

type Rows = typeof CODATA;

interface KindByUnit {
  one: "Ratio";
  kg: "Weight";
  m: "Length";
  m2: "Area";
  s: "Duration";
  K: "Temperature";
  "m/s": "Speed";
  "m/s2": "Acceleration";
  Hz: "Frequency";
  Pa: "Pressure";
  J: "Energy";
  C: "Charge";
  ohm: "Resistance";
}

type ValueIn<Unit> = Unit extends keyof KindByUnit ? Measurement<KindByUnit[Unit]> : Measurement;

type Words<Text> = Text extends `${infer First} ${infer Rest}` ? First | Words<Rest> : Text;

export type Constants = { readonly [Name in keyof Rows]: ValueIn<Rows[Name]["unit"]> };

/** The name or a symbol of a bundled constant. */
export type ConstantName = keyof Rows | Words<Rows[keyof Rows]["symbols"]> | (string & {});

const names = (): (keyof Rows)[] => Object.keys(CODATA) as (keyof Rows)[];

const number = (text: string): Fraction => Ratio(text, "one").value;

function basis(): Basis {
  const k = number(CODATA.boltzmann.value);
  return {
    pi: pi(),
    c: number(CODATA.speedOfLight.value),
    h: number(CODATA.planck.value),
    e: number(CODATA.elementaryCharge.value),
    k,
    avogadro: number(CODATA.avogadro.value),
    gasVolume: k.mul(number("273.15")).div(number(CODATA.standardAtmosphere.value)),
    wavelengthPeak: number("4.965114231744276303698759131322893944055584986797250972814446"),
    frequencyPeak: number("2.821439372122078893403191330294485195345881744073114092279858"),
  };
}

function symbolsOf(name: keyof Rows): string[] {
  const symbols = CODATA[name].symbols.split(" ");
  return [...new Set([...symbols, ...symbols.map((symbol) => symbol.replace(/_(?=.$)/, ""))])];
}

const built = new Map<keyof Rows, Constant>();

/** Each is built when first asked for, so that importing the package costs nothing. */
function constantNamed(name: keyof Rows): Constant {
  const { description, unit, value, uncertainty }: Row = CODATA[name];
  const constant =
    built.get(name) ??
    defineConstant({
      name,
      symbols: symbolsOf(name),
      description,
      value: measure(typeof value === "string" ? value : value(basis()), unit),
      uncertainty,
    });
  built.set(name, constant);
  return constant;
}

let spellings: Map<string, keyof Rows> | undefined;

function nameBySpelling(): Map<string, keyof Rows> {
  spellings ??= new Map(
    names().flatMap((name) => [name, ...symbolsOf(name)].map((each) => [each, name] as const)),
  );
  return spellings;
}

/** Compatibility forms count as the plain letter: ℏ as ħ, and ε₀ as ε0. */
export const isConstantName = (spelling: string): boolean => nameBySpelling().has(spelling.normalize("NFKC"));

/** The CODATA 2022 values, as ordinary measurements. `describeConstant` gives their uncertainties. */
export const constants: Constants = /* @__PURE__ */ (() => {
  const getters = names().map((name) => [name, { enumerable: true, get: () => constantNamed(name).value }]);
  return Object.freeze(Object.defineProperties({}, Object.fromEntries(getters))) as Constants;
})();

/** A bundled constant with its uncertainty, by its name (`"gravitation"`) or a symbol (`"G"`). */
export function describeConstant<Name extends ConstantName>(
  name: Name,
): Constant<Name extends keyof Constants ? Constants[Name] : Measurement>;
export function describeConstant(name: string): Constant {
  if (typeof name !== "string")
    fail("invalid_input", `Expected a constant's name, not ${quote(name)}.`, name);
  const known = nameBySpelling().get(name.normalize("NFKC"));
  if (known) return constantNamed(known);
  const fold = (text: string): string => text.toLowerCase().replace(/constant$|[ _-]/g, "");
  const wanted = fold(name);
  const near = [...nameBySpelling().keys()]
    .filter(
      (each) =>
        fold(each) === wanted || (wanted.length > 3 && each.length > 3 && overlaps(fold(each), wanted)),
    )
    .slice(0, 3);
  const hint = near.length ? ` Did you mean ${near.map(quote).join(" or ")}?` : "";
  return fail("invalid_input", `Unknown constant ${quote(name)}.${hint}`, name, near);
}

const overlaps = (a: string, b: string): boolean => a.includes(b) || b.includes(a);
