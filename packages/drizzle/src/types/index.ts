export type { Totals } from "@measurand/sql/adapter";
export type { DeclareMeasurement } from "./declare.ts";
export type { CompositeField, MeasurementField, MeasurementQueries, StoredText } from "./field.ts";
