import { Length, Weight } from "@measurand/core";
import { And, In, LessThan, MoreThan } from "typeorm";
import { expect, test } from "vitest";
import { exact, names, onEachDatabase } from "../testing/databases.ts";
import { Product, Shelf, shop, stock } from "../testing/shop.ts";

onEachDatabase(shop, (db) => {
  const products = () => db.repo(Product);
  const stored = () => db.stored("product");
  const seed = (weight = Weight(1, "lb")) => products().save({ name: "a", weight });
  const insert = (values) => products().createQueryBuilder().insert().values(values);

  test("save stores value, unit and base, and the entity gains no other property", async () => {
    const weight = Weight(2, "lb");
    const saved = await products().save(products().create({ name: "a", weight }));
    expect(saved.weight).toBe(weight);
    expect(await stored()).toEqual(["2 lb 0.90718474"]);
    const loaded = await products().findOneByOrFail({ id: saved.id });
    expect(loaded.weight).toEqual(Weight(2, "lb"));
    for (const entity of [saved, loaded]) expect(Object.keys(entity)).toEqual(Object.keys(new Product()));
  });

  test("null and a missing value leave all three columns empty", async () => {
    const saved = await products().save([{ name: "a", weight: null }, { name: "b" }]);
    expect(saved.map(({ weight }) => weight)).toEqual([null, null]);
    const { id } = await products().save({ name: "c", weight: Weight(1, "g") });
    await products().save({ id, weight: null });
    expect(await stored()).toEqual(Array(3).fill("null null null"));
    expect((await products().find()).map(({ weight }) => weight)).toEqual([null, null, null]);
  });

  test("text and { value, unit } are parsed, and save hands back measurements", async () => {
    const saved = await products().save([
      { name: "a", weight: "8 lb 8 oz" },
      { name: "b", weight: { value: "1/4", unit: "kg" } },
    ]);
    expect(saved.map(({ weight }) => exact(weight))).toEqual(["136 oz", "0.25 kg"]);
    await products().insert({ name: "c", weight: "1,5 KG" });
    await products().update({ name: "b" }, { weight: { value: 3, unit: "g" } });
    expect(await stored()).toEqual(["136 oz 3.855535145", "3 g 0.003", "1.5 kg 1.5"]);
  });

  test("one { value, unit } object may change between writes", async () => {
    const weight = { value: 1, unit: "kg" };
    await products().insert({ name: "a", weight });
    weight.value = 2;
    await products().insert({ name: "b", weight });
    expect(await stored()).toEqual(["1 kg 1", "2 kg 2"]);
  });

  test("an unchanged entity sends no UPDATE", async () => {
    await products().save([...stock(), { name: "third", weight: Weight("1/3", "kg") }]);
    const loaded = await products().find({ order: { id: "ASC" } });
    loaded[0].weight = Weight("1.00", "lb");
    expect(await db.sent(() => products().save(loaded))).toEqual([]);
  });

  test("a change of unit alone is saved", async () => {
    const product = await seed();
    product.weight = product.weight.convertTo("oz");
    await products().save(product);
    expect(await stored()).toEqual(["16 oz 0.45359237"]);
  });

  test("a change too small for base is saved", async () => {
    const { id } = await seed(Weight(1, "kg"));
    const value = `1.${"0".repeat(400)}1`;
    await products().save({ id, weight: Weight(value, "kg") });
    expect(await stored()).toEqual([`${value} kg 1`]);
  });

  test("a change writes all three columns, so that two writers cannot mix theirs", async () => {
    const { id } = await seed();
    const [{ sql }] = await db.sent(() => products().save({ id, weight: Weight(2, "lb") }));
    expect(sql.match(/weight_\w+/g).sort()).toEqual(["weight_base", "weight_unit", "weight_value"]);
  });

  test("a write of other properties leaves the measurement alone", async () => {
    const { id } = await products().save(stock()[0]);
    await products().save({ id, name: "b" });
    await products().update(id, { name: "c", weight: undefined, size: { note: "tall", height: undefined } });
    expect(await stored()).toEqual(["1 lb 0.45359237"]);
    expect(await db.stored("product", "sizeHeight")).toEqual(["1 ft 0.3048"]);
  });

  test("update writes embeddeds, and leaves its argument as it was", async () => {
    const { id } = await seed();
    const values = Object.freeze({
      weight: Weight(5, "g"),
      size: Object.freeze({ height: Length(2, "in") }),
    });
    await products().update(id, values);
    expect(await stored()).toEqual(["5 g 0.005"]);
    expect(await db.stored("product", "sizeHeight")).toEqual(["2 in 0.0508"]);
  });

  test("update and delete take measurements and operators as criteria", async () => {
    await products().save(stock());
    await products().update({ weight: And(MoreThan("1 lb"), LessThan(Weight(1, "kg"))) }, { name: "loaf" });
    await products().delete({ weight: Weight(16, "oz") });
    await products().delete({ weight: In([Weight(2000, "g"), "1 oz"]) });
    expect(names(await products().find({ order: { id: "ASC" } }))).toBe("loaf sugar blank");
  });

  test("upsert inserts, then overwrites all three columns", async () => {
    await products().upsert({ name: "a", weight: Weight(1, "kg") }, ["name"]);
    await products().upsert([{ name: "a", weight: Weight(3, "oz") }], ["name"]);
    expect(await stored()).toEqual(["3 oz 0.085048569375"]);
    await products().upsert({ name: "a", size: { note: "b" } }, ["name"]);
    expect(await stored()).toEqual(["3 oz 0.085048569375"]);
  });

  test.each(["weight", "weight_base", "weight_value", "weight_unit"])(
    "orUpdate of %s overwrites all three",
    async (column) => {
      await seed();
      await insert({ name: "a", weight: Weight(7, "g") })
        .orUpdate([column], ["name"])
        .updateEntity(false)
        .execute();
      expect(await stored()).toEqual(["7 g 0.007"]);
    },
  );

  test("a query builder inserts listed columns, and updates", async () => {
    await insert({ name: "a", weight: Weight(7, "g") })
      .into(Product, ["name", "weight"])
      .execute();
    expect(await stored()).toEqual(["7 g 0.007"]);
    await products()
      .createQueryBuilder()
      .update()
      .set({ weight: Weight(1, "st") })
      .where({ weight: "0.007 kg" })
      .execute();
    expect(await stored()).toEqual(["1 st 6.35029318"]);
  });

  if (db.type === "postgres")
    test.each([["*"], [["id", "weight"]]])(
      "returning %s leaves a measurement in the object",
      async (columns) => {
        const values = { name: "a", weight: Weight(7, "oz") };
        await insert(values).returning(columns).execute();
        expect(values.weight).toEqual(Weight(7, "oz"));
        expect(values).not.toHaveProperty("weight_unit");
      },
    );

  test("create, merge and preload replace a measurement and never write into it", async () => {
    const weight = Weight(1, "lb");
    const product = await products().save(products().create({ name: "a", weight }));
    products().merge(product, { weight: Weight(2, "kg"), size: { height: "3 m" } });
    expect([weight, product.weight, product.size.height].map(exact)).toEqual(["1 lb", "2 kg", "3 m"]);
    expect(products().merge(product, { name: "b" }).weight).toEqual(Weight(2, "kg"));
    expect((await products().preload({ id: product.id })).weight).toEqual(weight);
    await products().save(await products().preload({ id: product.id, weight: "3 g" }));
    expect(await stored()).toEqual(["3 g 0.003"]);
  });

  test("cascades insert and update", async () => {
    const shelf = await db
      .repo(Shelf)
      .save({ name: "s", capacity: Weight(1, "t"), products: stock().slice(0, 2) });
    shelf.products[1].weight = Weight(4, "kg");
    await db.repo(Shelf).save(shelf);
    expect((await stored()).sort()).toEqual(["1 lb 0.45359237", "4 kg 4"]);
  });

  test("a transaction commits or rolls back all three columns", async () => {
    const { id } = await seed();
    await db.source.transaction((manager) => manager.update(Product, id, { weight: Weight(2, "g") }));
    const failing = db.source.transaction(async (manager) => {
      await manager.save(Product, { id, weight: Weight(3, "kg") });
      throw new Error("undo");
    });
    await expect(failing).rejects.toThrow("undo");
    expect(await stored()).toEqual(["2 g 0.002"]);
  });

  test("soft delete and restore keep the measurement", async () => {
    const product = await seed();
    await products().softDelete({ weight: MoreThan(Weight(1, "g")) });
    expect(await products().count()).toBe(0);
    await products().restore({ weight: Weight(16, "oz") });
    await products().recover(await products().softRemove(product));
    expect((await products().findOneByOrFail({ name: "a" })).weight).toEqual(Weight(1, "lb"));
  });

  test("it needs no listeners", async () => {
    const { id } = await products().save({ name: "a", weight: Weight(1, "kg") }, { listeners: false });
    await products().save({ id, weight: Weight(1000, "g") }, { listeners: false });
    expect(await stored()).toEqual(["1000 g 1"]);
    const query = products().createQueryBuilder().callListeners(false);
    expect((await query.getOne()).weight).toEqual(Weight(1000, "g"));
  });

  test("a measurement behind a Proxy is stored", async () => {
    await seed(new Proxy(Weight(2, "g"), {}));
    expect(await stored()).toEqual(["2 g 0.002"]);
  });
});
