import type { Weight } from "@measurand/core";
import { listOf } from "../input/fields.ts";
import { within } from "../input/refusal.ts";
import { Box } from "../model/box.ts";
import type { ContainerOptions } from "../model/container.ts";
import { instanceOf } from "../model/entity.ts";
import { Item, type ItemOptions } from "../model/item.ts";
import { Package, type PackageOptions } from "../model/package.ts";
import { Pallet } from "../model/pallet.ts";
import { Structure } from "../model/structure.ts";
import { fullest } from "./fullest.ts";
import { countOf } from "./lots.ts";
import { lowest } from "./lowest.ts";
import { createManifest, type Manifest } from "./manifest.ts";
import {
  bounded,
  type PackOptions,
  type PalletizeOptions,
  readCargo,
  readSettings,
  type Settings,
} from "./options.ts";
import { type Loaded, placePlan } from "./placements.ts";
import { createFitter, fillBudget, planFor } from "./plan.ts";
import type { Bin } from "./shape.ts";
import type { Stowage } from "./stow.ts";

export interface PackResult {
  /** From the fullest down. */
  readonly packages: Package[];
  /** What no box holds even alone, in the order given. */
  readonly unpacked: Item[];
}

export interface FillResult {
  /** Empty if nothing fits. */
  readonly package: Package;
  /** What was left out, in the order given. */
  readonly unpacked: Item[];
}

export interface PalletizeResult {
  /** From the fullest down. */
  readonly structures: Structure[];
  /** What the pallet does not hold even alone, in the order given. */
  readonly unpacked: Package[];
}

/** The smallest box is that of the least outer volume, and of equals the lightest. */
function planBoxes({ bins, lots }: Manifest, boxes: readonly Box[], effort: number): Stowage[] {
  const weight = (bin: Bin): Weight => (boxes[bin.index] as Box).weight;
  const volumes = boxes.map(({ volume }) => volume?.toNumber("m3") ?? 0);
  const bulk = (bin: Bin): number => volumes[bin.index] ?? 0;
  const bySize = bins.toSorted((a, b) => bulk(a) - bulk(b) || weight(a).compare(weight(b)));
  return planFor(createFitter(bySize, lots, effort), lots, bulk, effort);
}

function planPallets({ bins, lots, grid }: Manifest, effort: number): Stowage[] {
  const fitter = createFitter(bins, lots, effort);
  const plan = planFor(fitter, lots, () => 1, effort);
  const lowered = new Map([...new Set(plan)].map((each) => [each, lowest(fitter, each, grid.step)]));
  return plan.map((each) => lowered.get(each) ?? each);
}

function packageOf({ contents: items, ...rest }: Loaded<Item, Box>, { voidFillDensity }: Settings): Package {
  return new Package({ ...rest, items, voidFillDensity });
}

/** Packs the items into the fewest boxes that it finds, then the smallest. Each box may be used any number of times. */
export function pack(
  items: Iterable<Item | ItemOptions>,
  boxes: Iterable<Box | ContainerOptions>,
  options: PackOptions = {},
): PackResult {
  const settings = readSettings(options, "box");
  const cargo = readCargo("items", items, instanceOf(Item));
  const containers = within("boxes", () => listOf(bounded(instanceOf(Box)))(boxes));
  const manifest = createManifest(cargo, containers, settings.support);
  const plan = planBoxes(manifest, containers, settings.effort);
  const { loads, unpacked } = placePlan(plan, manifest.grid, cargo, containers);
  return { packages: loads.map((load) => packageOf(load, settings)), unpacked };
}

/** Fills one box with the greatest volume of items that it finds. */
export function fill(
  box: Box | ContainerOptions,
  items: Iterable<Item | ItemOptions>,
  options: PackOptions = {},
): FillResult {
  const settings = readSettings(options, "box");
  const cargo = readCargo("items", items, instanceOf(Item));
  const containers = [within("box", () => bounded(instanceOf(Box))(box))];
  const { bins, lots, grid } = createManifest(cargo, containers, settings.support);
  const budget = settings.effort * fillBudget(countOf(lots));
  const { loads, unpacked } = placePlan([fullest(bins[0] as Bin, lots, budget)], grid, cargo, containers);
  return { package: packageOf(loads[0] as Loaded<Item, Box>, settings), unpacked };
}

/** Stacks the packages on the fewest pallets that it finds, each as low as it finds. */
export function palletize(
  packages: Iterable<Package | PackageOptions>,
  pallet: Pallet | ContainerOptions,
  options: PalletizeOptions = {},
): PalletizeResult {
  const { support, effort } = readSettings(options, "pallet");
  const cargo = readCargo("packages", packages, instanceOf(Package));
  const containers = [within("pallet", () => bounded(instanceOf(Pallet))(pallet))];
  const manifest = createManifest(cargo, containers, support);
  const { loads, unpacked } = placePlan(planPallets(manifest, effort), manifest.grid, cargo, containers);
  return {
    structures: loads.map(({ contents, ...rest }) => new Structure({ ...rest, packages: contents })),
    unpacked,
  };
}
