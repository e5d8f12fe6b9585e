import { Length, Volume, Weight } from "@measurand/core";
import {
  BaseEntity,
  ChildEntity,
  Column,
  Entity,
  EntitySchema,
  MoreThan,
  PrimaryGeneratedColumn,
  TableInheritance,
  Tree,
  TreeChildren,
  TreeParent,
  ViewColumn,
  ViewEntity,
} from "typeorm";
import { describe, expect, test } from "vitest";
import { aggregate, MeasurementColumn, measurementColumns } from "../index.ts";
import { exact, names, onEachDatabase, pendingChanges, tableOf } from "../testing/databases.ts";
import { Size, shop } from "../testing/shop.ts";

describe("inheritance and embeddeds", () => {
  class Weighed extends BaseEntity {
    @PrimaryGeneratedColumn() id;
    @MeasurementColumn(Weight) weight = Weight(1, "g");
  }
  class Packing {
    @Column(() => Size) outer;
    @Column(() => Size) inner;
  }
  @Entity()
  class Parcel extends Weighed {
    @Column(() => Packing) packing;
  }
  @Entity()
  @TableInheritance({ column: { type: "varchar", name: "type" } })
  class Goods extends Weighed {}
  @ChildEntity()
  class Drink extends Goods {
    @MeasurementColumn(Volume) volume;
  }
  @ChildEntity()
  class Rope extends Goods {
    @Column(() => Size) size;
  }

  onEachDatabase({ entities: [Parcel, Goods, Drink, Rope] }, (db) => {
    test("a class field gives a default that a stored value replaces", async () => {
      await new Parcel().save();
      await Parcel.create({ weight: Weight(2, "lb") }).save();
      expect((await Parcel.find({ order: { id: "ASC" } })).map(({ weight }) => exact(weight))).toEqual([
        "1 g",
        "2 lb",
      ]);
    });

    test("one embedded class serves twice, nested, each with its own unit", async () => {
      const packing = { outer: { height: Length(1, "ft") }, inner: { height: Length(28, "cm") } };
      const { id } = await Parcel.create({ packing }).save();
      await Parcel.update(id, { packing: { inner: { height: Length(11, "in") } } });
      const found = await Parcel.findOneByOrFail({ packing: { outer: { height: "12 in" } } });
      expect([found.packing.outer.height, found.packing.inner.height].map(exact)).toEqual(["1 ft", "11 in"]);
      expect(exact((await aggregate(db.repo(Parcel), "packing.inner.height")).sum)).toBe("0.2794 m");
    });

    test("the children of a single table keep their own measurements", async () => {
      await Drink.create({ weight: Weight(1, "kg"), volume: Volume(1, "us_gal") }).save();
      const rope = await Rope.create({ weight: Weight(3, "lb"), size: { height: Length(9, "m") } }).save();
      await Rope.update(rope.id, { size: { height: Length(10, "yd") } });
      const [first, second] = await Goods.find({
        order: { weight: "ASC" },
        where: { weight: MoreThan("1 g") },
      });
      expect([first instanceof Drink, exact(first.volume), exact(second.size.height)]).toEqual([
        true,
        "1 us_gal",
        "10 yd",
      ]);
      expect(second).not.toHaveProperty("volume");
      expect(await Drink.countBy({ volume: MoreThan("3 l") })).toBe(1);
      expect(exact((await aggregate(db.repo(Drink), "weight")).sum)).toBe("1 kg");
      await expect(Drink.create({ volume: "1 kg" }).save()).rejects.toThrow(/^Drink\.volume: /);
      expect((await tableOf(db, "goods")).indices).toEqual(["sizeHeight_base", "volume_base", "weight_base"]);
    });

    test("a generated migration is empty once it has run", async () => {
      expect(await pendingChanges(db.source)).toEqual([]);
    });
  });
});

describe("entity schemas", () => {
  const Reach = new EntitySchema({
    name: "Reach",
    columns: measurementColumns("height", Length, { nullable: true }),
  });
  const Crane = new EntitySchema({
    name: "Crane",
    columns: {
      id: { type: Number, primary: true, generated: true },
      ...measurementColumns("weight", Weight, { min: "1 t" }),
    },
    embeddeds: { reach: { schema: Reach } },
  });

  onEachDatabase({ entities: [Crane] }, (db) => {
    test("measurementColumns gives the same columns, index, queries and checks", async () => {
      const cranes = db.repo(Crane);
      const { id } = await cranes.save({ weight: Weight(2, "t"), reach: { height: Length(90, "ft") } });
      await cranes.update(id, { weight: Weight(3, "short_ton") });
      expect(await cranes.findBy({ weight: "6000 lb" })).toEqual([
        { id, weight: Weight(3, "short_ton"), reach: { height: Length(90, "ft") } },
      ]);
      await expect(cranes.save({ weight: "1 kg" })).rejects.toThrow(/^Crane\.weight: /);
      expect((await tableOf(db, "crane")).indices).toEqual(["reachHeight_base", "weight_base"]);
      expect(await pendingChanges(db.source)).toEqual([]);
    });
  });
});

describe.each(["closure-table", "materialized-path", "nested-set"])("a %s tree", (type) => {
  @Entity()
  @Tree(type)
  class Part {
    @PrimaryGeneratedColumn() id;
    @Column("varchar") name;
    @MeasurementColumn(Weight) weight;
    @TreeParent() parent;
    @TreeChildren() children;
  }

  onEachDatabase({ entities: [Part] }, (db) => {
    test("its nodes keep their measurements", async () => {
      const parts = db.source.getTreeRepository(Part);
      const bike = await parts.save({ name: "bike", weight: Weight(20, "lb") });
      const wheel = await parts.save({ name: "wheel", weight: Weight(1, "kg"), parent: bike });
      await parts.save({ name: "spoke", weight: Weight(5, "g"), parent: wheel });
      await parts.save({ id: wheel.id, weight: Weight(1000, "g") });
      const [root] = await parts.findTrees();
      expect(
        [root, root.children[0], root.children[0].children[0]].map(({ weight }) => exact(weight)),
      ).toEqual(["20 lb", "1000 g", "5 g"]);
      const heavy = parts
        .createAncestorsQueryBuilder("part", "closure", wheel)
        .andWhere({ weight: MoreThan("1 kg") });
      expect(names(await heavy.getMany())).toBe("bike");
    });
  });
});

describe("views", () => {
  @ViewEntity({
    expression: "SELECT name, weight_value, weight_unit, weight_base FROM product WHERE weight_base > 1",
  })
  class Heavy {
    @ViewColumn() name;
    @MeasurementColumn(Weight) weight;
  }

  onEachDatabase({ entities: [...shop.entities, Heavy] }, (db) => {
    test("a view of the three columns has the measurement", async () => {
      await db.repo("Product").save(["1 lb", "3 lb", "5 lb"].map((weight) => ({ name: weight, weight })));
      expect(
        (await db.repo(Heavy).findBy({ weight: MoreThan("2 kg") })).map(({ weight }) => exact(weight)),
      ).toEqual(["5 lb"]);
      expect(exact((await aggregate(db.repo(Heavy), "weight")).min)).toBe("3 lb");
    });
  });
});
