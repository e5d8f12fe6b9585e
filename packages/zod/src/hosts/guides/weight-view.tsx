"use client";
import { type MeasurementJson, Weight } from "@measurand/core";
import type { ReactNode } from "react";

export function WeightView({ json }: { json: MeasurementJson }): ReactNode {
  return <p>{Weight.parse(json).multiply(3).format({ locale: "en" })}</p>;
}
