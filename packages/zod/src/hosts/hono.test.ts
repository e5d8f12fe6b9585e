import { createRoute, OpenAPIHono, z } from "@hono/zod-openapi";
import { Weight } from "@measurand/core";
import { Dimensions } from "@measurand/physical";
import Ajv from "ajv";
import { expect, test } from "vitest";
import { measurement } from "../index.ts";

const Parcel = z.object({
  weight: measurement(Weight, { max: "70 kg" }),
  tare: measurement(Weight, { blank: "undefined" }).describe("The empty box"),
  size: measurement(Dimensions, { blank: "null" }),
});
const content = { "application/json": { schema: Parcel } };
const route = createRoute({
  method: "post",
  path: "/parcels",
  request: { query: z.object({ over: measurement(Weight).optional() }), body: { content } },
  responses: { 200: { description: "The parcel", content } },
});
const app = new OpenAPIHono().openapi(route, (c) => c.json(c.req.valid("json"), 200));

const post = (body) =>
  app.request("/parcels", {
    method: "POST",
    headers: { "content-type": "application/json" },
    body: JSON.stringify(body),
  });

test("a route reads measurements, and refuses bad ones", async () => {
  expect(await (await post({ weight: "8 lb 8 oz", size: "" })).json()).toEqual({
    weight: { value: "136", unit: "oz" },
    size: null,
  });
  expect((await post({ weight: "71 kg", size: "" })).status).toBe(400);
});

test.each([
  ["getOpenAPIDocument", "3.0.3"],
  ["getOpenAPI31Document", "3.1.0"],
])("%s describes them", async (method, openapi) => {
  const { parameters, requestBody } = app[method]({ openapi, info: { title: "Parcels", version: "1" } })
    .paths["/parcels"].post;
  const { schema } = requestBody.content["application/json"];
  expect(schema.required).toEqual(["weight", "size"]);
  expect(JSON.stringify(schema)).not.toContain('"required":[]');
  expect(schema.properties.weight.description).toContain("at most 70 kg");
  expect(schema.properties.tare.description).toBe("The empty box");
  expect(parameters).toMatchObject([{ name: "over", required: false, schema: { anyOf: expect.any(Array) } }]);

  // Ajv knows `nullable` only beside a type.
  const accepts = new Ajv().compile(
    JSON.parse(JSON.stringify(schema, (key, value) => (key === "nullable" ? undefined : value))),
  );
  const good = { weight: "1 kg", size: "3 x 2 x 1 m" };
  const bodies = [
    good,
    { ...good, size: null },
    await (await post(good)).json(),
    { ...good, weight: true },
    { ...good, size: {} },
  ];
  expect(bodies.map((body) => accepts(body))).toEqual([true, true, true, false, false]);
});
