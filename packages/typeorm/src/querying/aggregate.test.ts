import { FuelEconomy, Power, Temperature, Weight } from "@measurand/core";
import { AfterLoad, Entity, MoreThan, PrimaryGeneratedColumn } from "typeorm";
import { expect, test } from "vitest";
import { aggregate, MeasurementColumn } from "../index.ts";
import { exact, onEachDatabase } from "../testing/databases.ts";
import { Product, Shelf, shop, stock } from "../testing/shop.ts";

@Entity({ orderBy: { id: "ASC" } })
class Reading {
  @PrimaryGeneratedColumn() id;
  @MeasurementColumn(Weight, { nullable: true }) weight;
  @MeasurementColumn(Power, { nullable: true }) power;
  @MeasurementColumn(Temperature, { nullable: true }) temperature;
  @MeasurementColumn(FuelEconomy, { nullable: true }) economy;

  @AfterLoad()
  loaded() {
    throw new Error("An entity was loaded.");
  }
}

const texts = ({ count, sum, average, min, max }) => [count, ...[sum, average, min, max].map(exact)];

onEachDatabase({ entities: [...shop.entities, Reading] }, (db) => {
  async function of(property, values) {
    await db.repo(Reading).insert(values.map((value) => ({ [property]: value })));
    return texts(await aggregate(db.repo(Reading), property));
  }

  test.each([
    ["decimals", ["0.1 kg", "0.2 kg", null], [2, "0.3 kg", "0.15 kg", "0.1 kg", "0.2 kg"]],
    [
      "mixed units",
      ["1 lb", "500 g", "-0.25 kg"],
      [3, "0.70359237 kg", "0.23453079 kg", "-0.25 kg", "500 g"],
    ],
    ["fractions", ["1/3 kg", "1/3 kg", "1/3 kg", "1 kg"], [4, "2 kg", "0.5 kg", "1/3 kg", "1 kg"]],
    [
      "numbers that sort wrongly as text",
      ["9 g", "10 g", "9.5 g"],
      [3, "0.0285 kg", "0.0095 kg", "9 g", "10 g"],
    ],
    ["only nulls", [null], [0, "0 kg", null, null, null]],
  ])("it is exact for %s", async (_, values, expected) => {
    expect(await of("weight", values)).toEqual(expected);
  });

  test("it is exact beyond base's decimals", async () => {
    const long = (digit) => `1.${"0".repeat(300)}${digit} kg`;
    expect(await of("weight", [long(1), long(3)])).toEqual([
      2,
      `2${long(4).slice(1)}`,
      long(2),
      long(1),
      long(3),
    ]);
  });

  test("a sum may exceed 64 bits", async () => {
    const [count, sum] = await of("weight", Array(20).fill("999999999999999999 kg"));
    expect([count, sum]).toEqual([20, "19999999999999999980 kg"]);
  });

  test("units that differ only in letter case stay apart", async () => {
    const values = [Power(1, "mW"), Power(1, "MW"), Power("1/3", "mW"), Power("1/3", "MW")];
    expect(await of("power", values)).toEqual([4, "1000000001/750 W", "1000000001/3000 W", "1/3 mW", "1 MW"]);
  });

  test("temperatures have a mean but no sum", async () => {
    const values = ["-200 °C", "-200 °C", "212 °F", "0 K"];
    expect(await of("temperature", values)).toEqual([4, null, "129.8625 K", "0 K", "212 degF"]);
  });

  test("fuel economies have only their extremes, by distance per volume", async () => {
    const values = ["4 l/100km", "8 l/100km", "20 km/l"];
    expect(await of("economy", values)).toEqual([3, null, null, "8 l/100km", "4 l/100km"]);
  });

  test("the database does the adding, in one query", async () => {
    await of(
      "weight",
      Array.from({ length: 100 }, (_, n) => Weight(n + 1, "g")),
    );
    const run = async () => expect(exact((await aggregate(db.repo(Reading), "weight")).sum)).toBe("5.05 kg");
    const [query, ...others] = await db.sent(run, /./);
    expect(others).toEqual([]);
    expect(await db.source.query(query.sql, query.parameters)).toHaveLength(1);
  });

  test("it follows where, embeddeds and soft deletion", async () => {
    const products = db.repo(Product);
    await products.save(stock());
    await products.softDelete({ name: "sugar" });
    const where = { weight: MoreThan("1 lb") };
    expect(texts(await aggregate(products, "weight", { where }))).toEqual([
      2,
      "2.9 kg",
      "1.45 kg",
      "900 g",
      "2 kg",
    ]);
    expect(exact((await aggregate(products, "weight", { where, withDeleted: true })).sum)).toBe(
      "5.16796185 kg",
    );
    expect(texts(await aggregate(products, "size.height"))).toEqual([
      2,
      "0.6148 m",
      "0.3074 m",
      "1 ft",
      "31 cm",
    ]);
  });

  test("a condition on a to-many relation counts each row once", async () => {
    const all = stock();
    await db
      .repo(Shelf)
      .save([all.slice(0, 3), all.slice(3)].map((products) => ({ name: "s", capacity: "10 kg", products })));
    const { count, sum } = await aggregate(db.repo(Shelf), "capacity", {
      where: { products: { weight: MoreThan("1 g") } },
    });
    expect([count, exact(sum)]).toEqual([2, "20 kg"]);
  });

  test("another property or option is refused", async () => {
    await expect(aggregate(db.repo(Product), "name")).rejects.toThrow(
      "Product.name is not a @MeasurementColumn.",
    );
    await expect(aggregate(db.repo(Product), "weight", { name: "a" })).rejects.toThrow(
      'Invalid option "name"',
    );
  });
});
