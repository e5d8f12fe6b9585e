import { quantity } from "../measurement/quantity.ts";
import { toDouble } from "../number/nearest.ts";
import { multiply } from "../number/rational.ts";
import { areWeightAndVolume, asWater, isWeight } from "../prose/neighbours.ts";
import { malformed } from "../read/digits.ts";
import { areAlike } from "../read/per-amount.ts";
import type { Amount } from "../unit/unit.ts";
import { isRange, repeated } from "./combine.ts";
import { inDoubt, type Piece } from "./pieces.ts";
import { setsApart } from "./words.ts";

/** From popcorn to salt, in kilograms a litre. Between metric units it is narrower, since "250 mg/5 ml" is a strength. */
const DENSITIES = { cooks: [0.02, 5], metric: [0.3, 3] } as const;

const magnitudeOf = (amount: Amount): number => toDouble(multiply(asWater(amount).exact, amount.unit.factor));

/** Whether two amounts could be the same one: alike, or a weight and a volume of something that exists. */
function agree(a: Amount, b: Amount): boolean {
  if (a.unit.signature === b.unit.signature)
    return a.unit.offset || b.unit.offset
      ? areAlike(quantity(a).toBase(), quantity(b).toBase())
      : areAlike(a, b);
  if (!areWeightAndVolume(a.unit, b.unit)) return false;
  const density = (magnitudeOf(a) / magnitudeOf(b)) ** (isWeight(a.unit) ? 1 : -1);
  const [least, most] = [a, b].every(({ unit }) => unit.system === "metric")
    ? DENSITIES.metric
    : DENSITIES.cooks;
  return density >= least && density <= most;
}

/** Beside a multipack, a statement restates each of its parts or all of them: "6 x 12 oz (355 ml)", "500 g (4 x 125 g)". */
function asWhole(statement: Piece, pack: Piece | undefined, label: string): Piece {
  if (!pack?.count || !pack.each || statement.count) return statement;
  const [ofEach, ofAll] = [pack.each, pack.min].map((amount) =>
    Math.abs(Math.log(magnitudeOf(statement.min) / magnitudeOf(amount))),
  ) as [number, number];
  if (Math.min(ofEach, ofAll) > Math.log(1.5)) inDoubt(label, "the size of each or of all");
  return ofEach < ofAll ? repeated(statement, pack.count) : statement;
}

/** The statements of a label, each as the whole amount. They are refused unless they all say the same. */
export function agreeing(statements: readonly Piece[], label: string): [Piece, ...Piece[]] {
  const pack = statements.find(({ count }) => count);
  const sizes = statements.filter(({ role }) => role === "size").length;
  if (sizes && sizes < statements.length) inDoubt(label, "the size of each or of all");
  const [first, ...others] = statements.map((each) => asWhole(each, pack, label)) as [Piece, ...Piece[]];
  for (const other of others) {
    const { link } = other.joint;
    const holds = isRange(other)
      ? isRange(first) && agree(first.min, other.min) && agree(first.max, other.max)
      : agree(first.min, other.min) || agree(first.max, other.min);
    if (!holds || !(setsApart(link) || link === "/" || link === "or"))
      malformed(label, "gives amounts that are not the same one", "disagreeing");
  }
  return [first.count ? first : { ...first, count: pack?.count, each: pack?.each }, ...others];
}
