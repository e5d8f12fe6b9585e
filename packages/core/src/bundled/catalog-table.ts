import type { Kind } from "../api/kind.ts";
import { GROUPS } from "../catalog/catalog.ts";
import { CUSTOMS } from "../catalog/customs.ts";
import { UNECE } from "../catalog/unece.ts";
import { createKind } from "../kind/kind.ts";
import { tableOf } from "../kind/tables.ts";
import { lazy } from "../limits.ts";
import type { KindRows } from "../unit/rows.ts";

/** Pairs of a UN/ECE code and a unit's id. */
export const uneceCodes = lazy(() => UNECE.split(/\s+/).map((pair) => pair.split(":") as [string, string]));

const codeById = lazy(
  () =>
    new Map(
      uneceCodes()
        .map(([code, id]) => [id, code] as const)
        .reverse(),
    ),
);

export const CATALOG = tableOf({ groups: GROUPS, customs: CUSTOMS, unece: (id) => codeById().get(id) });

export const bundledKind = <Rows extends KindRows>(rows: Rows): Kind<Rows["name"]> =>
  createKind(rows, CATALOG) as unknown as Kind<Rows["name"]>;
