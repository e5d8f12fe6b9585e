import { Angle, defineKind, FuelEconomy, Temperature, Volume, Weight } from "@measurand/core";
import { EntitySchema } from "typeorm";
import { measurementColumns, measurementTransformer } from "../index.ts";

const Stock = defineKind({ name: "Stock", base: "piece", rules: ["1 case = 12 piece"] });

const KINDS = {
  weight: Weight,
  volume: Volume,
  temperature: Temperature,
  angle: Angle,
  economy: FuelEconomy,
  stock: Stock,
};

/** The entity of the dumps in format-1/. */
export const Specimen = new EntitySchema({
  name: "Specimen",
  columns: Object.assign(
    { id: { type: Number, primary: true } },
    ...Object.entries(KINDS).map(([name, kind]) => measurementColumns(name, kind, { nullable: true })),
    { label: { type: "text", nullable: true, transformer: measurementTransformer(Volume) } },
    {
      grams: { type: "integer", nullable: true, transformer: measurementTransformer(Weight, { unit: "g" }) },
    },
  ),
});

/** What their rows hold, from id 1 on. A fourth row is all null. */
export const SPECIMENS = {
  weight: ["2 lb", "1/3 kg", "-0.000001 ug"],
  volume: ["1/3 us_cup", "1.5 imp_gal", "750 ml"],
  temperature: ["100 degF", "-40 degC", "0 K"],
  angle: ["90 deg", "1 rad", "0.5 rev"],
  economy: ["6 l/100km", "30 us_mpg", "20 km/l"],
  stock: ["3 case", "1 piece", "0.5 case"],
  label: ["1/3 us_cup", "12 l", "0.5 m3"],
  grams: ["1500 g", "0 g", "-2 g"],
};
