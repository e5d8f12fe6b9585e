import { Length, Power, Weight } from "@measurand/core";
import { Column, Entity, In, IsNull, JoinColumn, Like, ManyToOne, Not, PrimaryColumn } from "typeorm";
import { expect, test } from "vitest";
import { MeasurementColumn } from "../index.ts";
import { exact, failure, names, onEachDatabase, pendingChanges } from "../testing/databases.ts";
import { Product, shop, stock } from "../testing/shop.ts";

@Entity()
class Uom {
  @PrimaryColumn("varchar", { length: 100 }) code;
  @Column("varchar") name;
}

@Entity()
class Lot {
  @PrimaryColumn("integer") id;
  @MeasurementColumn(Weight) weight;
  @MeasurementColumn(Power, { nullable: true }) power;
  @ManyToOne(() => Uom) @JoinColumn({ name: "weight_unit" }) uom;
}

onEachDatabase({ entities: [...shop.entities, Uom, Lot] }, (db) => {
  const [products, lots] = [() => db.repo(Product), () => db.repo(Lot)];
  const units = () =>
    db.repo(Uom).save([
      { code: "kg", name: "kilo" },
      { code: "lb", name: "pound" },
    ]);

  test("an update takes inherited values, as TypeORM does", async () => {
    const { id } = await products().save({ name: "a", weight: "1 kg" });
    await products().update(
      id,
      Object.create({ name: "b", weight: Weight(2, "lb"), size: { height: Length(1, "ft") } }),
    );
    expect(await db.stored("product")).toEqual(["2 lb 0.90718474"]);
    expect(exact((await products().findOneBy({ name: "b" })).size.height)).toBe("1 ft");
    for (const inherited of [{ weight_unit: "kg" }, { weight: () => "1" }])
      expect((await failure(() => products().update(id, Object.create(inherited)))).code).toBe(
        "invalid_operation",
      );
  });

  test("a relation that is joined on the unit follows the measurement", async () => {
    const [kilo, pound] = await units();
    const load = (relationLoadStrategy) =>
      lots().findOne({ where: { id: 1 }, relations: { uom: true }, relationLoadStrategy });
    await lots().save({ id: 1, weight: "1 kg" });
    await lots().update(1, { weight: Weight(2, "lb") });
    expect(await db.stored("lot")).toEqual(["2 lb 0.90718474"]);
    expect([(await load("join")).uom.name, (await load("query")).uom.name]).toEqual(["pound", "pound"]);

    await lots().save(Object.assign(await load(), { weight: Weight(3, "kg") }));
    expect(await db.stored("lot")).toEqual(["3 kg 3"]);
    const lot = Object.assign(await load(), { weight: Weight(1, "lb"), uom: pound });
    await lots().save(lot);
    await lots().save(lot);
    expect(await lots().countBy({ uom: { name: "pound" }, weight: "16 oz" })).toBe(1);

    for (const action of [
      () => lots().update(1, { uom: kilo }),
      () => lots().save({ id: 1, uom: null }),
      () => lots().insert({ id: 2, weight: "1 lb", uom: kilo }),
    ])
      expect((await failure(action)).message).toMatch(/^Lot\.weight: The relation uom follows its unit/);
    expect(await db.stored("lot")).toEqual(["1 lb 0.45359237"]);
    expect(await pendingChanges(db.source)).toEqual([]);
  });

  test("a condition on the unit compares ids, letter for letter; one on the value says where it belongs", async () => {
    await products().save(stock());
    const found = async (where) => names(await products().find({ where, order: { name: "ASC" } }));
    expect(await found({ weight_unit: "lb" })).toBe("pound sugar");
    expect(await found({ weight_unit: Not(In(["lb", "g"])) })).toBe("flour ounce");
    expect(await found({ weight_unit: Like("%g"), size: { height_unit: "cm" } })).toBe("grams");
    expect(await found({ weight_value: IsNull() })).toBe("blank");
    expect(await products().createQueryBuilder().where({ weight_unit: "g" }).getCount()).toBe(2);
    for (const action of [() => found({ weight_value: "2" }), () => products().delete({ weight_value: "2" })])
      expect((await failure(action)).message).toBe(
        "Product.weight: weight_value is text, in any unit. Give the condition to weight.",
      );

    await units();
    await lots().save([
      { id: 1, weight: "1 kg", power: "1 mW" },
      { id: 2, weight: "1 kg", power: "1 MW" },
    ]);
    expect((await lots().findBy({ power_unit: "MW" })).map(({ id }) => id)).toEqual([2]);
  });

  test("loading entities leaves a builder's raw results as they were", async () => {
    await products().save({ name: "a", weight: "1 lb" });
    const query = products().createQueryBuilder("p").select(["p.id", "p.weight"]);
    const before = await query.getRawMany();
    const [[product], during] = await Promise.all([query.getMany(), query.getRawMany()]);
    expect(exact(product.weight)).toBe("1 lb");
    expect(Object.keys(before[0]).sort()).toEqual(["p_id", "p_weight_base"]);
    expect([during, await query.getRawMany()]).toEqual([before, before]);
  });

  test("base may come from the driver as an object, as with a parser for decimals", () => {
    const product = {};
    const stored = { weight_value: "2", weight_unit: "lb", weight_base: { digits: "0.90718474" } };
    for (const column of products().metadata.columns.filter(({ databaseName }) => databaseName in stored))
      column.setEntityValue(
        product,
        db.source.driver.prepareHydratedValue(stored[column.databaseName], column),
      );
    expect(product.weight).toEqual(Weight(2, "lb"));
  });

  test("RETURNING gives a measurement whole, where the database has it", async ({ skip }) => {
    if (!db.source.driver.isReturningSqlSupported("insert")) skip();
    const query = () => products().createQueryBuilder();
    const columns = { weight_value: "2", weight_unit: "lb" };
    const inserted = await query()
      .insert()
      .values({ name: "a", weight: "2 lb" })
      .returning(["weight"])
      .execute();
    expect(inserted.raw[0]).toMatchObject(columns);
    expect(inserted.generatedMaps[0].weight).toEqual(Weight(2, "lb"));
    if (db.type === "postgres")
      expect((await query().update().set({ name: "b" }).returning(["weight"]).execute()).raw).toMatchObject([
        columns,
      ]);
    expect((await query().delete().returning(["weight"]).execute()).raw).toMatchObject([columns]);
  });
});
