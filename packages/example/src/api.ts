import { Hono } from "hono";
import type { Catalogue } from "./catalogue.ts";
import { filterInput, productInput } from "./input.ts";
import { type Product, sizeOf } from "./product.ts";
import { refuse, viewOf } from "./query.ts";
import { planShipment } from "./shipping.ts";

// A measurement goes into JSON as { value, unit }, with nothing lost.
function toJson(product: Product) {
  const { id, name, weight } = product;
  return { id, name, weight, size: sizeOf(product) };
}

export function api(catalogue: Catalogue): Hono {
  return new Hono()
    .get("/products", async (context) => {
      const { locale, sort } = viewOf(context);
      const { data: filter, error } = filterInput(locale).safeParse(context.req.query());
      if (error) refuse(400, error.issues);
      const products = await catalogue.list(filter, sort);
      return context.json({ products: products.map(toJson), total: await catalogue.total(filter) });
    })
    .post("/products", async (context) => {
      const body: unknown = await context.req.json().catch((error: unknown) => {
        if (!(error instanceof SyntaxError)) throw error;
        return refuse(400, [{ code: "invalid_format", format: "json", path: [], message: "Send JSON." }]);
      });
      const { data, error } = productInput(viewOf(context).locale).safeParse(body);
      if (error) refuse(422, error.issues);
      return context.json(toJson(await catalogue.add(data)), 201);
    })
    .get("/shipment", async (context) => {
      const { ship } = viewOf(context);
      return context.json(planShipment(ship, await catalogue.withIds(ship)));
    });
}
