import type { Density } from "@measurand/core";
import { type Amount, readDensity } from "../input/amounts.ts";
import { Fields, numberBetween, oneOf, type Reader } from "../input/fields.ts";
import { expected, refuse, within } from "../input/refusal.ts";
import type { Container } from "../model/container.ts";

export type Support = "full" | "none";

export interface PalletizeOptions {
  /** `"full"` rests every whole base on something; `"none"` allows overhang. Full on pallets, none in boxes, by default. */
  readonly support?: Support | undefined;
  /** How much work to spend, from 0 to 1,000; 1 by default. It is never a time, so results repeat. */
  readonly effort?: number | undefined;
}

export interface PackOptions extends PalletizeOptions {
  /** Given to every package. The fill does not count against `maxWeight`. */
  readonly voidFillDensity?: Amount<Density> | undefined;
}

export interface Settings {
  readonly support: boolean;
  readonly effort: number;
  readonly voidFillDensity: Density | undefined;
}

const MAX_ITEMS = 20_000;

export function readSettings(options: unknown, into: "box" | "pallet"): Settings {
  const fields = new Fields(options, ["support", "effort", ...(into === "box" ? ["voidFillDensity"] : [])]);
  const support = fields.optional("support", oneOf(["full", "none"]));
  return {
    support: support ? support === "full" : into === "pallet",
    effort: fields.optional("effort", numberBetween(0, 1000)) ?? 1,
    voidFillDensity: fields.optional("voidFillDensity", readDensity),
  };
}

/** It stops at the limit, so that an endless iterable is refused too. */
export function readCargo<T>(name: string, input: unknown, read: Reader<T>): T[] {
  if (typeof input !== "object" || !input || !(Symbol.iterator in input))
    expected(`a list of ${name}`, input);
  const cargo: T[] = [];
  for (const each of input as Iterable<unknown>) {
    if (cargo.length === MAX_ITEMS)
      refuse("limit_exceeded", `One call packs at most ${MAX_ITEMS} ${name}. Split them into several calls.`);
    cargo.push(within(`${name}[${cargo.length}]`, () => read(each)));
  }
  return cargo;
}

export function bounded<C extends Container>(read: Reader<C>): Reader<C> {
  return (input) => {
    const container = read(input);
    if (!container.innerDimensions) refuse("invalid_input", "It needs dimensions to be packed.", input);
    return container;
  };
}
