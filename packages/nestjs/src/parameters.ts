// Every entry imports this file, for what it does to the hosts.
import "@measurand/class-validator";
import { type ArgumentMetadata, ValidationPipe } from "@nestjs/common";

/** Shared by the ESM and the CJS build of this package. */
const HOOKED = Symbol.for("measurand.nestjs.hooked");

const isKind = (type: unknown): boolean =>
  typeof (type as { schema?: unknown } | undefined)?.schema === "function" &&
  ("baseUnit" in (type as object) || "parts" in (type as object));

// For a parameter `over: Weight`, tsc records the type `Object`, which `ValidationPipe` leaves alone. SWC records
// `Weight` itself, which it takes for a DTO: a missing value becomes `{}`, and a measurement becomes JSON. A global
// pipe runs before the parameter's own, so only the method with which it chooses can make the two alike.
const pipe = ValidationPipe.prototype as unknown as { toValidate(metadata: ArgumentMetadata): boolean };

if (!(HOOKED in pipe)) {
  const { toValidate } = pipe;
  Object.defineProperty(pipe, HOOKED, { value: true });
  pipe.toValidate = function (metadata) {
    return !isKind(metadata.metatype) && toValidate.call(this, metadata);
  };
}
