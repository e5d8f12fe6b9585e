import { Length, type MeasurementJson } from "@measurand/core";
import { type Amount, readLength, storable } from "../input/amounts.ts";
import {
  type Dimensions,
  type DimensionsInput,
  type DimensionsJson,
  dimensionsJson,
} from "../input/dimensions.ts";
import { readDimensions } from "../input/dimensions-schema.ts";
import { Fields, isRecord, listOf, type Reader } from "../input/fields.ts";
import { refuse } from "../input/refusal.ts";
import type { Item } from "./item.ts";
import { type Cargo, canTurn } from "./solid.ts";

/** From the lower corner of the inside: x along the container's length, y along its width, z up. */
export interface Position {
  readonly x: Length;
  readonly y: Length;
  readonly z: Length;
}

/** Where one item, or one package on a pallet, goes. */
export interface Placement<T = Item> {
  readonly item: T;
  /** Its corner that is nearest to the origin. */
  readonly position: Position;
  /** As it is turned: `length` along x, `width` along y, `height` along z. */
  readonly dimensions: Dimensions;
}

export interface PlacementInput {
  readonly item?: { readonly id: string } | undefined;
  readonly position: Readonly<Record<keyof Position, Amount<Length>>>;
  readonly dimensions: DimensionsInput;
}

/** It belongs to the item with the same index. */
export interface PlacementJson {
  position: Record<keyof Position, MeasurementJson>;
  dimensions: DimensionsJson;
}

const readPosition: Reader<Position> = (input) => {
  const fields = new Fields(input, ["x", "y", "z"]);
  const read = (axis: string): Length => fields.required(axis, readLength);
  return Object.freeze({ x: read("x"), y: read("y"), z: read("z") });
};

function readPlacement<T extends Cargo>(input: unknown, item: T, room: Dimensions): Placement<T> {
  const fields = new Fields(input, ["item", "position", "dimensions"]);
  if (fields.optional("item", (named) => !isRecord(named) || named.id !== item.id))
    refuse("invalid_input", "The placements must be in the order of the contents.", input);
  const position = fields.required("position", readPosition);
  const dimensions = fields.required("dimensions", readDimensions);
  if (!canTurn(item, dimensions, (side, placed) => side.equals(placed)))
    refuse("invalid_input", "The dimensions are not those of the item, in any turn that it allows.", input);
  if (
    position.x.add(dimensions.length).greaterThan(room.length) ||
    position.y.add(dimensions.width).greaterThan(room.width) ||
    position.z.add(dimensions.height).greaterThan(room.height)
  )
    refuse("too_big", "It reaches outside the container.", input);
  return Object.freeze({ item, position, dimensions });
}

export function placementsOf<T extends Cargo>(
  contents: readonly T[],
  room: Dimensions | undefined,
): Reader<readonly Placement<T>[]> {
  return (input) => {
    if (!room) refuse("invalid_input", "They need a container that has dimensions.", input);
    if (!Array.isArray(input) || input.length !== contents.length)
      refuse("invalid_input", `Expected a list of ${contents.length}, one for each of the contents.`, input);
    return listOf((entry, index) => readPlacement(entry, contents[index] as T, room))(input);
  };
}

export function placementJson({ position: { x, y, z }, dimensions }: Placement<unknown>): PlacementJson {
  return {
    position: { x: storable(Length, x), y: storable(Length, y), z: storable(Length, z) },
    dimensions: dimensionsJson(dimensions),
  };
}
