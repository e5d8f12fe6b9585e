import { MeasurementError } from "@measurand/core";
import { BadRequestException } from "@nestjs/common";

/** Whether the caller can mend it. A faulty declaration, operation or stored row is the server's fault. */
export const isBadInput = (error: unknown): error is MeasurementError =>
  error instanceof MeasurementError &&
  error.code !== "invalid_definition" &&
  error.code !== "invalid_operation" &&
  error.details.reason !== "stored";

/** What a client needs to say it in its own words, with `errorMessage`. The input itself may be huge. */
export function dataOf({ code, suggestions, constraint, details }: MeasurementError): object {
  return {
    code,
    ...(suggestions.length ? { suggestions } : {}),
    ...(constraint ? { constraint } : {}),
    details,
  };
}

/** NestJS's own body for a 400, with the error's data beside it. */
export function badRequest(error: MeasurementError, message: string): BadRequestException {
  const body = { statusCode: 400, error: "Bad Request", message, ...dataOf(error) };
  return new BadRequestException(body, { cause: error });
}
