import { defineKind, Weight } from "@measurand/core";
import {
  Column,
  DeleteDateColumn,
  Entity,
  MoreThan,
  PrimaryColumn,
  PrimaryGeneratedColumn,
  UpdateDateColumn,
  VersionColumn,
} from "typeorm";
import { describe, expect, test } from "vitest";
import { aggregate, backfill, MeasurementColumn } from "../index.ts";
import { exact, onEachDatabase } from "../testing/databases.ts";

describe("backfill", () => {
  @Entity()
  class Item {
    @PrimaryColumn("bigint") id;
    @MeasurementColumn(Weight, { nullable: true, max: "1 kg" }) weight;
    @VersionColumn({ default: 1 }) version;
    @UpdateDateColumn() changed;
    @DeleteDateColumn() deleted;
  }
  @Entity()
  class Line {
    @PrimaryColumn({ type: "simple-enum", enum: ["south", "north"] }) site;
    @PrimaryColumn("varchar") code;
    @PrimaryColumn("integer") id;
    @MeasurementColumn(Weight, { nullable: true }) weight;
  }
  @Entity()
  class Token {
    @PrimaryGeneratedColumn("uuid") id;
    @MeasurementColumn(Weight, { nullable: true, columns: { value: "weight", unit: "order", base: "kg" } })
    weight;
  }
  const Money = defineKind({ name: "Money", base: "USD", rules: ["1 EUR = 1.25 USD"] });
  @Entity()
  class Price {
    @PrimaryColumn("integer") id;
    @MeasurementColumn(Money) amount;
    @Column("varchar", { nullable: true }) note;
  }

  onEachDatabase({ entities: [Item, Line, Token, Price] }, (db) => {
    const items = (...rows) =>
      db.sql(`INSERT INTO item (id, weight_value, weight_unit) VALUES (${rows.join("), (")})`);

    test("it fills base in batches, for any readable row, and has nothing to do when run again", async () => {
      await items(
        "1, '2', 'lb'",
        "2, NULL, NULL",
        "3, '0.50', 'kilograms'",
        "9, '5', 'mg'",
        "10, '5', 'Mg'",
        "11, '1/4', 'kg'",
      );
      expect((await db.repo(Item).findOneBy({ id: 1 })).weight).toEqual(Weight(2, "lb"));
      const fills = (updated) => async () =>
        expect(await backfill(db.source, Item, "weight", { batchSize: 2 })).toEqual({ updated });
      expect(await db.sent(fills(5))).toHaveLength(3);
      expect(await db.stored("item")).toEqual([
        "2 lb 0.90718474",
        "null null null",
        "0.50 kilograms 0.5",
        "5 mg 0.000005",
        "5 Mg 5000",
        "1/4 kg 0.25",
      ]);
      expect(await db.sent(fills(0))).toEqual([]);
    });

    test("a filled base equals its operand to the last place", async () => {
      await items("1, '1/3', 'lb'", "2, '1/3', 'g'");
      await db.source.transaction((manager) => backfill(manager, Item, "weight"));
      expect(await db.repo(Item).countBy({ weight: "16/3 oz" })).toBe(1);
    });

    test("it includes deleted rows, and leaves versions and dates alone", async () => {
      await items("1, '1', 'g'");
      await db.sql("UPDATE item SET changed = '2020-01-02 03:04:05', deleted = '2020-01-02 03:04:05'");
      const others = () => db.sql("SELECT version, changed, deleted FROM item");
      const before = await others();
      await backfill(db.source, Item, "weight");
      expect([await db.stored("item"), await others()]).toEqual([["1 g 0.001"], before]);
    });

    test("keys may be composite, or too large for a number", async () => {
      await items(...[2, 3, 4, 5].map((digit) => `900719925474099${digit}, '${digit}', 'kg'`));
      expect(await backfill(db.source, Item, "weight", { batchSize: 1, recompute: true })).toEqual({
        updated: 4,
      });
      expect(await db.stored("item")).toEqual(["2 kg 2", "3 kg 3", "4 kg 4", "5 kg 5"]);
      await db.sql(
        "INSERT INTO line (site, code, id, weight_value, weight_unit) VALUES ('north', 'b', 1, '1', 'g'), ('south', 'a''', 10, '3', 'g'), ('south', 'a''', 9, '2', 'g')",
      );
      await backfill(db.source, Line, "weight", { batchSize: 1 });
      expect(await db.stored("line")).toEqual(["1 g 0.001", "2 g 0.002", "3 g 0.003"]);
    });

    test.each([
      ["'1', 'blob'", /"blob"/],
      ["'1', NULL", /no weight_unit/],
      ["'1e950', 'kg'", /too large/],
    ])("it stops at (%s), names the row, and goes on once that is mended", async (columns, cause) => {
      await items("1, '1', 'g'", `2, ${columns}`, "3, '3', 'g'");
      const run = () => backfill(db.source, Item, "weight", { batchSize: 1 });
      await expect(run()).rejects.toThrow(/^Item\.weight: .*\{"id":"?2"?\}/);
      await expect(run()).rejects.toThrow(cause);
      await db.sql("UPDATE item SET weight_value = '2', weight_unit = 'g' WHERE id = 2");
      expect(await run()).toEqual({ updated: 2 });
      expect(await db.stored("item")).toEqual(["1 g 0.001", "2 g 0.002", "3 g 0.003"]);
    });

    test("keys may be UUIDs, and columns may have any name", async () => {
      const tokens = db.repo(Token);
      await tokens.save(Array.from({ length: 20 }, (_, n) => ({ weight: Weight(n + 1, "g") })));
      await db.sql("UPDATE token SET kg = NULL");
      expect(await backfill(db.source, Token, "weight", { batchSize: 3 })).toEqual({ updated: 20 });
      await tokens.update({ weight: "20 g" }, { weight: "1 kg" });
      expect(exact((await aggregate(tokens, "weight", { where: { weight: MoreThan("0 g") } })).sum)).toBe(
        "1.19 kg",
      );
    });

    test("a row that changes between the read and the write gets no stale base", async () => {
      await items("1, '1', 'g'", "2, '2', 'g'");
      const manager = db.source.createEntityManager();
      manager.query = async (sql, parameters) => {
        if (sql.startsWith("UPDATE")) await db.sql("UPDATE item SET weight_unit = 'kg' WHERE id = 2");
        return db.source.query(sql, parameters);
      };
      await backfill(manager, Item, "weight");
      expect(await db.stored("item")).toEqual(["1 g 0.001", "2 kg null"]);
    });

    test("recompute follows a changed definition", async () => {
      await db.sql(
        "INSERT INTO price (id, amount_value, amount_unit, amount_base) VALUES (1, '100', 'EUR', 108)",
      );
      expect(await backfill(db.source, Price, "amount")).toEqual({ updated: 0 });
      await backfill(db.source, Price, "amount", { recompute: true });
      expect(await db.stored("price", "amount")).toEqual(["100 EUR 125"]);
    });

    test.each([{ batchSize: 0 }, { batchSize: 1.5 }, { recompute: "no" }, { size: 5 }])(
      "%j is a faulty option",
      async (options) => {
        await expect(backfill(db.source, Item, "weight", options)).rejects.toThrow(
          `Invalid option "${Object.keys(options)}"`,
        );
      },
    );
  });
});
