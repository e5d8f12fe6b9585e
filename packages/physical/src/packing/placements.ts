import { Length } from "@measurand/core";
import { cuboid, type Dimensions } from "../input/dimensions.ts";
import type { Container } from "../model/container.ts";
import { derivedId } from "../model/id.ts";
import type { Placement } from "../model/placement.ts";
import type { Cargo } from "../model/solid.ts";
import type { Grid } from "./grid.ts";
import type { Article, Member } from "./manifest.ts";
import { type Settled, settle } from "./settle.ts";
import type { Stowage } from "./stow.ts";

/** What it takes to make a package or a structure. */
export interface Loaded<T, C> {
  readonly id: string;
  readonly container: C;
  readonly contents: T[];
  readonly placements: Placement<T>[];
}

/** Turns a plan on the grid back into the caller's things and exact lengths. */
export function placePlan<T extends Cargo, C extends Container>(
  plan: readonly Stowage[],
  grid: Grid,
  cargo: readonly T[],
  containers: readonly C[],
): { loads: Loaded<T, C>[]; unpacked: T[] } {
  const step = Length(grid.step.n, "m").divide(grid.step.d);
  const taken = new Map<Article, number>();
  const packed = new Set<number>();

  function take(article: Article): Member {
    const count = taken.get(article) ?? 0;
    const member = article.members[count] as Member;
    taken.set(article, count + 1);
    packed.add(member.index);
    return member;
  }

  const loads = plan.map(({ bin, stowed }, number) => {
    const container = containers[bin.index] as C;
    const room = container.innerDimensions as Dimensions;
    const steps = cuboid((edge) => step.convertTo(room[edge].unit));
    const tops = new Map<Settled | undefined, Length>();

    const placements = settle(stowed).map((spot): Placement<T> => {
      const { index, edges } = take(spot.article);
      const item = cargo[index] as T;
      const dimensions = cuboid(
        (_, axis) => (item.dimensions as Dimensions)[edges[spot.turn.order[axis] ?? 0]],
      );
      // Rounding up leaves hairlines between the items of a block. They are closed where its top must bear a load.
      const [column, row] = bin.support && !grid.exact ? [spot.column, spot.row] : [0, 0];
      const along = (edge: "length" | "width", at: number, before: number): Length => {
        const start = steps[edge].multiply(at - before * spot.turn[edge]);
        return before ? start.add(dimensions[edge].multiply(before)) : start;
      };
      const z = (bin.support && tops.get(spot.bearer)) || steps.height.multiply(spot.z);
      if (!grid.exact) tops.set(spot, z.add(dimensions.height));
      return {
        item,
        position: { x: along("length", spot.x, column), y: along("width", spot.y, row), z },
        dimensions,
      };
    });
    const contents = placements.map(({ item }) => item);
    const id = derivedId([number, container.id, ...contents.map((each) => each.id)].join("\n"));
    return { id, container, contents, placements };
  });
  return { loads, unpacked: cargo.filter((_, index) => !packed.has(index)) };
}
