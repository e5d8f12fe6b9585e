export { describeUcum, ucumSymbol } from "./codes/describe.ts";
export type { UcumOptions } from "./codes/meaning.ts";
export { searchUcum, type UcumUnit } from "./codes/search.ts";
export { type FhirQuantity, type FhirQuantityInput, fromFhir, type ToFhirOptions, toFhir } from "./fhir.ts";
export { ucumKind } from "./kind/kind.ts";
export { convertUcum, isValidUcum, reviveUcum, ucum } from "./ucum.ts";
export { toUcum } from "./units/to-ucum.ts";
