import { capacityOf } from "../packing/capacity.ts";
import type { CapacityOptions } from "../packing/options.ts";
import { Container, type ContainerOptions } from "./container.ts";
import { instanceOf } from "./entity.ts";
import { Item, type ItemOptions } from "./item.ts";

/** An empty carton, crate or freight container. */
export class Box extends Container {
  static fromJSON(json: unknown): Box {
    return new Box((json ?? null) as ContainerOptions);
  }

  get "~class"(): "Box" {
    return "Box";
  }

  /** Whether the item alone goes in, by weight and by size, turned as `upright` allows. An exact fit fits. */
  fits(item: Item | ItemOptions): boolean {
    return this.holds(instanceOf(Item)(item));
  }

  /** How many of the item are found to go in, by size, weight and `maxLoad`. `Infinity` if nothing limits them. */
  capacity(item: Item | ItemOptions, options: CapacityOptions = {}): number {
    return capacityOf(this, instanceOf(Item)(item), options);
  }
}
