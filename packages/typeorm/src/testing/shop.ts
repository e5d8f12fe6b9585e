import { Length, Weight } from "@measurand/core";
import {
  Column,
  DeleteDateColumn,
  Entity,
  ManyToOne,
  OneToMany,
  PrimaryGeneratedColumn,
  VersionColumn,
} from "typeorm";
import { MeasurementColumn } from "../index.ts";

export class Size {
  @MeasurementColumn(Length, { nullable: true }) height;
  @Column("varchar", { nullable: true }) note;
}

@Entity()
export class Shelf {
  @PrimaryGeneratedColumn() id;
  @Column("varchar") name;
  @MeasurementColumn(Weight) capacity;
  @OneToMany(
    () => Product,
    (product) => product.shelf,
    { cascade: true },
  )
  products;
}

@Entity()
export class Product {
  @PrimaryGeneratedColumn() id;
  @Column("varchar", { unique: true }) name;
  @MeasurementColumn(Weight, { nullable: true, max: "70 kg" }) weight;
  @Column(() => Size) size;
  @ManyToOne(
    () => Shelf,
    (shelf) => shelf.products,
  )
  shelf;
  @VersionColumn({ default: 1 }) version;
  @DeleteDateColumn() deleted;
}

export const shop = { entities: [Shelf, Product] };

/** In kilograms, by the 1959 pound: 0.45359237, 0.45359237, 0.9, 2, 2.26796185, none and 0.028349523125. */
export const stock = () => [
  { name: "pound", weight: Weight(1, "lb"), size: { height: Length(1, "ft") } },
  { name: "grams", weight: Weight(453.59237, "g"), size: { height: Length(31, "cm") } },
  { name: "bread", weight: Weight(900, "g") },
  { name: "flour", weight: Weight(2, "kg") },
  { name: "sugar", weight: Weight(5, "lb") },
  { name: "blank", weight: null },
  { name: "ounce", weight: Weight(1, "oz") },
];
