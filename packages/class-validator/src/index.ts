import { hookClassTransformer } from "./hook.ts";

export { IS_MEASUREMENT, IsMeasurement } from "./decorator.ts";
export { type MeasurementJsonSchema, measurementJsonSchema } from "./json-schema.ts";
export type { IsMeasurementOptions } from "./options.ts";
export type { MeasurementContext } from "./report.ts";

hookClassTransformer();
