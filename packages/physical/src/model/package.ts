import { Density, type MeasurementJson, Weight } from "@measurand/core";
import { type Amount, readDensity, storable, totalWeight } from "../input/amounts.ts";
import { type Cost, totalCost } from "../input/cost.ts";
import { type Dimensions, EDGES, type Edge } from "../input/dimensions.ts";
import { listOf } from "../input/fields.ts";
import { Box } from "./box.ts";
import type { ContainerJson, ContainerOptions } from "./container.ts";
import { type EntityJson, fieldsOf, instanceOf } from "./entity.ts";
import { Item, type ItemJson, type ItemOptions } from "./item.ts";
import { containerOf, Load, type LoadOptions, without } from "./load.ts";
import { type Placement, type PlacementJson, placementJson, placementsOf } from "./placement.ts";
import { readUpright } from "./solid.ts";

export interface PackageOptions extends LoadOptions {
  /** Without one the package is unbounded, and weighs its items alone. */
  readonly container?: Box | ContainerOptions | undefined;
  readonly items?: Iterable<Item | ItemOptions> | undefined;
  /** Of what fills the room that the items leave: `"0.007 g/ml"`. */
  readonly voidFillDensity?: Amount<Density> | undefined;
  /** The edges that may stand vertical on a pallet. By default, those that tip no item against its own. */
  readonly upright?: readonly Edge[] | undefined;
}

export interface PackageJson extends EntityJson {
  container?: ContainerJson | undefined;
  items: ItemJson[];
  voidFillDensity?: MeasurementJson | undefined;
  upright?: Edge[] | undefined;
  placements?: PlacementJson[] | undefined;
}

const KEYS = ["container", "items", "voidFillDensity", "weight", "dimensions", "upright", "placements"];

const readItems = (input: unknown): readonly Item[] => listOf(instanceOf(Item))(input);

/** Items in a box. It weighs the box, the items and the void fill, and has the size of the box. */
export class Package extends Load<Item, never> {
  readonly container: Box | undefined;
  readonly items: readonly Item[];
  readonly voidFillDensity: Density | undefined;
  readonly placements: readonly Placement<Item>[] | undefined;
  readonly dimensions: Dimensions | undefined;
  readonly weight: Weight;
  private readonly statedUpright: readonly Edge[] | undefined;

  constructor(options: PackageOptions = {}) {
    const fields = fieldsOf(options, KEYS);
    super(fields);
    this.container = containerOf(fields, instanceOf(Box), ["items", "voidFillDensity"]);
    this.items = fields.optional("items", readItems) ?? readItems([]);
    this.voidFillDensity = fields.optional("voidFillDensity", readDensity);
    this.placements = fields.optional(
      "placements",
      placementsOf(this.items, this.container?.innerDimensions),
    );
    this.statedUpright = fields.optional("upright", readUpright);
    this.dimensions = this.container?.dimensions;
    this.weight = totalWeight([this.container?.weight, this.itemsWeight, this.voidFillWeight]);
    Object.freeze(this);
  }

  static fromJSON(json: unknown): Package {
    return new Package((json ?? null) as PackageOptions);
  }

  get "~class"(): "Package" {
    return "Package";
  }

  protected get contents(): readonly Item[] {
    return this.items;
  }

  /** What the items cost. Undefined if there are none or one has no cost. Throws on mixed currencies. */
  get itemsValue(): Cost | undefined {
    return totalCost(this.items.map(({ cost }) => cost));
  }

  /** Zero without a box, without a `voidFillDensity`, or without room. */
  get voidFillWeight(): Weight {
    const { voidFillDensity } = this;
    const room = voidFillDensity && this.remainingVolume;
    return voidFillDensity && room?.isPositive() ? voidFillDensity.multiply(room) : Weight(0, "kg");
  }

  /** The edges that may stand vertical on a pallet. */
  get upright(): readonly Edge[] {
    const { statedUpright, placements, items } = this;
    if (statedUpright) return statedUpright;
    if (!placements) return items.every(({ upright }) => upright.length === 3) ? EDGES : ["height"];
    return EDGES.filter((edge) =>
      placements.every(({ item, dimensions }) =>
        item.upright.some((own) => item.dimensions[own].equals(dimensions[edge])),
      ),
    );
  }

  /** A package with these items as well, and with no placements. An item that is added twice is held twice. */
  add(...items: (Item | ItemOptions)[]): Package {
    return items.length ? this.holding([...this.items, ...items]) : this;
  }

  /** A package with one fewer of each, and with no placements. An item that is absent changes nothing. */
  remove(...items: Item[]): Package {
    const rest = without(this.items, readItems(items));
    return rest.length < this.items.length ? this.holding(rest) : this;
  }

  private holding(items: PackageOptions["items"]): Package {
    const { id, properties, container, voidFillDensity, statedUpright: upright } = this;
    return new Package({ id, properties, container, items, voidFillDensity, upright });
  }

  toJSON(): PackageJson {
    return this.json({
      container: this.container?.toJSON(),
      items: this.items.map((item) => item.toJSON()),
      voidFillDensity: this.voidFillDensity && storable(Density, this.voidFillDensity),
      upright: this.statedUpright && [...this.statedUpright],
      placements: this.placements?.map(placementJson),
    });
  }
}
