export { complex, isComplex, polar } from "./complex/complex.ts";
export type { Complex, ComplexInput, ComplexJson } from "./complex/types.ts";
export { type CgsSystem, toCgs } from "./constants/cgs.ts";
export { type ConstantName, constants, describeConstant } from "./constants/constants.ts";
export { type Constant, type ConstantDefinition, defineConstant } from "./constants/define.ts";
export { ExpressionError } from "./expression/error.ts";
export { type EvaluateResult, evaluate, safeEvaluate } from "./expression/evaluate.ts";
export type { EvaluateOptions } from "./expression/options.ts";
export * from "./functions/trigonometry.ts";
