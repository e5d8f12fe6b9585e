import { Weight } from "@measurand/core";
import { FieldApi, FormApi } from "@tanstack/react-form";
import { expect, test } from "vitest";
import { z } from "zod";
import { measurement } from "../index.ts";

test("TanStack Form shows a refusal at its field, and submits what was typed", async () => {
  const schema = z.object({ weight: measurement(Weight, { locale: "de", max: "2 kg", input: "text" }) });
  const saved = [];
  const form = new FormApi({
    defaultValues: z.encode(schema, { weight: Weight("1.125", "kg") }),
    validators: { onChange: schema },
    onSubmit: ({ value }) => saved.push(schema.parse(value).weight),
  });
  form.mount();
  const field = new FieldApi({ form, name: "weight" });
  field.mount();

  await form.handleSubmit();
  field.handleChange("2,5 kg");
  await form.handleSubmit();
  expect(field.state.meta.errors).toMatchObject([{ message: "Weight must be at most 2 kg, not 2.5 kg." }]);
  expect(saved).toEqual([Weight("1.125", "kg")]);
});
