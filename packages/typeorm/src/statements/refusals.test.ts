import { Length, MeasurementError, Weight } from "@measurand/core";
import { In, Like, MoreThan } from "typeorm";
import { expect, test } from "vitest";
import { aggregate } from "../index.ts";
import { onEachDatabase } from "../testing/databases.ts";
import { Product, Shelf, shop } from "../testing/shop.ts";

const Grain = Weight.extend({ units: { sack: { equals: "25 kg" } } });
const Troy = Weight.extend({ omit: ["oz"] }).extend({ units: { oz: { equals: "31.1034768 g" } } });

const BAD_VALUES = [
  ["another kind", Length(1, "m"), "incompatible_unit"],
  ["text of another kind", "12 cm", "incompatible_unit"],
  ["a partial object", { value: "1" }, "missing_unit"],
  ["an object without a value", { unit: "kg" }, "invalid_input"],
  ["an empty object", {}, "invalid_input"],
  ["a list", [Weight(1, "kg")], "invalid_input"],
  ["a bare number", 12, "missing_unit"],
  ["empty text", "", "empty"],
  ["a value above the max", Weight(155, "lb"), "too_big"],
  ["a unit that only another kind can read", Grain(1, "sack"), "unit_not_allowed"],
  ["a unit whose id means something else here", Troy(1, "oz"), "unit_not_allowed"],
  [
    "more digits than can be read back",
    Weight(1, "kg")
      .divide(3n ** 1500n)
      .add("1 kg"),
    "limit_exceeded",
  ],
  ["a value too small for base", Weight("1e-950", "kg"), "limit_exceeded"],
  ["a value too large for base", Weight("-1e950", "kg"), "limit_exceeded"],
  ["an SQL expression", () => "1", "invalid_operation"],
];

