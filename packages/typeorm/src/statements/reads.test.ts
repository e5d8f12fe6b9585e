import { Length, Weight } from "@measurand/core";
import {
  And,
  Any,
  Between,
  Brackets,
  Equal,
  In,
  IsNull,
  LessThan,
  LessThanOrEqual,
  MoreThan,
  MoreThanOrEqual,
  Not,
  Or,
  Raw,
} from "typeorm";
import { beforeEach, expect, test } from "vitest";
import { toParameter } from "../index.ts";
import { exact, names, onEachDatabase } from "../testing/databases.ts";
import { Product, Shelf, shop, stock } from "../testing/shop.ts";

const pound = Weight(1, "lb");

const CONDITIONS = [
  ["a measurement", () => pound, "pound grams"],
  ["text", () => "453.59237 g", "pound grams"],
  ["{ value, unit }", () => ({ value: "16", unit: "oz" }), "pound grams"],
  ["Equal", () => Equal(pound), "pound grams"],
  ["Not", () => Not(pound), "bread flour sugar ounce"],
  ["MoreThan", () => MoreThan(pound), "bread flour sugar"],
  ["MoreThan with text", () => MoreThan("900 g"), "flour sugar"],
  ["MoreThanOrEqual", () => MoreThanOrEqual("0.9 kg"), "bread flour sugar"],
  ["LessThan", () => LessThan(pound), "ounce"],
  ["LessThan, beyond the column's max", () => LessThan("1 t"), "pound grams bread flour sugar ounce"],
  ["LessThanOrEqual", () => LessThanOrEqual(pound), "pound grams ounce"],
  ["Between", () => Between(pound, Weight(2000, "g")), "pound grams bread flour"],
  ["In", () => In([pound, "80 oz"]), "pound grams sugar"],
  ["In, of nothing", () => In([]), ""],
  ["IsNull", () => IsNull(), "blank"],
  ["Not(IsNull)", () => Not(IsNull()), "pound grams bread flour sugar ounce"],
  ["Not(In)", () => Not(In([pound, "2 kg"])), "bread sugar ounce"],
  ["And", () => And(MoreThan(pound), Not(Equal("2 kg"))), "bread sugar"],
  [
    "Or",
    () => Or(LessThan(pound), IsNull(), And(MoreThan("1 kg"), Not(Between("4 lb", "2 kg")))),
    "sugar blank ounce",
  ],
  ["Raw", () => Raw((column) => `${column} > :least`, { least: toParameter(Weight(2, "kg")) }), "sugar"],
];

