import { Length, Weight } from "@measurand/core";
import {
  BeforeInsert,
  BeforeUpdate,
  Column,
  DefaultNamingStrategy,
  Entity,
  Index,
  MoreThan,
  PrimaryGeneratedColumn,
  Unique,
} from "typeorm";
import { describe, expect, test } from "vitest";
import { MeasurementColumn } from "../index.ts";
import { exact, onEachDatabase, pendingChanges, tableOf } from "../testing/databases.ts";
import { Size } from "../testing/shop.ts";

describe("names, indices and options", () => {
  const snake = (name) => name.replace(/[A-Z]/g, (letter) => `_${letter.toLowerCase()}`);
  class SnakeCase extends DefaultNamingStrategy {
    columnName(property, given, prefixes) {
      return [...prefixes.map(snake), given ?? snake(property)].join("_");
    }
  }

  @Entity()
  @Index(["name", "grossWeight"])
  @Unique(["tare"])
  class Crate {
    @PrimaryGeneratedColumn() id;
    @Column("varchar", { nullable: true }) name;
    @MeasurementColumn(Weight, {
      nullable: true,
      convertTo: "kg",
      locale: "de",
      units: ["kg", "g"],
      defaultUnit: "g",
    })
    netWeight;
    @MeasurementColumn(Weight, { nullable: true, index: false, select: false, comment: "With the crate" })
    grossWeight;
    @MeasurementColumn(Weight, { nullable: true, update: false }) tare;
    @Index()
    @MeasurementColumn(Length, { nullable: true, columns: { value: "len", unit: "len_uom", base: "len_m" } })
    length;
    @Column(() => Size) outerSize;

    @BeforeInsert()
    @BeforeUpdate()
    measure() {
      if (this.name === "standard") this.length = Length(4, "ft");
    }
  }

  onEachDatabase({ entities: [Crate], namingStrategy: new SnakeCase() }, (db) => {
    const crates = () => db.repo(Crate);

    test("columns follow the naming strategy or their given names, and each base has one index", async () => {
      const three = (name) => [`${name}_base`, `${name}_unit`, `${name}_value`];
      const measured = ["net_weight", "gross_weight", "tare", "outer_size_height"].flatMap(three);
      const { columns, indices } = await tableOf(db, "crate");
      expect(columns).toEqual(
        ["id", "name", "outer_size_note", "len", "len_uom", "len_m", ...measured].sort(),
      );
      expect(indices.filter((index) => !index.includes("+"))).toEqual([
        "len_m",
        "net_weight_base",
        "outer_size_height_base",
      ]);
      expect(await pendingChanges(db.source)).toEqual([]);
    });

    test("the shared options apply to writes, and only the reading ones to operands", async () => {
      await crates().insert([{ netWeight: "1.500 g" }, { netWeight: 250 }]);
      expect(await db.stored("crate", "net_weight")).toEqual(["1.5 kg 1.5", "0.25 kg 0.25"]);
      await expect(crates().insert({ netWeight: "1 lb" })).rejects.toMatchObject({
        code: "unit_not_allowed",
      });
      const where = { netWeight: MoreThan(1000) };
      expect([await crates().countBy(where), await crates().countBy(where)]).toEqual([1, 1]);
      expect(await crates().countBy({ netWeight: MoreThan("0,5 lb") })).toBe(2);
    });

    test("select: false and update: false hold for all three columns", async () => {
      const { id } = await crates().save({ grossWeight: "2 lb", tare: "1 kg" });
      await crates().save({ id, name: "a", tare: "5 oz" });
      await crates().update(id, { name: "b", tare: "6 oz" });
      expect(await db.stored("crate", "tare")).toEqual(["1 kg 1"]);
      expect((await crates().findOneBy({ id })).grossWeight).toBeUndefined();
      const query = crates().createQueryBuilder("c").addSelect("c.grossWeight");
      expect((await query.getOne()).grossWeight).toEqual(Weight(2, "lb"));
    });

    test("a unique measurement is unique across units", async () => {
      await crates().insert({ tare: "1 lb" });
      await expect(crates().insert({ tare: "16 oz" })).rejects.toThrow(/unique|duplicate/i);
    });

    test("what a listener sets is what gets checked and written", async () => {
      const first = await crates().save(crates().create({ name: "standard", length: "no idea" }));
      const second = await crates().save(crates().create({ length: "1 m" }));
      await crates().save(Object.assign(second, { name: "standard" }));
      expect([first, ...(await crates().find())].map(({ length }) => exact(length))).toEqual([
        "4 ft",
        "4 ft",
        "4 ft",
      ]);
    });

    test("a data source can be initialized again", async () => {
      await db.source.destroy();
      await db.source.initialize();
      const { id } = await crates().save({ length: "1 yd" });
      expect((await crates().findOneBy({ id, length: "3 ft" })).length).toEqual(Length(1, "yd"));
    });
  });
});
