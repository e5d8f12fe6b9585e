import { Length } from "@measurand/core";
import { Dimensions } from "@measurand/physical";
import {
  Column,
  Entity,
  EntitySchema,
  Equal,
  Index,
  IsNull,
  LessThan,
  MoreThan,
  Not,
  PrimaryColumn,
} from "typeorm";
import { expect, test } from "vitest";
import {
  aggregate,
  backfill,
  findStale,
  increment,
  MeasurementColumn,
  measurementColumns,
} from "../index.ts";
import { exact, failure, onEachDatabase, pendingChanges, tableOf } from "../testing/databases.ts";

class Packing {
  @MeasurementColumn(Dimensions, { default: "1 x 2 x 3 in", index: false }) inner;
}

@Entity()
@Index(["size.length", "size.width"])
class Carton {
  @PrimaryColumn("integer") id;
  @Column("varchar", { nullable: true }) name;
  @MeasurementColumn(Dimensions, { nullable: true, max: "2 m" }) size;
  @Column(() => Packing) packing;
}

const Crate = new EntitySchema({
  name: "Crate",
  columns: {
    id: { type: Number, primary: true },
    ...measurementColumns("size", Dimensions, {
      nullable: true,
      checks: true,
      max: "2 m",
      columns: { height: { value: "h", unit: "h_uom", base: "h_m" } },
    }),
  },
});

const sides = (size) => size && Object.values(size).map(exact).join(", ");
const three = (name) => ["base", "unit", "value"].map((part) => `${name}_${part}`);

