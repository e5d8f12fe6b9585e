import { Frequency, Length, Volume, Weight } from "@measurand/core";
import {
  And,
  Between,
  Column,
  Entity,
  In,
  IsNull,
  LessThan,
  MoreThan,
  Not,
  PrimaryGeneratedColumn,
  ViewColumn,
  ViewEntity,
  VirtualColumn,
} from "typeorm";
import { describe, expect, test } from "vitest";
import { measurementTransformer } from "../index.ts";
import { exact, onEachDatabase, pendingChanges } from "../testing/databases.ts";

describe("on its own", () => {
  test.each([
    [Weight, Weight(12, "kg"), "12 kg"],
    [Volume, Volume("1/3", "us_cup"), "1/3 us_cup"],
    [Frequency, Frequency(3, "1/s"), "3 1/s"],
  ])("text keeps value and unit, however often it is transformed", (kind, measurement, text) => {
    const { to, from } = measurementTransformer(kind);
    expect([to(measurement), to(to(measurement))]).toEqual([text, text]);
    expect(from(from(text)).isIdentical(measurement)).toBe(true);
  });

  test("a number is exact in its unit, or refused", () => {
    const { to, from } = measurementTransformer(Weight, { unit: "lb", units: ["oz", "kg"] });
    expect([to("8 oz"), to(to("8 oz")), to(from(2))]).toEqual(["0.5", "0.5", "2"]);
    expect([from("0.50"), from(0.5)]).toEqual([Weight(0.5, "lb"), Weight(0.5, "lb")]);
    expect(() => to(Weight(1, "kg"))).toThrow("No decimal in lb is exactly 1 kg.");
  });

  test("null and undefined pass, and bad values do not", () => {
    const { to, from } = measurementTransformer(Weight, { max: "1 t" });
    expect([to(null), to(undefined), from(null), from(undefined)]).toEqual([
      null,
      undefined,
      null,
      undefined,
    ]);
    for (const bad of [Length(1, "m"), { value: "1" }, 12, "2 t"]) expect(() => to(bad)).toThrow();
    for (const bad of ["12", "12 blobs", "12 KG", ""]) expect(() => from(bad)).toThrow();
    expect([from("2 t"), from("8 lb 8 oz")].map(exact)).toEqual(["2 t", "136 oz"]);
  });

  test.each([{ unit: "m" }, { unit: "" }, { locale: "de" }, { defaultUnit: "kg" }, { nullable: true }])(
    "%j is a faulty option",
    (options) => {
      expect(() => measurementTransformer(Weight, options)).toThrow(
        `Invalid option "${Object.keys(options)}"`,
      );
    },
  );
});

const column = (type, unit, options) =>
  Column(type, {
    nullable: true,
    transformer: measurementTransformer(Weight, { unit, max: "1000 t" }),
    ...options,
  });

@Entity()
class Legacy {
  @PrimaryGeneratedColumn() id;
  @column("varchar", undefined, { length: 20 }) label;
  @column("decimal", "kg", { precision: 8, scale: 3 }) kilograms;
  @column("integer", "g") grams;
  @column("double precision", "lb") pounds;
  @VirtualColumn({
    type: "integer",
    query: (row) => `${row}.grams * 2`,
    transformer: measurementTransformer(Weight, { unit: "g" }),
  })
  pair;
}

@ViewEntity({ expression: "SELECT label, grams FROM legacy" })
class Summary {
  @ViewColumn({ transformer: measurementTransformer(Weight) }) label;
  @ViewColumn({ transformer: measurementTransformer(Weight, { unit: "g" }) }) grams;
}

