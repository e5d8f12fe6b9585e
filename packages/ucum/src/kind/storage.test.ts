import "reflect-metadata";
import { Volume, Weight } from "@measurand/core";
import { aggregate, MeasurementColumn, measurementTransformer } from "@measurand/typeorm";
import { Column, DataSource, Entity, MoreThan, PrimaryGeneratedColumn } from "typeorm";
import { afterEach, describe, expect, it } from "vitest";
import { reviveUcum, toUcum, ucum, ucumKind } from "../index.ts";

let source: DataSource;

afterEach(() => source.destroy());

async function repositoryWith(column) {
  class Reading {}
  PrimaryGeneratedColumn()(Reading.prototype, "id");
  column(Reading.prototype, "result");
  Entity()(Reading);
  source = await new DataSource({ type: "sqljs", entities: [Reading], synchronize: true }).initialize();
  return source.getRepository(Reading);
}

async function saveAndLoad(repository, results) {
  await repository.save(results.map((result) => repository.create({ result })));
  return (await repository.find({ order: { id: "ASC" } })).map(({ result }) => result);
}

const json = (list) => list.map((each) => each.toJSON());

describe("a TypeORM column", () => {
  it("of core's kind holds a code that is core's unit", async () => {
    const repository = await repositoryWith(MeasurementColumn(Weight));
    expect(await saveAndLoad(repository, [ucum(185, "[lb_av]")])).toEqual([Weight(185, "lb")]);
  });

  it("of core's kind refuses a unit that it could not read back", async () => {
    const repository = await repositoryWith(MeasurementColumn(Volume));
    await expect(saveAndLoad(repository, [ucum(3, "[drp]")])).rejects.toMatchObject({
      code: "unit_not_allowed",
    });
  });

  const dimensions = [
    ["mmol/L", "meq/L", "umol/(100.mL)"],
    ["10*3/uL", "10*12/L", "/mm3"],
    ["[IU]/L", "u[IU]/mL"],
    ["[pH]"],
    ["dB[SPL]", "B[SPL]"],
    ["[drp]", "mL", "[min_br]", "10.L"],
    ["mm[Hg]", "kPa"],
    ["mg/(24.h)", "g/(7.d)"],
    ["Cel", "[degF]"],
  ].map((codes) => [codes[0], codes]);

  it.each(dimensions)("of the kind of %s holds every code of that dimension", async (declared, codes) => {
    const saved = codes.map((code) => ucum("22/3", code));
    const loaded = await saveAndLoad(await repositoryWith(MeasurementColumn(ucumKind(declared))), saved);
    expect(json(loaded)).toEqual(json(saved));
    expect(loaded.map(toUcum)).toEqual(codes);
  });

  it.each(dimensions)("of text holds those of %s too", async (declared, codes) => {
    const saved = codes.map((code) => ucum("22/3", code));
    const column = Column({ type: "text", transformer: measurementTransformer(ucumKind(declared)) });
    expect(json(await saveAndLoad(await repositoryWith(column), saved))).toEqual(json(saved));
  });

  it("filters, sorts and adds across codes", async () => {
    const repository = await repositoryWith(MeasurementColumn(ucumKind("10*3/uL"), { max: "1 10*12/L" }));
    await saveAndLoad(repository, [ucum(12, "10*9/L"), ucum(4500, "/mm3"), "7.5 10*3/uL"]);
    const found = await repository.find({
      where: { result: MoreThan(ucum(5, "10*6/mL")) },
      order: { result: "ASC" },
    });
    expect(found.map(({ result }) => toUcum(result))).toEqual(["10*3/uL", "10*9/L"]);
    expect((await aggregate(repository, "result")).sum.equals(ucum(24, "10*3/uL"))).toBe(true);
    await expect(saveAndLoad(repository, [ucum(2, "10*12/L")])).rejects.toMatchObject({ code: "too_big" });
  });

  it("of JSON holds any dimension", async () => {
    const saved = [ucum(7.4, "[pH]"), ucum(5, "[IU]/L"), ucum(70, "kg")];
    const loaded = await saveAndLoad(await repositoryWith(Column({ type: "simple-json" })), json(saved));
    expect(loaded.map(reviveUcum)).toEqual(saved);
  });
});
