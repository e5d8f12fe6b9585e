import "reflect-metadata";
import { Length, MeasurementError, Weight } from "@measurand/core";
import { Dimensions } from "@measurand/physical";
import { expect, test } from "vitest";
import { ParseMeasurementPipe } from "./index.ts";

const through = (input, options?, kind = Weight) =>
  new ParseMeasurementPipe(kind, options).transform(input, { type: "query", data: "over" });

function refusalOf(...args) {
  try {
    return through(...args);
  } catch (exception) {
    expect([exception.getStatus(), exception.cause]).toEqual([400, expect.any(MeasurementError)]);
    return exception.getResponse();
  }
}

test("it reads every form, by the options", () => {
  expect(through("8 lb 8 oz", { convertTo: "lb" })).toEqual(Weight("8.5", "lb"));
  expect(through({ text: "1.200", unit: "kg" }, { locale: "de" })).toEqual(Weight(1200, "kg"));
  expect(through("3x2x1 cm", {}, Dimensions).width).toEqual(Length(2, "cm"));
});

test("a refusal names the parameter, and carries the error's data", () => {
  expect(refusalOf("2 lb", { max: "1 lb" })).toEqual({
    statusCode: 400,
    error: "Bad Request",
    message: "over: Weight must be at most 1 lb, not 2 lb.",
    code: "too_big",
    constraint: { option: "max", limit: "1 lb" },
    details: expect.objectContaining({ limit: { value: "1", unit: "lb" } }),
  });
  expect(refusalOf("1 kilgram").suggestions).toContain("kilogram");
});

test("it never sends long input back", () => {
  for (const input of [
    "x".repeat(900),
    "9".repeat(100_000),
    { value: "x".repeat(900), unit: "y".repeat(900) },
  ]) {
    expect(JSON.stringify(refusalOf(input)).length).toBeLessThan(600);
  }
});

test("optional admits a missing value, and blank an empty one", () => {
  expect([through(undefined, { optional: true }), through(null, { optional: true })]).toEqual([
    undefined,
    null,
  ]);
  expect(through("", { blank: "undefined" })).toBeUndefined();
  expect([refusalOf(undefined).code, refusalOf("", { optional: true }).code]).toEqual([
    "invalid_input",
    "empty",
  ]);
});

test("error replaces the message, and may decline", () => {
  const error = ({ code }) => (code === "empty" ? "Leer." : undefined);
  expect(refusalOf("", { error }).message).toBe("Leer.");
  expect(refusalOf("1 m", { error }).message).toMatch(/^over: /);
  expect(refusalOf("1 m", { error: "Nein." }).message).toBe("Nein.");
});

test("a faulty declaration throws at once", () => {
  expect(() => new ParseMeasurementPipe(Weight, { max: "1 m" })).toThrow(/"max"/);
  expect(() => new ParseMeasurementPipe(Weight, { optinal: true })).toThrow(/"optinal"/);
  expect(() => new ParseMeasurementPipe()).toThrow(/Expected a kind/);
});
