import { Length, type Weight } from "@measurand/core";
import { totalWeight } from "../input/amounts.ts";
import { type Cost, totalCost } from "../input/cost.ts";
import type { Dimensions } from "../input/dimensions.ts";
import { listOf } from "../input/fields.ts";
import { type FreightClass, freightClassOf } from "../shipping/freight-class.ts";
import type { ContainerJson, ContainerOptions } from "./container.ts";
import { type EntityJson, fieldsOf, instanceOf } from "./entity.ts";
import { containerOf, Load, type LoadOptions, without } from "./load.ts";
import { Package, type PackageJson, type PackageOptions } from "./package.ts";
import { Pallet } from "./pallet.ts";
import { type Placement, type PlacementJson, placementJson, placementsOf } from "./placement.ts";

export interface StructureOptions extends LoadOptions {
  /** Without one the structure is unbounded, and weighs its packages alone. */
  readonly container?: Pallet | ContainerOptions | undefined;
  readonly packages?: Iterable<Package | PackageOptions> | undefined;
}

export interface StructureJson extends EntityJson {
  container?: ContainerJson | undefined;
  packages: PackageJson[];
  placements?: PlacementJson[] | undefined;
}

export const readPackages = (input: unknown): readonly Package[] => listOf(instanceOf(Package))(input);

/** A pallet has no lid: a carrier measures to the top of the load, where that is known. */
function sizeOf({ container, placements }: Structure): Dimensions | undefined {
  const { dimensions: outer, innerDimensions: inner } = container ?? {};
  if (!outer || !inner || !placements) return outer;
  const tops = placements.map(({ position, dimensions }) => position.z.add(dimensions.height));
  const height = outer.height.subtract(inner.height).add(Length.max([Length(0, "m"), ...tops]));
  return Object.freeze({ ...outer, height });
}

/** Packages on a pallet. It weighs both. */
export class Structure extends Load<Package, undefined> {
  readonly container: Pallet | undefined;
  readonly packages: readonly Package[];
  readonly placements: readonly Placement<Package>[] | undefined;
  /** Those of the pallet. With placements, the height is from the floor to the top of the load. */
  readonly dimensions: Dimensions | undefined;
  readonly weight: Weight;

  constructor(options: StructureOptions = {}) {
    const fields = fieldsOf(options, ["container", "packages", "weight", "dimensions", "placements"]);
    super(fields);
    this.container = containerOf(fields, instanceOf(Pallet), ["packages", "placements"]);
    this.packages = fields.optional("packages", readPackages) ?? readPackages([]);
    this.placements = fields.optional(
      "placements",
      placementsOf(this.packages, this.container?.innerDimensions),
    );
    this.dimensions = sizeOf(this);
    this.weight = totalWeight([this.container?.weight, this.itemsWeight]);
    Object.freeze(this);
  }

  static fromJSON(json: unknown): Structure {
    return new Structure((json ?? null) as StructureOptions);
  }

  get "~class"(): "Structure" {
    return "Structure";
  }

  protected get contents(): readonly Package[] {
    return this.packages;
  }

  /** What the items in all packages cost. Undefined if a package has no value. Throws on mixed currencies. */
  get itemsValue(): Cost | undefined {
    return totalCost(this.packages.map(({ itemsValue }) => itemsValue));
  }

  /** The NMFC class for its density, pallet included, on the scale of 2025-07-19. Undefined with no density. */
  freightClass(): FreightClass | undefined {
    const { density } = this;
    return density && freightClassOf(density);
  }

  /** A structure with these packages as well, and with no placements. */
  add(...packages: (Package | PackageOptions)[]): Structure {
    return packages.length ? this.carrying([...this.packages, ...packages]) : this;
  }

  /** A structure with one fewer of each, and with no placements. A package that is absent changes nothing. */
  remove(...packages: Package[]): Structure {
    const rest = without(this.packages, readPackages(packages));
    return rest.length < this.packages.length ? this.carrying(rest) : this;
  }

  private carrying(packages: StructureOptions["packages"]): Structure {
    return new Structure({ id: this.id, properties: this.properties, container: this.container, packages });
  }

  toJSON(): StructureJson {
    return this.json({
      container: this.container?.toJSON(),
      packages: this.packages.map((each) => each.toJSON()),
      placements: this.placements?.map(placementJson),
    });
  }
}
