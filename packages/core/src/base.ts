import { defineOver } from "./api/functions.ts";
import type { DefinedNames, Kind, KindDefinition } from "./api/kind.ts";

export * from "./api/shared.ts";

/** A kind of your own. This entry bundles no units, so a definition can use only its own and those of `kinds`. */
export function defineKind<const D extends KindDefinition>(definition: D): Kind<D["name"], DefinedNames<D>> {
  return defineOver(definition);
}