onEachDatabase({ ...shop, cache: true }, (db) => {
  const products = () => db.repo(Product);
  const found = async (where) => names(await products().find({ where, order: { name: "ASC" } }));
  const sorted = (list) => list.split(" ").sort().join(" ");
  const query = () => products().createQueryBuilder("p").orderBy("p.name");

  beforeEach(async () => {
    const all = stock();
    await db.repo(Shelf).save([
      { name: "low", capacity: Weight(0.1, "t"), products: all.slice(0, 3) },
      { name: "top", capacity: Weight(50, "lb"), products: all.slice(3) },
    ]);
  });

  test.each(CONDITIONS)("where takes %s, again and again", async (_, condition, expected) => {
    const where = { weight: condition() };
    expect(await found(where)).toBe(sorted(expected));
    expect(await found(where)).toBe(sorted(expected));
    expect(names(await query().where(where).getMany())).toBe(sorted(expected));
    expect(names(await query().where({ weight: condition() }).getMany())).toBe(sorted(expected));
  });

  if (db.type === "postgres")
    test("where takes Any", async () => {
      const where = { weight: Any([Weight(2, "kg"), "1 oz"]) };
      expect([await found(where), await found(where)]).toEqual(["flour ounce", "flour ounce"]);
    });

  test("an operator that one column has used serves another, or is refused for its kind", async () => {
    const light = LessThan("30 kg");
    expect(await products().countBy({ weight: light })).toBe(6);
    expect(names(await db.repo(Shelf).findBy({ capacity: light }))).toBe("top");
    await expect(found({ size: { height: light } })).rejects.toThrow(/^Product\.size\.height: .*weight/);
  });

  test("conditions reach embeddeds and relations, in lists and brackets", async () => {
    expect(await found({ size: { height: MoreThan(Length(12, "in")) } })).toBe("grams");
    expect(await found([{ weight: "2 kg" }, { shelf: { capacity: "100 kg" } }])).toBe(
      "bread flour grams pound",
    );
    expect(names(await db.repo(Shelf).findBy({ products: { weight: MoreThan("1 kg") } }))).toBe("top");
    const either = new Brackets((inner) => inner.where({ weight: "2 kg" }).orWhere({ weight: "1 oz" }));
    expect(names(await query().where(either).getMany())).toBe("flour ounce");
    expect(await products().existsBy({ weight: "0.9 kg" })).toBe(true);
  });

  test("order goes across units, with paging and joins", async () => {
    const options = { where: { weight: Not(IsNull()) }, order: { weight: "DESC", name: "ASC" } };
    expect(names(await products().find(options))).toBe("sugar flour bread grams pound ounce");
    const [page, count] = await products().findAndCount({
      ...options,
      relations: { shelf: true },
      skip: 1,
      take: 2,
    });
    expect([count, ...page.map((each) => `${each.weight} on ${each.shelf.capacity}`)]).toEqual([
      6,
      "2 kg on 50 lb",
      "900 g on 0.1 t",
    ]);
    const byShelf = query()
      .leftJoinAndSelect("p.shelf", "s")
      .orderBy("s.capacity", "DESC")
      .addOrderBy("p.weight", "DESC");
    expect(names(await byShelf.take(1).getMany())).toBe("bread");
  });

  test("a partial select brings the whole measurement, or none of it", async () => {
    const one = (select) => products().findOneOrFail({ where: { name: "pound" }, select });
    expect((await one({ id: true, weight: true })).weight).toEqual(pound);
    expect((await one({ id: true, size: { height: true } })).size.height).toEqual(Length(1, "ft"));
    expect((await one({ id: true, name: true })).weight).toBeUndefined();
    expect((await query().select("p.weight").getMany()).map(({ weight }) => exact(weight))).toContain(
      "900 g",
    );
  });

  test.each(["join", "query"])(
    "a partial select works on a page of relations loaded by %s",
    async (relationLoadStrategy) => {
      const [shelf] = await db.repo(Shelf).find({
        select: { id: true, capacity: true, products: { id: true, weight: true } },
        relations: { products: true },
        order: { capacity: "DESC" },
        take: 1,
        relationLoadStrategy,
      });
      expect(shelf.capacity).toEqual(Weight(0.1, "t"));
      expect(shelf.products.map(({ weight }) => exact(weight)).sort()).toEqual([
        "1 lb",
        "453.59237 g",
        "900 g",
      ]);
    },
  );

  test("in raw queries and subqueries the property is the base column alone", async () => {
    const rows = await query().select("p.weight").where({ name: "bread" }).getRawMany();
    expect(rows.map((row) => Object.values(row).map(Number))).toEqual([[0.9]]);
    const ofPound = (outer) =>
      outer.subQuery().select("q.weight").from(Product, "q").where("q.name = 'pound'").getQuery();
    expect(
      names(
        await query()
          .where((outer) => `p.weight IN ${ofPound(outer)}`)
          .getMany(),
      ),
    ).toBe("grams pound");
    expect(names(await query().where("p.weight_unit = :unit", { unit: "lb" }).getMany())).toBe("pound sugar");
  });

  test("toParameter serves SQL of your own", async () => {
    const where = async (sql, parameters) => names(await query().where(sql, parameters).getMany());
    expect(await where("p.weight > :w", { w: toParameter(Weight(2, "lb")) })).toBe("flour sugar");
    expect(await where("p.weight = :w", { w: toParameter("16 oz", Weight) })).toBe("grams pound");
    expect(await where("p.weight IN (:...w)", { w: [pound, Weight(2, "kg")].map(toParameter) })).toBe(
      "flour grams pound",
    );
    const heavy = query()
      .select("p.shelfId", "shelf")
      .groupBy("p.shelfId")
      .orderBy()
      .having("SUM(p.weight) > CAST(:w AS DECIMAL(65, 30))", { w: toParameter(Weight(3, "kg")) });
    expect(await heavy.getRawMany()).toHaveLength(1);
  });

  if (db.type === "sqljs")
    test("a range is searched in the index", async () => {
      const [sql, parameters] = query()
        .orderBy()
        .where({ weight: Between("1 lb", "1 kg") })
        .getQueryAndParameters();
      const [{ detail }] = await db.source.query(`EXPLAIN QUERY PLAN ${sql}`, parameters);
      expect(detail).toMatch(/USING INDEX .*weight_base>\? AND weight_base<\?/);
    });

  test("the query cache keeps measurements whole and tells operands apart", async () => {
    const cached = (least) =>
      products().find({ where: { weight: MoreThan(least) }, order: { weight: "ASC" }, cache: 600_000 });
    const first = await cached(Weight(1, "kg"));
    await products().update({ name: "sugar" }, { weight: Weight(6, "lb") });
    expect(await cached(Weight(1000, "g"))).toEqual(first);
    expect(first.map(({ weight }) => exact(weight))).toEqual(["2 kg", "5 lb"]);
    expect((await cached(Weight(2, "kg"))).map(({ weight }) => exact(weight))).toEqual(["6 lb"]);
  });
});