onEachDatabase(shop, (db) => {
  const products = () => db.repo(Product);

  async function refused(action, code, place = "Product.weight") {
    const writes = await db.sent(async () => {
      const error = await (async () => action())().catch((thrown) => thrown);
      expect(error).toBeInstanceOf(MeasurementError);
      expect([error.code, error.message.split(":")[0]]).toEqual([code, place]);
    });
    expect(writes).toEqual([]);
  }

  test.each(BAD_VALUES)("%s is refused before anything is written", async (_, weight, code) => {
    const { id } = await products().save({ name: "a", weight: Weight(1, "lb") });
    const good = () => ({ name: "good", weight: Weight(1, "kg") });
    await refused(() => products().save([good(), { name: "b", weight }], { transaction: false }), code);
    await refused(() => products().save([good(), { id, weight }]), code);
    await refused(() => products().save(products().create({ name: "b", weight })), code);
    await refused(
      () => db.repo(Shelf).save({ name: "s", capacity: "1 t", products: [{ name: "b", weight }] }),
      code,
    );
    await refused(() => products().insert([good(), { name: "b", weight }]), code);
    await refused(() => products().update(id, { weight }), code);
    await refused(() => products().upsert({ name: "a", weight }, ["name"]), code);
  });

  test("an error keeps the constraint, the input and the suggestions", async () => {
    const error = (weight) =>
      products()
        .insert({ name: "a", weight })
        .catch((thrown) => thrown);
    expect(await error("71 kg")).toMatchObject({
      input: "71 kg",
      constraint: { option: "max", limit: "70 kg" },
    });
    expect((await error("1 kilgram")).suggestions).toContain("kilogram");
  });

  test("a required measurement cannot be null or missing", async () => {
    const shelves = db.repo(Shelf);
    const { id } = await shelves.save({ name: "s", capacity: "1 t" });
    await refused(() => shelves.save({ name: "t" }), "empty", "Shelf.capacity");
    await refused(() => shelves.save({ id, capacity: null }), "empty", "Shelf.capacity");
    await refused(() => shelves.update(id, { capacity: null }), "empty", "Shelf.capacity");
    await refused(
      () => shelves.createQueryBuilder().insert().values({ name: "t" }).orIgnore().execute(),
      "empty",
      "Shelf.capacity",
    );
  });

  test("nothing sets one column without the others", async () => {
    const { id } = await products().save({ name: "a", weight: Weight(1, "lb") });
    await refused(() => products().increment({ id }, "weight", 1), "invalid_operation");
    await refused(
      () => products().decrement({ id }, "size.height", 1),
      "invalid_operation",
      "Product.size.height",
    );
    await refused(() => products().increment({ id }, "weight_value", 1), "invalid_operation");
    await refused(() => products().update(id, { weight_unit: "kg" }), "invalid_operation");
    await refused(
      () => products().insert({ name: "b", weight_value: "1", weight_unit: "kg" }),
      "invalid_operation",
    );
    await refused(
      () => products().update(id, { "size.height": Length(1, "m") }),
      "invalid_operation",
      "Product.size.height",
    );
  });

  if (process.env.TYPEORM_PACKAGE === "typeorm")
    test("an insert from a query needs all three columns", async () => {
      await db.repo(Shelf).save({ name: "s", capacity: "3 lb" });
      const copy = (columns, selected) =>
        products()
          .createQueryBuilder()
          .insert()
          .into(Product, ["name", ...columns])
          .valuesFromSelect((query) => query.select(["s.name", ...selected]).from(Shelf, "s"))
          .execute();
      await refused(() => copy(["weight"], ["s.capacity"]), "invalid_operation");
      await copy(
        ["weight_value", "weight_unit", "weight"],
        ["s.capacity_value", "s.capacity_unit", "s.capacity"],
      );
      expect(await db.stored("product")).toEqual(["3 lb 1.36077711"]);
    });

  if (process.env.TYPEORM_PACKAGE === "typeorm-0.3")
    test("the older form of orUpdate, which sets columns from parameters, is refused", async () => {
      const query = products().createQueryBuilder().insert().values({ name: "a", weight: "1 kg" });
      query.orUpdate({ conflict_target: ["name"], columns: ["weight_base"] }).setParameter("weight_base", 2);
      await refused(() => query.execute(), "invalid_operation");
    });

  test("a bad operand is an error, not an empty result", async () => {
    await refused(() => products().findBy({ weight: MoreThan(Length(1, "m")) }), "incompatible_unit");
    await refused(() => products().findBy({ weight: MoreThan(2) }), "missing_unit");
    await refused(() => products().findBy({ weight: { value: "1" } }), "missing_unit");
    await refused(() => products().findBy({ weight: Like("%kg") }), "invalid_number");
    await refused(() => products().delete({ weight: In(["1 kg", "1 m"]) }), "incompatible_unit");
    await refused(() => products().delete({ weight: Weight("1e-950", "kg") }), "limit_exceeded");
  });

  test("a query may also select value and unit under other names", async () => {
    await products().save({ name: "a", weight: Weight(1, "lb") });
    const query = products()
      .createQueryBuilder("p")
      .addSelect("p.weight_value", "v")
      .addSelect("p.weight_unit", "u");
    expect((await query.getOne()).weight).toEqual(Weight(1, "lb"));
  });

  test("typed text never reaches the SQL", async () => {
    const [{ sql, parameters }] = await db.sent(() =>
      products().insert({ name: "a", weight: "12.75 pounds" }),
    );
    expect(sql).not.toMatch(/12\.75|lb|pounds/);
    expect(parameters).toEqual(expect.arrayContaining(["12.75", "lb"]));
    const attempt = () =>
      expect(products().findBy({ weight: "1 kg' OR '1'='1" })).rejects.toThrow(MeasurementError);
    expect(await db.sent(attempt, /./)).toEqual([]);
  });

  test.each([
    ["'1', 'furlong', 1", /"furlong"/],
    ["'1', 'blob', 1", /Unknown weight unit "blob"/],
    ["'1', 'KG', 1", /Unknown weight unit "KG"/],
    ["'heavy', 'kg', 1", /"heavy"/],
    ["'', '', NULL", /It has no weight_value and no weight_unit\./],
    ["'1', NULL, 1", /It has no weight_unit\./],
    ["NULL, 'kg', NULL", /It has no weight_value\./],
    ["NULL, NULL, 1", /It has no weight_value and no weight_unit\./],
  ])("the stored row (%s) fails loudly", async (columns, cause) => {
    await db.sql(
      `INSERT INTO product (id, name, weight_value, weight_unit, weight_base) VALUES (7, 'a', ${columns})`,
    );
    await expect(products().find()).rejects.toThrow(
      /^Product\.weight: Cannot read the stored row \{"id":7\}: /,
    );
    await expect(products().find({ select: { weight: true } })).rejects.toThrow(cause);
    await expect(aggregate(products(), "weight")).rejects.toThrow(cause);
    await expect(products().find()).rejects.toMatchObject({ details: { reason: "stored" } });
    await products().update(7, { weight: "1 g" });
    expect((await products().findOneBy({ id: 7 })).weight).toEqual(Weight(1, "g"));
  });

  test("a row from before the max was set loads, is found, and saves its other changes", async () => {
    await db.sql(
      "INSERT INTO product (name, weight_value, weight_unit, weight_base) VALUES ('a', '2', 't', 2000)",
    );
    const product = await products().findOneByOrFail({ weight: Weight(2000, "kg") });
    expect(product.weight).toEqual(Weight(2, "t"));
    await products().save(Object.assign(product, { name: "b" }));
    await products().save(await products().preload({ id: product.id, name: "c" }));
    expect(await products().countBy({ name: "c" })).toBe(1);
    await refused(() => products().save({ id: product.id, weight: Weight(3, "t") }), "too_big");
  });
});
