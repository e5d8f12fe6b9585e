import { Type } from "class-transformer";
import { RawInput } from "./transformer.ts";
import { isKind } from "./values.ts";

/** What reflect-metadata adds, where it is loaded. */
const reflect = Reflect as {
  getMetadata?(key: string, target: object, property: string | symbol): unknown;
  defineMetadata?(key: string, value: unknown, target: object, property: string | symbol): void;
};

/**
 * For `weight: Weight`, tsc records the type `Object`. A compiler that sees one file at a time, such as SWC,
 * records the function `Weight`, which Swagger takes for a model and refers to in vain.
 */
function forgetKind(target: object, property: string | symbol): void {
  if (isKind(reflect.getMetadata?.("design:type", target, property)))
    reflect.defineMetadata?.("design:type", Object, target, property);
  // An `@ApiProperty` that is written below has run already, and has its own copy.
  const described = reflect.getMetadata?.("swagger/apiModelProperties", target, property) as
    | { type?: unknown }
    | undefined;
  if (described && isKind(described.type)) described.type = Object;
}

/** Keeps other libraries from treating the property as a nested class. */
export function declareRaw(target: object, property: string | symbol): void {
  forgetKind(target, property);
  // `@Type` calls reflect-metadata without looking for it, though nothing here needs the answer.
  const missing = !reflect.getMetadata;
  if (missing) reflect.getMetadata = () => undefined;
  Type(() => RawInput)(target, property);
  if (missing) delete reflect.getMetadata;
}
