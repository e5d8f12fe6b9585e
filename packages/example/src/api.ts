import { type Context, Hono } from "hono";
import type { Catalogue } from "./catalogue.ts";
import { filterInput, type ProductFields, productInput } from "./input.ts";
import { productAt, refuse, viewOf } from "./query.ts";
import { planShipment } from "./shipping.ts";

async function fieldsOf(context: Context): Promise<ProductFields> {
  const body: unknown = await context.req.json().catch((error: unknown) => {
    if (!(error instanceof SyntaxError)) throw error;
    return refuse(400, [{ code: "invalid_format", format: "json", path: [], message: "Send JSON." }]);
  });
  const { data, error } = productInput(viewOf(context).locale).safeParse(body);
  return error ? refuse(422, error.issues) : data;
}

/** A measurement goes into JSON as { value, unit }, with nothing lost. */
export function api(catalogue: Catalogue): Hono {
  return new Hono()
    .get("/products", async (context) => {
      const { locale, sort } = viewOf(context);
      const { data: filter, error } = filterInput(locale).safeParse(context.req.query());
      if (error) refuse(400, error.issues);
      const products = await catalogue.list(filter, sort);
      return context.json({ products, total: await catalogue.total(filter) });
    })
    .post("/products", async (context) => context.json(await catalogue.add(await fieldsOf(context)), 201))
    .put("/products/:id", async (context) => {
      const { id } = await productAt(catalogue, context.req.param("id"));
      const fields = await fieldsOf(context);
      await catalogue.replace(id, fields);
      return context.json({ id, ...fields });
    })
    .get("/shipment", async (context) => {
      const { ship } = viewOf(context);
      return context.json(planShipment(ship, await catalogue.withIds(ship)));
    });
}
