import type { Context } from "hono";
import { HTTPException } from "hono/http-exception";
import type { z } from "zod";
import type { Catalogue } from "./catalogue.ts";
import { idInput, viewInput } from "./input.ts";
import type { Product } from "./product.ts";

/** Ends the request with each issue's field, code and message. */
export function refuse(status: 400 | 404 | 422, issues: readonly z.core.$ZodIssue[]): never {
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

/** The product that a URL names, or else a 404. */
export async function productAt(catalogue: Catalogue, id: string): Promise<Product> {
  const { data } = idInput.safeParse(id);
  const product = data && (await catalogue.withId(data));
  const issue = { path: ["id"], message: "There is no such product.", params: { code: "not_found" } };
  return product || refuse(404, [{ code: "custom", ...issue }]);
}
