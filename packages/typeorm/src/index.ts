export { type AggregateOptions, type AggregateResult, aggregate } from "./aggregate.ts";
export { type BackfillOptions, backfill } from "./backfill.ts";
export { MeasurementColumn, type MeasurementColumnOptions, measurementColumns } from "./column.ts";
export { toParameter } from "./parameter.ts";
export { type MeasurementTransformerOptions, measurementTransformer } from "./transformer.ts";
