import type { Fitter } from "./fitter.ts";
import type { Exact } from "./grid.ts";
import { byVolume, total } from "./lots.ts";
import type { Bin } from "./shape.ts";
import type { Stowage } from "./stow.ts";

const ATTEMPTS = 6;

const topOf = ({ stowed }: Stowage): number =>
  stowed.reduce((top, { z, turn }) => Math.max(top, z + turn.height), 0);

function cut(bin: Bin, height: number, { n, d }: Exact): Bin {
  const { sides, room } = bin;
  const top = { value: { n: BigInt(height) * n, d }, low: height, high: height };
  return {
    ...bin,
    sides: [sides[0], sides[1], top],
    room: [room[0], room[1], height],
    volume: room[0] * room[1] * height,
  };
}

/** The same load, stacked as low as is found by halving its height. A low pallet is steadier, and denser freight. */
export function lowest(fitter: Fitter, stowage: Stowage, step: Exact): Stowage {
  const { bin, lots } = stowage;
  const [length, width] = bin.room;
  let best = stowage;
  let tooLow = Math.ceil(total(lots, byVolume) / (length * width)) - 1;
  for (const { article } of lots)
    tooLow = Math.max(tooLow, Math.min(...article.shape.fit(bin).turns.map(({ height }) => height)) - 1);

  for (let attempt = 0; attempt < ATTEMPTS && topOf(best) - tooLow > 1; attempt++) {
    // The bound itself is often met, by one even layer, so it is tried first.
    const height = attempt ? Math.floor((tooLow + topOf(best)) / 2) : Math.max(1, tooLow + 1);
    const lower = fitter.into(cut(bin, height, step), lots);
    if (lower) best = { ...lower, bin };
    else tooLow = height;
  }
  return best;
}
