import { Length, Weight } from "@measurand/core";
import { MeasurementColumn, measurementTransformer } from "@measurand/typeorm";
import { Column, Entity, PrimaryGeneratedColumn } from "typeorm";

// Nothing searches by a side, so one lossless text column serves for each.
const SIDE = { type: "text", nullable: true, transformer: measurementTransformer(Length) } as const;

@Entity("example_product")
export class Product {
  @PrimaryGeneratedColumn() id!: number;
  @Column("text") name!: string;
  @MeasurementColumn(Weight) weight!: Weight;
  @Column(SIDE) length!: Length | null;
  @Column(SIDE) width!: Length | null;
  @Column(SIDE) height!: Length | null;
}

export function sizeOf({
  length,
  width,
  height,
}: Product): Record<"length" | "width" | "height", Length> | null {
  return length && width && height ? { length, width, height } : null;
}
