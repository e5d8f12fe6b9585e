import fc from "fast-check";
import { Duration, defineKind, Length, measure, searchUnits, Volume, Weight } from "../index.ts";

// Units for property tests that no catalogue row lists: compounds, and those of definitions.

const Stock = defineKind({
  name: "Stock",
  base: "box",
  units: {
    box: { prefixes: "si" },
    box2: { equals: "7/3 box" },
    crate: { equals: "12 box", symbol: "ящ" },
  },
  rules: ["1 pallet = 40 crate"],
});

export const OWN_KINDS = [
  Stock,
  defineKind({ name: "Money", base: "USD", rules: ["1 EUR = 1.08 USD", "150 JPY = 1 USD"] }),
  defineKind({
    name: "Throughput",
    base: "box/h",
    kinds: [Stock],
    units: { line: { equals: "3 pallet/d" } },
  }),
  Weight.extend({ units: { sack: { equals: "25 kg" }, sack3: { equals: "1/3 lb" } } }),
  Length.extend({ units: { smoot: { equals: "67 in", prefixes: "si" } } }),
  Volume.extend({ units: { keg: { equals: "58.67 l" } } }),
  Duration.extend({ units: { shift: { equals: "7.5 h" } } }),
];

/** The options with which `parse` and `measure` know them all. */
export const kinds = { kinds: OWN_KINDS };

const OWN_IDS = "box kbox box2 crate pallet USD EUR line sack sack3 smoot msmoot keg shift".split(" ");

/** A scale with a zero of its own has no products, and a reciprocal unit no sums. */
const LISTED = searchUnits(/./).filter(
  (unit) => !["degC", "degF"].includes(unit.id) && measure(1, unit).kind !== "FuelEconomy",
);

const ALL = [...LISTED, ...OWN_IDS.map((id) => measure(1, id, kinds).unit)];

const signature = ({ dimension }) => Object.entries(dimension).sort().join();

const simple = fc.oneof(fc.constantFrom(...LISTED), fc.constantFrom(...ALL.slice(LISTED.length)));

const terms = fc.array(fc.tuple(simple, fc.constantFrom(1, 1, 1, -1, -1, 2, -2, 3)), {
  minLength: 1,
  maxLength: 3,
});

const compound = (list) =>
  measure(1, list.map(([unit, power]) => `(${unit.id})^${power}`).join("*"), kinds).unit;

/** A product of up to three units, bundled or not. */
export const anyUnit = terms.map(compound);

/** `count` compounds of one dimension: each part gives way to another unit that measures the same. */
export const likeUnits = (count) =>
  terms.chain((list) => {
    const swapped = list.map(([unit, power]) =>
      fc
        .constantFrom(...ALL.filter((each) => signature(each) === signature(unit)))
        .map((each) => [each, power]),
    );
    return fc.array(fc.tuple(...swapped).map(compound), { minLength: count, maxLength: count });
  });
