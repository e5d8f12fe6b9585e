import { Weight } from "@measurand/core";
import type { ReactNode } from "react";
import { WeightView } from "./weight-view.tsx";

export default function Page(): ReactNode {
  const weight = Weight("1/3", "lb");
  return <WeightView json={weight.toJSON()} />;
}
