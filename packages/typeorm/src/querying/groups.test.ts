import { Temperature, Weight } from "@measurand/core";
import { Column, Entity, ManyToOne, MoreThan, PrimaryColumn, PrimaryGeneratedColumn } from "typeorm";
import { expect, test } from "vitest";
import { aggregate, MeasurementColumn } from "../index.ts";
import { exact, failure, onEachDatabase } from "../testing/databases.ts";

@Entity()
class Warehouse {
  @PrimaryColumn("integer") id;
  @Column("varchar") name;
}

const percent = { to: (share) => share && share * 100, from: (stored) => stored && Number(stored) / 100 };

@Entity()
class Line {
  @PrimaryGeneratedColumn() id;
  @ManyToOne(() => Warehouse) warehouse;
  @Column("varchar", { nullable: true }) tag;
  @Column("boolean", { default: false }) open;
  @Column("integer", { nullable: true }) quantity;
  @Column("decimal", { nullable: true, precision: 12, scale: 3 }) part;
  @Column("integer", { nullable: true, transformer: percent }) share;
  @MeasurementColumn(Weight, { nullable: true }) weight;
  @MeasurementColumn(Temperature, { nullable: true }) heat;
}

const texts = ({ count, sum, average, min, max }) => [count, ...[sum, average, min, max].map(exact)];
const keyed = (groups) => groups.map((group) => [group.key, ...texts(group)]);

onEachDatabase({ entities: [Warehouse, Line] }, (db) => {
  const lines = () => db.repo(Line);

  async function fill() {
    const [a, b, c] = await db.repo(Warehouse).save([2, 10, 11].map((id) => ({ id, name: `w${id}` })));
    await lines().insert([
      { warehouse: b, weight: "1 lb", quantity: 100, open: true },
      { warehouse: a, weight: "0.1 kg", quantity: 3 },
      { warehouse: a, weight: "0.2 kg", quantity: 3 },
      { warehouse: a, weight: "1/3 kg", quantity: 3 },
      { warehouse: a, weight: "100 g", quantity: 1 },
      { warehouse: b, weight: "9 kg", quantity: null },
      { warehouse: c, weight: null, quantity: 5 },
      { warehouse: null, weight: "2 g", quantity: -1 },
    ]);
  }

  test("groups come in the order of their keys, with null last, from one query", async () => {
    await fill();
    let groups = [];
    const sent = await db.sent(async () => {
      groups = await aggregate(lines(), "weight", { groupBy: "warehouse", times: "quantity" });
    }, /./);
    expect(sent).toHaveLength(1);
    expect(keyed(groups).map((group) => group.slice(0, 4))).toEqual([
      [2, 4, "2 kg", "0.2 kg"],
      [10, 1, "45.359237 kg", "0.45359237 kg"],
      [11, 0, "0 kg", null],
      [null, 1, "-0.002 kg", "0.002 kg"],
    ]);
    expect(exact(groups[0].max)).toBe("1/3 kg");
  });

  test("groupBy and times each work alone, and with conditions", async () => {
    await fill();
    const where = { weight: MoreThan("150 g") };
    expect(keyed(await aggregate(lines(), "weight", { groupBy: "open", where }))).toEqual([
      [false, 3, "143/15 kg", "143/45 kg", "0.2 kg", "9 kg"],
      [true, 1, "0.45359237 kg", "0.45359237 kg", "1 lb", "1 lb"],
    ]);
    const inOne = await aggregate(lines(), "weight", {
      times: "quantity",
      where: { warehouse: { name: "w2" } },
    });
    expect(exact(inOne.sum)).toBe("2 kg");
    expect(await aggregate(lines(), "weight", { groupBy: "tag", where: { id: 0 } })).toEqual([]);
  });

  test("a factor may be a decimal, have a transformer, or be too large for the database to multiply by", async () => {
    await lines().insert([
      { weight: "0.1 kg", part: "0.1", share: 0.5, quantity: 2147483647, heat: "10 °C" },
      { weight: "999999999999999999 kg", part: "0", share: 0, quantity: 2147483647, heat: "10 °C" },
      { weight: "200 g", part: "0.3", share: 0.25, quantity: 0, heat: "86 °F" },
    ]);
    const sum = async (times) => exact((await aggregate(lines(), "weight", { times })).sum);
    expect([await sum("part"), await sum("share")]).toEqual(["0.07 kg", "0.1 kg"]);
    expect(await sum("quantity")).toBe(`${(9999999999999999991n * 2147483647n) / 10n}.7 kg`);
    const { sum: none, average } = await aggregate(lines(), "heat", { times: "part" });
    expect([none, exact(average.convertTo("degC"))]).toEqual([null, "25 degC"]);
    expect(
      (await aggregate(lines(), "weight", { times: "quantity", where: { quantity: 0 } })).average,
    ).toBeNull();
  });

  test("keys that the database holds equal are one group, whatever their rows' units", async () => {
    await lines().insert([
      { tag: "a", weight: "1 kg" },
      { tag: "A", weight: "1000 g" },
    ]);
    const expected = await db.sql("SELECT COUNT(*) AS size FROM line GROUP BY tag");
    const groups = await aggregate(lines(), "weight", { groupBy: "tag" });
    expect(groups.map(({ count }) => count)).toEqual(expected.map(({ size }) => Number(size)));
  });

  test("many unlike quotients add up exactly", async () => {
    // 1/(1·2) + 1/(2·3) + … + 1/(n(n + 1)) is n/(n + 1).
    const rows = Array.from({ length: 4000 }, (_, n) => `('1/${(n + 1) * (n + 2)}', 'kg')`);
    await db.sql(`INSERT INTO line (weight_value, weight_unit) VALUES ${rows.join(", ")}`);
    expect(texts(await aggregate(lines(), "weight")).slice(0, 3)).toEqual([
      4000,
      "4000/4001 kg",
      "1/4001 kg",
    ]);
  });

  test.each([
    { groupBy: "nothing" },
    { groupBy: "heat" },
    { groupBy: "warehouse.name" },
    { times: "tag" },
    { times: "heat" },
    { groupBy: ["tag"] },
  ])("%j is refused", async (options) => {
    expect(await failure(() => aggregate(lines(), "weight", options))).toMatchObject({
      code: "invalid_definition",
      message: expect.stringContaining(`Invalid option "${Object.keys(options)}"`),
    });
  });
});
