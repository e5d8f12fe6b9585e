import { Weight } from "@measurand/core";
import { Dimensions } from "@measurand/physical";
import { MeasurementColumn } from "@measurand/typeorm";
import { Column, Entity, PrimaryGeneratedColumn } from "typeorm";

@Entity("example_product")
export class Product {
  @PrimaryGeneratedColumn() id!: number;
  @Column("text") name!: string;
  @MeasurementColumn(Weight) weight!: Weight;
  // Nothing searches by a side, so none needs an index.
  @MeasurementColumn(Dimensions, { nullable: true, index: false }) size!: Dimensions | null;
}
