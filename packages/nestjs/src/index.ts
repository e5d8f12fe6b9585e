import "./parameters.ts";

export { MeasurementExceptionFilter, type MeasurementFilterOptions } from "./filter.ts";
export { type ParseMeasurementOptions, ParseMeasurementPipe } from "./pipe.ts";