onEachDatabase({ entities: [Carton, Crate], invalidWhereValuesBehavior: { null: "sql-null" } }, (db) => {
  const cartons = () => db.repo(Carton);
  const sizeOf = async (id) => sides((await cartons().findOneByOrFail({ id })).size);
  const ids = async (where, order = { id: "ASC" }) =>
    (await cartons().find({ where, order })).map(({ id }) => id).join(" ");
  const fill = () =>
    cartons().save([
      { id: 1, size: Dimensions.parse("12 x 8 x 4 in") },
      { id: 2, size: "30 x 20 x 40 cm" },
      { id: 3, size: ["1 m", "1/3 ft", "29 cm"] },
      { id: 4, size: null },
    ]);

  test("each side takes three columns of format 1, which may have other names", async () => {
    const { columns, indices } = await tableOf(db, "crate");
    expect(columns).toEqual(["h", "h_m", "h_uom", "id", ...three("size_length"), ...three("size_width")]);
    expect(indices).toEqual(["h_m", "size_length_base", "size_width_base"]);
    await fill();
    expect(await db.stored("carton", "size_height")).toEqual([
      "4 in 0.1016",
      "40 cm 0.4",
      "29 cm 0.29",
      "null null null",
    ]);
    expect(await pendingChanges(db.source)).toEqual([]);
  });

  test("it comes back as Dimensions, or as null, and an embedded's has its default", async () => {
    const saved = await fill();
    const loaded = await cartons().find({ order: { id: "ASC" } });
    const expected = ["12 in, 8 in, 4 in", "30 cm, 20 cm, 40 cm", "1 m, 1/3 ft, 29 cm", null];
    expect(saved.map(({ size }) => sides(size))).toEqual(expected);
    expect(loaded.map(({ size }) => sides(size))).toEqual(expected);
    expect(loaded[0].size).toStrictEqual(Dimensions.parse("12 x 8 x 4 in"));
    expect(Object.keys(JSON.parse(JSON.stringify(loaded[0])))).toEqual(["id", "name", "size", "packing"]);
    expect(sides(loaded[3].packing.inner)).toBe("1 in, 2 in, 3 in");
    expect(await db.sent(() => cartons().save(loaded))).toEqual([]);
  });

  test("every way of writing sets all the sides", async () => {
    await fill();
    const carton = await cartons().findOneBy({ id: 1 });
    await cartons().save(Object.assign(carton, { size: { ...carton.size, height: Length(5, "in") } }));
    expect(await sizeOf(1)).toBe("12 in, 8 in, 5 in");
    await cartons().save(await cartons().preload({ id: 4, size: "1 x 1 x 1 m" }));
    expect(await sizeOf(4)).toBe("1 m, 1 m, 1 m");
    await cartons().save({ id: 4, size: null });
    expect(await sizeOf(4)).toBeNull();
    for (const size of [
      "3 x 2 x 1 mm",
      ["3 mm", "2 mm", "1 mm"],
      JSON.parse(JSON.stringify(Dimensions.parse("3x2x1mm"))),
    ]) {
      await cartons().update(2, { size: null });
      expect(await sizeOf(2)).toBeNull();
      await cartons().update(2, { size, packing: { inner: size } });
      expect(await sizeOf(2)).toBe("3 mm, 2 mm, 1 mm");
    }
    await cartons().upsert(
      [
        { id: 3, size: "7 x 8 x 9 cm" },
        { id: 5, size: "1 x 2 x 3 ft" },
      ],
      ["id"],
    );
    await cartons()
      .createQueryBuilder()
      .insert()
      .into(Carton, ["id", "size"])
      .values({ id: 5, size: "2 x 2 x 3 ft" })
      .orUpdate(["size"], ["id"])
      .execute();
    expect([await sizeOf(3), await sizeOf(5)]).toEqual(["7 cm, 8 cm, 9 cm", "2 ft, 2 ft, 3 ft"]);
    expect(await ids({ packing: { inner: { height: "0.1 cm" } } })).toBe("2");
  });

  test.each([
    ["1 x 1 x 3 m", "too_big"],
    [["1 m", "-1 m", "1 m"], "too_small"],
    [{ height: Length(1, "m") }, "invalid_input"],
    [{ length: "1 m", width: null, height: "1 m" }, "invalid_input"],
    [{ length: "1 m", width: "1 m", height: "1 m", depth: "1 m" }, "invalid_input"],
    ["1 x 2 x 3 kg", "incompatible_unit"],
    [Length(1, "m"), "invalid_input"],
    [() => "1", "invalid_operation"],
  ])("%j is refused before anything is written", async (size, code) => {
    await fill();
    const writes = await db.sent(async () => {
      for (const action of [
        () => cartons().save({ id: 1, size }),
        () => cartons().save(cartons().create({ id: 9, size })),
        () => cartons().insert({ id: 9, size }),
        () => cartons().update(4, { size }),
      ])
        expect(await failure(action)).toMatchObject({
          code,
          message: expect.stringMatching(/^Carton\.size/),
        });
    });
    expect(writes).toEqual([]);
  });

  test("conditions, order and totals reach each side, across units", async () => {
    await fill();
    expect(await ids({ size: { height: LessThan("30 cm") } }, { size: { length: "DESC" } })).toBe("3 1");
    expect(await ids({ size: { length: "1 ft", width: MoreThan(Length(20, "cm")) } })).toBe("1");
    expect(await ids({ size: [{ length: "1 ft" }, { height: "0.4 m" }] })).toBe("1 2");
    const query = cartons().createQueryBuilder("c");
    expect(await query.where("c.size.height > :h", { h: "1 ft" }).getCount()).toBe(1);
    expect(await query.where({ size: { height: LessThan("1 ft") } }).getCount()).toBe(2);
    expect(exact((await aggregate(cartons(), "size.height")).sum)).toBe("0.7916 m");
    expect((await failure(() => aggregate(cartons(), "size"))).message).toMatch(
      /Name one, such as "size\.length"/,
    );
    expect((await failure(() => increment(cartons(), { id: 1 }, "size.height", "1 m"))).code).toBe(
      "invalid_operation",
    );
  });

  test("as a whole it is equal or null", async () => {
    await fill();
    const same = Dimensions.parse("300 x 200 x 400 mm");
    for (const size of [same, Equal(same), "0.3 x 0.2 x 0.4 m", ["3 dm", "2 dm", "4 dm"]])
      expect(await ids({ size })).toBe("2");
    expect([await ids({ size: IsNull() }), await ids({ size: Not(IsNull()) })]).toEqual(["4", "1 2 3"]);
    if (process.env.TYPEORM_PACKAGE !== "typeorm-oldest") expect(await ids({ size: null })).toBe("4");
    expect(await cartons().createQueryBuilder("c").where("c.size IS NULL").getCount()).toBe(1);
    expect((await failure(() => ids({ size: MoreThan(same) }))).message).toMatch(
      /Give other conditions to a part/,
    );
    await cartons().delete({ size: IsNull() });
    await cartons().delete({ size: same });
    expect(await ids({})).toBe("1 3");
  });

  test("selecting it, or any side, loads the whole", async () => {
    await fill();
    const query = () => cartons().createQueryBuilder("c").where({ id: 1 });
    for (const carton of [
      await cartons().findOne({ select: { id: true, size: true }, where: { id: 1 } }),
      await cartons().findOne({ select: { id: true, size: { width: true } }, where: { id: 1 } }),
      await query().select(["c.id", "c.size"]).getOne(),
      await query().addSelect("c.size.width", "w").getOne(),
    ])
      expect(sides(carton.size)).toBe("12 in, 8 in, 4 in");
    expect((await query().select(["c.id"]).getOne()).size).toBeUndefined();
  });

  test("a row with only some sides fails loudly, and checks keep one out", async () => {
    const half = (table) =>
      db.sql(
        `INSERT INTO ${table} (id, size_width_value, size_width_unit, size_width_base) VALUES (7, '1', 'm', 2)`,
      );
    await half("carton");
    await expect(cartons().find()).rejects.toThrow(
      'Carton.size: Cannot read the stored row {"id":7}: It has no length and no height.',
    );
    expect(await findStale(db.source, Carton, "size.width")).toEqual([7]);
    await backfill(db.source, Carton, "size.width", { recompute: true });
    expect(await db.stored("carton", "size_width")).toEqual(["1 m 1"]);

    await expect(half("crate")).rejects.toThrow(/measured_size_whole/);
    await db.repo(Crate).save([{ id: 1, size: "1 x 1 x 2 m" }, { id: 2 }]);
    await expect(db.sql("UPDATE crate SET h_m = 2.1 WHERE id = 1")).rejects.toThrow(/size_height_max/);
    await expect(db.sql("UPDATE crate SET h_m = -1 WHERE id = 1")).rejects.toThrow(/size_height_nonnegative/);
  });

  if (db.type === "postgres")
    test("RETURNING gives the whole", async () => {
      const insert = cartons().createQueryBuilder().insert().values({ id: 1, size: "1 x 2 x 3 cm" });
      const { generatedMaps } = await insert.returning(["size"]).execute();
      expect(sides(generatedMaps[0].size)).toBe("1 cm, 2 cm, 3 cm");
    });
});
