import type {
  BrokenConstraint,
  ErrorCode,
  ErrorDetails,
  MeasurementError,
  SchemaOptions,
} from "@measurand/core";

/** The `params` of an issue: all that is needed to write its message in another language. */
export type MeasurementIssueParams = {
  readonly code: ErrorCode;
  /** What might have been meant, where there is anything. */
  readonly suggestions?: readonly string[];
  /** The option that the value broke, if it broke one. */
  readonly constraint?: BrokenConstraint;
  /** What else the message says, if anything. */
  readonly details?: ErrorDetails;
};

interface Issue {
  readonly code: "custom";
  readonly message: string;
  readonly params: MeasurementIssueParams;
}

/** A refusal, in the shape that zod 3 and zod 4 share. */
export function issueOf(refusal: MeasurementError, replace: SchemaOptions["error"]): Issue {
  const { code, suggestions, constraint, details } = refusal;
  return {
    code: "custom",
    message: (typeof replace === "function" ? replace(refusal) : replace) ?? refusal.message,
    params: {
      code,
      ...(suggestions.length > 0 && { suggestions }),
      ...(constraint && { constraint }),
      ...(Object.keys(details).length > 0 && { details }),
    },
  };
}
