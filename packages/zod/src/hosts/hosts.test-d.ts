import { createRoute, OpenAPIHono } from "@hono/zod-openapi";
import { type MeasurementInput, Weight } from "@measurand/core";
import { Dimensions } from "@measurand/physical";
import { FieldApi, useForm } from "@tanstack/react-form";
import { type inferRouterInputs, initTRPC } from "@trpc/server";
import { expectTypeOf, test } from "vitest";
import { z } from "zod";
import { z as z3 } from "zod/v3";
import { measurement } from "../index.ts";
import { measurement as measurement3 } from "../v3.ts";

test("TanStack Form takes a schema whose input is the form's values", () => {
  const schema = z.object({
    weight: measurement(Weight, { input: "text" }),
    tare: measurement(Weight, { input: "fields", blank: "undefined" }),
    size: measurement(Dimensions, { input: "text", blank: "null" }),
  });
  const form = useForm({
    defaultValues: { weight: "", tare: { text: "", unit: "g" }, size: "" },
    validators: { onChange: schema },
  });
  expectTypeOf(form.getFieldValue("weight")).toEqualTypeOf<string>();
  useForm({
    defaultValues: { weight: "" },
    validators: { onChange: z3.object({ weight: measurement3(Weight, { input: "text" }) }) },
  });

  form.Field({
    name: "weight",
    validators: { onChange: Weight.schema({ max: "1 kg", input: "text" }) },
    children: () => null,
  });
  form.Field({
    name: "tare",
    validators: { onBlur: Weight.schema({ blank: "null", input: "fields" }) },
    children: () => null,
  });
  form.Field({
    name: "size",
    validators: { onBlur: Dimensions.schema({ input: "text" }) },
    children: () => null,
  });
  new FieldApi({ form, name: "weight", validators: { onChange: measurement(Weight, { input: "text" }) } });
});

test("tRPC keeps the whole input of a kind's schema", () => {
  const t = initTRPC.create();
  const router = t.router({
    weigh: t.procedure
      .input(Weight.schema())
      .query(({ input }) => expectTypeOf(input).toEqualTypeOf<Weight>()),
  });
  expectTypeOf<inferRouterInputs<typeof router>["weigh"]>().toEqualTypeOf<MeasurementInput<Weight>>();
});

test("a Hono handler gets a measurement, and may answer with it", () => {
  const content = { "application/json": { schema: z.object({ weight: measurement(Weight) }) } };
  const responses = { 200: { description: "", content } };
  const route = createRoute({ method: "post", path: "/", request: { body: { content } }, responses });
  new OpenAPIHono().openapi(route, (c) => {
    expectTypeOf(c.req.valid("json").weight).toEqualTypeOf<Weight>();
    return c.json(c.req.valid("json"), 200);
  });
});
