import { Weight } from "@measurand/core";
import { ChildEntity, Column, Entity, PrimaryColumn, TableInheritance } from "typeorm";
import { expect, test } from "vitest";
import { MeasurementColumn } from "../index.ts";
import { exact, failure, onEachDatabase, pendingChanges } from "../testing/databases.ts";

@Entity()
class Bin {
  @PrimaryColumn("integer") id;
  @Column("varchar", { nullable: true }) name;
  @MeasurementColumn(Weight, { default: "0 kg", nonnegative: true }) stock;
  @MeasurementColumn(Weight, { nullable: true, default: "1/3 lb" }) tare;
  @MeasurementColumn(Weight, { nullable: true }) load;
}

class Lid {
  @MeasurementColumn(Weight) weight;
}
@Entity()
@TableInheritance({ column: { type: "varchar", name: "type" } })
class Vessel {
  @PrimaryColumn("integer") id;
  @Column("varchar", { nullable: true }) name;
}
@ChildEntity()
class Sack extends Vessel {
  @MeasurementColumn(Weight) weight;
}
@ChildEntity()
class Jar extends Vessel {
  @Column(() => Lid) lid;
}

onEachDatabase({ entities: [Bin, Vessel, Sack, Jar] }, (db) => {
  const bins = () => db.repo(Bin);
  const texts = (bin) => [bin.stock, bin.tare].map(exact);

  test("a new row gets the default, however it is inserted", async () => {
    const saved = await bins().save([{ id: 2, stock: "5 lb", tare: null }, { id: 1 }]);
    expect(saved.map(texts)).toEqual([
      ["5 lb", null],
      ["0 kg", "1/3 lb"],
    ]);
    await bins().insert({ id: 3 });
    await bins().upsert({ id: 4 }, ["id"]);
    await db.sql("INSERT INTO bin (id) VALUES (5)");
    const found = await bins().find({ where: { stock: "0 g", tare: "16/3 oz" }, order: { id: "ASC" } });
    expect(found.map((bin) => [bin.id, ...texts(bin)])).toEqual(
      [1, 3, 4, 5].map((id) => [id, "0 kg", "1/3 lb"]),
    );
    expect((await failure(() => bins().insert({ id: 6, stock: null }))).code).toBe("empty");
  });

  test("neither a default nor null replaces a value that was not loaded", async () => {
    await bins().save({ id: 1, stock: "500 kg", tare: "2 kg", load: "3 kg" });
    const partial = await bins().findOne({ select: { id: true, name: true }, where: { id: 1 } });
    await bins().save(Object.assign(partial, { name: "a" }));
    await bins().save(Object.assign(partial, { name: "b" }));
    await bins().save(bins().create({ id: 1, name: "c" }));
    await bins().upsert({ id: 1, name: "d" }, ["id"]);
    await bins().update(1, { name: "e", stock: undefined });
    const bin = await bins().findOneBy({ name: "e" });
    expect([...texts(bin), exact(bin.load)]).toEqual(["500 kg", "2 kg", "3 kg"]);
  });

  test("defaults leave nothing for a migration to do", async () => {
    expect(await pendingChanges(db.source)).toEqual([]);
  });

  test("a child of a single table needs its required measurement, and other rows do not", async () => {
    const [sacks, jars] = [db.repo(Sack), db.repo(Jar)];
    await sacks.save(sacks.create({ id: 1, weight: "25 kg" }));
    await jars.save(jars.create({ id: 2, lid: { weight: "9 g" } }));
    await db.repo(Vessel).save(db.repo(Vessel).create({ id: 3 }));
    const writes = await db.sent(async () => {
      for (const action of [
        () => sacks.save(sacks.create({ id: 4 })),
        () => sacks.save(sacks.create({ id: 1, weight: null })),
        () => sacks.insert({ id: 4, weight: null }),
        () => sacks.update(1, { weight: null }),
        () => db.repo(Vessel).save(sacks.create({ id: 4 })),
        () => jars.insert({ id: 4 }),
        () => jars.update(2, { lid: { weight: null } }),
      ])
        expect((await failure(action)).message).toMatch(/\.weight: A value is required\.$/);
    });
    expect(writes).toEqual([]);

    const partial = sacks.create({ id: 1, name: "a" });
    await sacks.save(partial);
    await sacks.save(Object.assign(partial, { name: "b" }));
    expect(exact((await sacks.findOneBy({ name: "b" })).weight)).toBe("25 kg");
  });
});
