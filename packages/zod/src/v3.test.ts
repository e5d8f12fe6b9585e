import { Volume, Weight } from "@measurand/core";
import { expect, test, vi } from "vitest";
import { z } from "zod/v3";
import { measurement } from "./v3.ts";

const weight = measurement(Weight, { max: "5 kg" });

test("input becomes a measurement", async () => {
  expect(z.object({ weight }).parse({ weight: "8 lb 8 oz" })).toEqual({ weight: Weight(136, "oz") });
  expect(await weight.parseAsync({ value: 1, unit: "kg" })).toEqual(Weight(1, "kg"));
});

test("an array reports each bad item at its index, with core's code", () => {
  expect(weight.array().safeParse(["1 kg", "6 kg", "1 m"]).error.issues).toMatchObject([
    {
      path: [1],
      message: expect.stringContaining("must be at most 5 kg"),
      params: { code: "too_big", constraint: { option: "max", limit: "5 kg" } },
    },
    { path: [2], params: { code: "incompatible_unit" } },
  ]);
});

test("it is required, unless it is made optional or nullable", () => {
  expect(z.object({ weight }).safeParse({}).success).toBe(false);
  expect(weight.isOptional() || weight.isNullable()).toBe(false);
  expect(z.object({ weight: weight.optional() }).parse({})).toEqual({});
  expect(weight.nullable().parse(null)).toBeNull();
});

test("a default is read as input", () => {
  expect(weight.default("2 lb").parse(undefined)).toEqual(Weight(2, "lb"));
  expect(weight.default(Weight(2, "lb")).parse(undefined)).toEqual(Weight(2, "lb"));
});

test("refinements, of it or of its object, see measurements only", () => {
  const check = vi.fn(() => false);
  const parcel = z.object({ weight: weight.refine(check) }).refine(check);
  expect(parcel.safeParse({ weight: "heavy" }).error.issues).toHaveLength(1);
  expect(check).not.toHaveBeenCalled();
  expect(weight.refine(check).safeParse("1 kg").success).toBe(false);
  expect(check).toHaveBeenCalledWith(Weight(1, "kg"));
});

test("a union takes the kind that fits", () => {
  expect(z.union([weight, measurement(Volume)]).parse("2 l").kind).toBe("Volume");
});

test("error replaces the message", () => {
  const messageOf = (error) => measurement(Weight, { error }).safeParse("").error.issues[0].message;
  expect(messageOf("Fehlt")).toBe("Fehlt");
  expect(messageOf((error) => `errors.${error.code}`)).toBe("errors.empty");
});

test("a faulty option throws when it is declared", () => {
  expect(() => measurement(Weight, { max: "1 m" })).toThrow(/max/);
});