onEachDatabase({ entities: [Legacy, Summary] }, (db) => {
  const rows = () => db.repo(Legacy);
  const found = async (name, condition) =>
    (
      await rows().find({
        select: { id: true, [name]: true },
        where: { [name]: condition },
        order: { id: "ASC" },
      })
    ).map((row) => exact(row[name]));

  test("both forms save, load and see what has changed", async () => {
    const { id } = await rows().save({
      label: Weight("1/3", "lb"),
      kilograms: "1500 g",
      grams: Weight(2, "kg"),
      pounds: "1 oz",
    });
    const [raw] = await db.sql("SELECT * FROM legacy");
    expect([raw.label, ...[raw.kilograms, raw.grams, raw.pounds].map(Number)]).toEqual([
      "1/3 lb",
      1.5,
      2000,
      0.0625,
    ]);
    const row = await rows().findOneBy({ id });
    expect([row.label, row.kilograms, row.grams, row.pounds].map(exact)).toEqual([
      "1/3 lb",
      "1.5 kg",
      "2000 g",
      "0.0625 lb",
    ]);
    expect(await db.sent(() => rows().save(Object.assign(row, { grams: Weight(2, "kg") })))).toEqual([]);
    await rows().save({ id, label: row.label.convertTo("oz"), kilograms: null });
    await rows().increment({ id }, "grams", 5);
    expect(await rows().findOneBy({ id })).toMatchObject({
      label: Weight("16/3", "oz"),
      kilograms: null,
      grams: Weight(2005, "g"),
    });
    expect(await pendingChanges(db.source)).toEqual([]);
  });

  test("a numeric column is searched with any unit, by an operator that can be used again", async () => {
    await rows().insert([
      { kilograms: "0.453 kg", grams: "453 g", pounds: "2 lb" },
      { kilograms: "454 g", grams: "454 g", pounds: "3 lb" },
      {},
    ]);
    const over = And(MoreThan(Weight(1, "lb")), LessThan("2000 t"), Not(IsNull()));
    expect([await found("kilograms", over), await found("grams", over)]).toEqual([["0.454 kg"], ["454 g"]]);
    expect(await found("pounds", Between("1 kg", "2 kg"))).toEqual(["3 lb"]);
    expect(await found("grams", In(["0.453 kg", "1 lb"]))).toEqual(["453 g"]);
    await rows().delete({ grams: over });
    expect(await rows().count()).toBe(2);
  });

  test("a text column is searched for the same value and unit, and never by range", async () => {
    await rows().insert([{ label: "12 kg" }, { label: "9 kg" }, { label: Weight(-12, "Pg") }]);
    expect(await found("label", In([Weight(12, "kg"), "9000 g", Weight(-12, "pg")]))).toEqual(["12 kg"]);
    for (const range of [MoreThan("10 kg"), Not(LessThan("10 kg")), Between("1 kg", "10 kg")])
      await expect(found("label", range)).rejects.toThrow(
        "Legacy.label: A text column cannot be searched by range.",
      );
  });

  test("computed columns and those of a view are read too", async () => {
    await rows().save({ label: "1 lb", grams: "2 kg" });
    expect(await found("pair", MoreThan("3 kg"))).toEqual(["4000 g"]);
    const [{ label, grams }] = await db.repo(Summary).findBy({ label: "1 lb", grams: MoreThan("1 lb") });
    expect([label, grams].map(exact)).toEqual(["1 lb", "2000 g"]);
  });

  const TOO_FINE = [
    ["pounds", "1 kg"],
    ["pounds", "0.12345678901234567891 lb"],
    ["grams", "1/3 g"],
    ...(db.type === "sqljs"
      ? []
      : [
          ["kilograms", "1 lb"],
          ["kilograms", "100 t"],
          ["grams", "0.5 g"],
          ["grams", "-3000 t"],
          ["label", `0.${"1".repeat(20)} kg`],
        ]),
  ];

  test.each(TOO_FINE)("%s cannot hold %s, and the database is not left to round it", async (name, value) => {
    const attempt = () =>
      expect(rows().save([{}, { [name]: value }])).rejects.toMatchObject({
        code: "limit_exceeded",
        message: expect.stringContaining(`Legacy.${name}: `),
      });
    expect(await db.sent(attempt)).toEqual([]);
    await expect(rows().insert({ [name]: value })).rejects.toThrow(`Legacy.${name}: `);
  });

  test("an old row beyond a constraint loads and saves; a broken one fails loudly", async () => {
    await db.sql("INSERT INTO legacy (id, label) VALUES (1, '2000 t'), (2, '3 blobs')");
    await rows().save(Object.assign(await rows().findOneBy({ id: 1 }), { grams: "1 g" }));
    expect(await rows().countBy({ grams: "1 g", label: "2000 t" })).toBe(1);
    await expect(rows().update(1, { label: "2001 t" })).rejects.toMatchObject({ code: "too_big" });
    await expect(rows().findOneBy({ id: 2 })).rejects.toThrow(
      /^Legacy\.label: Cannot read a stored row: .*blobs/,
    );
  });
});
