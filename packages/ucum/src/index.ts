export { describeUcum, ucumSymbol } from "./describe.ts";
export { type FhirQuantity, type FhirQuantityInput, fromFhir, type ToFhirOptions, toFhir } from "./fhir.ts";
export { ucumKind } from "./kind.ts";
export type { UcumOptions } from "./meaning.ts";
export { searchUcum, type UcumUnit } from "./search.ts";
export { toUcum } from "./to-ucum.ts";
export { convertUcum, isValidUcum, reviveUcum, ucum } from "./ucum.ts";
