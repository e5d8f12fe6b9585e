import { pick, seeded } from "../random.ts";

export type WeightUnit = "kg" | "g" | "lb" | "oz";

/** Each unit in nanograms, by the 1959 definition of the pound. */
const NANOGRAMS: Record<WeightUnit, bigint> = {
  kg: 1_000_000_000_000n,
  g: 1_000_000_000n,
  lb: 453_592_370_000n,
  oz: 28_349_523_125n,
};

const UNITS = Object.keys(NANOGRAMS) as WeightUnit[];

export interface Input {
  readonly value: number;
  readonly from: WeightUnit;
  readonly to: WeightUnit;
  readonly text: string;
}

/** Values of two decimals up to 1,000, each from one unit to another. */
export function inputs(count: number, seed = 1959): Input[] {
  const random = seeded(seed);
  return Array.from({ length: count }, () => {
    const value = Math.ceil(random() * 100_000) / 100;
    const from = pick(random, UNITS);
    const to = pick(
      random,
      UNITS.filter((unit) => unit !== from),
    );
    // Through JSON, as an API would get it, and not as a rope of two strings.
    return { value, from, to, text: JSON.parse(`"${value} ${from}"`) as string };
  });
}

/** The double nearest to the exact total in a unit, by bigints and the engine's own reading of decimals. */
export function nearest(list: readonly Input[], unit: WeightUnit): number {
  const total = list.reduce(
    (sum, { value, from }) => sum + BigInt(Math.round(value * 100)) * NANOGRAMS[from],
    0n,
  );
  return Number(`${(total * 10n ** 58n) / NANOGRAMS[unit]}e-60`);
}
