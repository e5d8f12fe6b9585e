import { Angle, defineKind, FuelEconomy, Temperature, Volume, Weight } from "@measurand/core";
import { eq } from "drizzle-orm";
import { beforeAll, expect, test } from "vitest";
import { dumpOf, exact, onEachDatabase } from "./testing/databases.ts";

const Stock = defineKind({ name: "Stock", base: "piece", rules: ["1 case = 12 piece"] });

/** What the dumps' rows hold, from id 1 on. A fourth row is all null. */
const SPECIMENS = [
  ["weight", Weight, ["2 lb", "1/3 kg", "-0.000001 ug"]],
  ["volume", Volume, ["1/3 us_cup", "1.5 imp_gal", "750 ml"]],
  ["temperature", Temperature, ["100 degF", "-40 degC", "0 K"]],
  ["angle", Angle, ["90 deg", "1 rad", "0.5 rev"]],
  ["economy", FuelEconomy, ["6 l/100km", "30 us_mpg", "20 km/l"]],
  ["stock", Stock, ["3 case", "1 piece", "0.5 case"]],
];

// The dumps are what the first release wrote. If one of these tests fails, mend the code: never the dump.
onEachDatabase((on) => {
  beforeAll(() => on.run(dumpOf(on.database)));

  test.each(SPECIMENS)(
    "format 1: each %s loads whole, is found, and is written the same",
    async (name, kind, texts) => {
      const field = on.measurement(name, kind, { nullable: true });
      const table = on.table("specimen", { id: on.integer(), ...field.columns() });
      const loaded = await on.db
        .select({ it: field.of(table) })
        .from(table)
        .orderBy(table.id);
      const rows = await on.db.select().from(table).orderBy(table.id);
      expect(loaded.map(({ it }) => exact(it))).toEqual([...texts, null]);
      expect(rows.map((row) => exact(field.read(row)))).toEqual([...texts, null]);

      for (const [index, text] of texts.entries()) {
        const id = index + 1;
        expect(await on.db.select({ id: table.id }).from(table).where(field.eq(table, text))).toEqual([
          { id },
        ]);
        await on.db.update(table).set(field.set(text)).where(eq(table.id, id));
      }
      expect(await on.db.select().from(table).orderBy(table.id)).toEqual(rows);
    },
  );

  test("format 1: totals are exact", async () => {
    const stock = on.measurement("stock", Stock, { nullable: true });
    expect(exact((await stock.totals(on.db, on.table("specimen", stock.columns()))).sum)).toBe("43 piece");
  });
});
