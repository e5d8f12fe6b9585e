export type { AttributeOptions } from "./attribute.ts";
export { Unite, type UniteDecorator } from "./decorator.ts";
export type { MeasureOptions } from "./display.ts";
export { registerHandlebars } from "./handlebars.ts";
export { registerLiquid } from "./liquid.ts";
export { createHelpers, type HelperDefaults, type Helpers } from "./measure.ts";
export { registerNunjucks } from "./nunjucks.ts";
export type { UnitedSides } from "./sides.ts";
export { type United, unite, united } from "./united.ts";
