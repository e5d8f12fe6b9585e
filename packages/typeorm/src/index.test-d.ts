import { defineKind, type Length, type Measurement, Temperature, Weight } from "@measurand/core";
import {
  Between,
  type DataSource,
  EntitySchema,
  MoreThan,
  type ObjectLiteral,
  type Repository,
} from "typeorm";
import { expectTypeOf, test } from "vitest";
import {
  aggregate,
  backfill,
  MeasurementColumn,
  measurementColumns,
  measurementTransformer,
  toParameter,
} from "./index.ts";

const Stock = defineKind({ name: "Stock", base: "piece", rules: ["1 case = 12 piece"] });

class Product {
  id!: number;
  name!: string;
  @MeasurementColumn(Weight, { nullable: true, max: "70 kg" }) weight!: Weight | null;
  @MeasurementColumn(Temperature) storage?: Temperature;
  @MeasurementColumn(Stock, { units: ["case"] }) stock!: ReturnType<typeof Stock>;
  size!: { height: Length };
}

declare const products: Repository<Product>;
declare const untyped: Repository<ObjectLiteral>;
declare const source: DataSource;
declare const length: Length;
const weight = Weight(1, "kg");

test("TypeORM's own methods take measurements", () => {
  products.find({ where: { weight: MoreThan(weight) }, order: { weight: "ASC" }, select: { weight: true } });
  products.findBy([{ weight }, { size: { height: Between(length, length) } }, { weight: MoreThan("1 kg") }]);
  products.save({ weight, stock: Stock(1, "case") });
  products.insert({ weight, size: { height: length } });
  products.update({ weight }, { weight: null });
  products.upsert(products.create({ weight }), ["id"]);
  // @ts-expect-error
  products.save({ weight: length });
  // @ts-expect-error
  products.update(1, { weight: length });
});

test("options are of the column's kind", () => {
  // @ts-expect-error
  MeasurementColumn(Weight, { max: length });
  // @ts-expect-error
  MeasurementColumn(Weight, { columns: { amount: "w" } });
  // @ts-expect-error
  measurementTransformer(Weight, { locale: "de" });
  // @ts-expect-error
  toParameter(length, Weight);
  // @ts-expect-error
  toParameter("2 lb");
  measurementTransformer(Stock, { unit: "case" });
  expectTypeOf([weight].map((each) => toParameter(each))).toEqualTypeOf<string[]>();
  new EntitySchema<Product>({
    name: "Product",
    columns: { id: { type: Number }, ...measurementColumns("weight", Weight) },
  });
});

test("aggregate gives the property's kind", async () => {
  const totals = await aggregate(products, "weight", { where: { name: "a" } });
  expectTypeOf(totals.sum).toEqualTypeOf<Weight>();
  expectTypeOf(totals.min).toEqualTypeOf<Weight | null>();
  expectTypeOf((await aggregate(products, "size.height")).sum).toEqualTypeOf<Length>();
  expectTypeOf((await aggregate(products, "storage")).sum).toEqualTypeOf<null>();
  expectTypeOf((await aggregate(untyped, "weight")).max).toEqualTypeOf<Measurement | null>();
  (await aggregate(products, "stock")).sum.convertTo("case");
  // @ts-expect-error
  aggregate(products, "name");
});

test("backfill takes a measurement property", () => {
  backfill(source, Product, "weight");
  backfill(source.manager, "Product", "weight");
  // @ts-expect-error
  backfill(source, Product, "name");
});
