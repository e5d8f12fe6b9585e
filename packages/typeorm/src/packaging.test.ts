import { execFile } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { promisify } from "node:util";
import { build } from "esbuild";
import { afterAll, beforeAll, expect, test } from "vitest";

// These run the built package in a project of their own, with one TypeORM or the other.
const home = fileURLToPath(new URL("..", import.meta.url));
const project = mkdtempSync(join(tmpdir(), "measurand-typeorm-"));
const write = (file, text) => writeFileSync(join(project, file), text);

async function run(file, text) {
  if (text) write(file, text);
  const { stdout } = await promisify(execFile)(process.execPath, [file], { cwd: project });
  return stdout.trim();
}

const declare = `
  class Product {}
  orm.PrimaryGeneratedColumn()(Product.prototype, "id");
  declaring.MeasurementColumn(kinds.Weight, { max: "70 kg" })(Product.prototype, "weight");
  orm.Entity("product")(Product);`;

const use = (entities = "[Product]") => `
  new orm.DataSource({ type: "sqljs", entities: ${entities}, synchronize: true }).initialize().then(async (source) => {
    const products = source.getRepository("product");
    await products.save([{ weight: values.Weight(1, "lb") }, { weight: values.Weight(2, "kg") }]);
    await products.update({ weight: values.Weight(16, "oz") }, { weight: values.Weight(900, "g") });
    const loaded = await products.find({ select: { id: true, weight: true }, where: { weight: orm.LessThan("2 lb") } });
    const { sum } = await (await querying()).aggregate(products, "weight");
    console.log(loaded.map(({ weight }) => weight).join(), "of", sum.toString(), values.Weight.is(sum));
  }).catch((error) => console.log(error.message));`;

const ESM = `
  import * as orm from "typeorm";
  import * as declaring from "@measurand/typeorm";
  import * as kinds from "@measurand/core";
  const [values, querying] = [kinds, () => declaring];`;

const CJS = `
  const [orm, declaring, kinds] = [require("typeorm"), require("@measurand/typeorm"), require("@measurand/core")];
  const [values, querying] = [kinds, () => declaring];`;

const RESULT = "900 g of 2.9 kg true";

beforeAll(() => {
  const modules = join(project, "node_modules");
  mkdirSync(join(modules, "@measurand"), { recursive: true });
  for (const part of ["package.json", "dist"])
    cpSync(join(home, part), join(modules, "@measurand/typeorm", part), { recursive: true });
  const used = process.env.TYPEORM_PACKAGE;
  const links = {
    typeorm: used,
    other: used === "typeorm" ? "typeorm-0.3" : "typeorm",
    "sql.js": "sql.js",
    "@measurand/core": "@measurand/core",
  };
  for (const [name, target] of Object.entries(links))
    symlinkSync(realpathSync(join(home, "node_modules", target)), join(modules, name), "junction");
});

afterAll(() => rmSync(project, { recursive: true }));

test("it works as ESM", async () => {
  expect(await run("esm.mjs", ESM + declare + use())).toBe(RESULT);
});

test("it works as CJS, with entities that only the data source imports, by their path", async () => {
  write("product.entity.cjs", `${CJS}${declare} exports.Product = Product;`);
  const main = `const [orm, values] = [require("typeorm"), require("@measurand/core")];
    const querying = () => require("@measurand/typeorm");`;
  expect(await run("paths.cjs", main + use('["*.entity.cjs"]'))).toBe(RESULT);
});

test("the ESM and CJS builds of core and of this package work side by side", async () => {
  const mixed = `
    import { createRequire } from "node:module";
    import * as orm from "typeorm";
    import * as values from "@measurand/core";
    import * as esm from "@measurand/typeorm";
    const require = createRequire(import.meta.url);
    const [declaring, kinds, querying] = [require("@measurand/typeorm"), require("@measurand/core"), () => esm];
    if (kinds.Weight === values.Weight || declaring.aggregate === esm.aggregate) throw new Error("One copy only.");
    esm.measurementColumns("first", values.Length);`;
  expect(await run("mixed.mjs", mixed + declare + use())).toBe(RESULT);
});

test("it works in a minified bundle that holds TypeORM", async () => {
  write("entry.mjs", ESM + declare + use());
  await build({
    entryPoints: [join(project, "entry.mjs")],
    outfile: join(project, "bundle.cjs"),
    bundle: true,
    minify: true,
    platform: "node",
    external: ["sql.js", "pg", "pg-*", "mysql2", "expo-sqlite"],
    logLevel: "silent",
  });
  expect(await run("bundle.cjs")).toBe(RESULT);
});

test("a data source from another copy of TypeORM writes nothing, and says why", async () => {
  const program = CJS.replace('require("typeorm")', 'require("other")') + declare + use();
  expect(await run("other.cjs", program)).toMatch(
    /^Product\.weight: This data source is from another copy of TypeORM/,
  );
});
