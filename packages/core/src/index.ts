export * from "./api/shared.ts";
export { formatSides } from "./api/sides.ts";
export { type AnyUnitOptions, defineKind, measure, parse, safeParse } from "./bundled/any-unit.ts";
export { type DateArithmetic, Duration } from "./bundled/duration.ts";
export { type Extracted, extract } from "./bundled/extract.ts";
export * from "./bundled/kinds.ts";
export { searchUnits, unitFromCode } from "./bundled/lookup.ts";
