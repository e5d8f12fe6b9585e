// Lints the packed packages, installs them outside the checkout, and runs the docs' examples on them.
import assert from "node:assert/strict";
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { root, run } from "../../../scripts/workspace.mjs";
import { examples } from "./examples.mjs";
import { createProject, locked, step } from "./project.mjs";

const tarballs = readdirSync(join(root, ".tarballs")).map((file) => join(root, ".tarballs", file));
const tool = (name) => join(root, "packages/packaging/node_modules/.bin", name);

await step("publint and attw", () => {
  for (const tarball of tarballs) {
    run(tool("publint"), ["run", tarball, "--strict"], { quiet: true });
    run(tool("attw"), [tarball], { quiet: true });
  }
  return `${tarballs.length} tarballs`;
});

const HOSTS = {
  ".": ["typescript", "@types/node"],
  "packages/integration": [
    "typeorm",
    "sql.js",
    "zod",
    "class-validator",
    "class-transformer",
    "reflect-metadata",
  ],
  "packages/templates": ["handlebars", "nunjucks", "@types/nunjucks", "liquidjs"],
};

const project = createProject();
await step("install outside the checkout", () => {
  const hosts = Object.entries(HOSTS).flatMap(([folder, names]) => names.map((name) => locked(folder, name)));
  project.run("npm", "install", "--ignore-scripts", ...tarballs, ...hosts);
});

const all = examples();
for (const { name, program } of all) {
  for (const extension of ["mts", "cts", "ts"]) project.write(`src/${name}.${extension}`, program);
}

function compile(compilerOptions, include) {
  const shared = {
    target: "es2022",
    strict: true,
    experimentalDecorators: true,
    types: ["node"],
    rootDir: "src",
    outDir: "out",
  };
  project.write("tsconfig.json", { compilerOptions: { ...shared, ...compilerOptions }, include });
  project.run(process.execPath, "node_modules/typescript/bin/tsc");
}

await step("type-check under node16 and bundler resolution", () => {
  compile({ module: "node16", skipLibCheck: true, emitDecoratorMetadata: true }, ["src/*.mts", "src/*.cts"]);
  compile({ module: "esnext", moduleResolution: "bundler", skipLibCheck: true, noEmit: true }, ["src/*.ts"]);
  return `${all.length} examples`;
});

await step("check our own declarations in full", () => {
  const names = ["core", "core/base", "intl", "templates", "physical", "ucum", "science"];
  const imports = names
    .map((name, index) => `export * as module${index} from "@measurand/${name}";`)
    .join("\n");
  for (const extension of ["mts", "cts"]) project.write(`src/whole/index.${extension}`, imports);
  compile({ module: "node16", noEmit: true }, ["src/whole"]);
});

await step("run from ESM and from CJS", () => {
  for (const { name } of all) {
    for (const extension of ["mjs", "cjs"]) project.run(process.execPath, `out/${name}.${extension}`);
  }
  return `${all.length} examples, ${all.reduce((sum, { checks }) => sum + checks, 0)} results`;
});

await step("run core in Chromium", () => {
  const contents = `import { Weight } from "@measurand/core";
    const weight = Weight.parse("8 Pfund 8 Unzen", { locale: "de" });
    document.body.textContent = [weight.toNumber("kg"), weight.format({ to: "kg", locale: "de" })].join(" is ");`;
  buildSync({
    stdin: { contents, resolveDir: project.folder },
    bundle: true,
    minify: true,
    outfile: join(project.folder, "page.js"),
  });
  project.write("page.html", '<!doctype html><meta charset="utf-8"><body><script src="page.js"></script>');
  const flags = [
    "--headless",
    "--disable-gpu",
    "--disable-quic",
    "--no-first-run",
    "--disable-background-networking",
    "--disable-component-update",
    "--disable-sync",
    `--user-data-dir=${join(project.folder, "profile")}`,
    // Chromium does not start as root with its sandbox.
    ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
  ];
  const page = project.run(
    "chromium",
    ...flags,
    "--dump-dom",
    pathToFileURL(join(project.folder, "page.html")).href,
  );
  assert.match(page, /3\.855535145 is 3,86 kg/);
});
