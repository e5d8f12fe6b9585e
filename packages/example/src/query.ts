import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";
import type { z } from "zod";
import { viewInput } from "./input.ts";

/** Ends the request with each issue's field, code and message. */
export function refuse(status: 400 | 422, issues: readonly z.core.$ZodIssue[]): never {
  const errors = issues.map((issue) => ({
    field: issue.path[0] ?? null,
    code: (issue.code === "custom" && issue.params?.code) || issue.code,
    message: issue.message,
  }));
  throw new HTTPException(status, { res: Response.json({ errors }, { status }) });
}

/** The locale, the order and the products to ship, from the URL. */
export function viewOf({ req }: Context): z.output<typeof viewInput> {
  const { data, error } = viewInput.safeParse({ ...req.query(), ship: req.queries("ship") });
  return error ? refuse(400, error.issues) : data;
}
