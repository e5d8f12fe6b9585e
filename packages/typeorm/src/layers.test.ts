import { readdirSync, readFileSync } from "node:fs";
import { dirname, join, relative, sep } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";

const PACKAGES = {
  typeorm: ["model", "binding", "parameters", "statements", "hooking", "declaring", "querying", "migrating"],
  sql: ["format", "declaration", "queries"],
};

/** Each source file of a package, with those that it imports, types included. */
function importsOf(name) {
  const source = fileURLToPath(new URL(`../../${name}/src`, import.meta.url));
  const files = readdirSync(source, { recursive: true }).filter((file) =>
    /(?<!\.test|\.test-d)\.ts$/.test(file),
  );
  const imports = (file) =>
    [...readFileSync(join(source, file), "utf8").matchAll(/from "(\.[^"]+)"/g)].map(([, path]) =>
      relative(source, join(source, dirname(file), path)),
    );
  return new Map(files.filter((file) => !file.startsWith("testing")).map((file) => [file, imports(file)]));
}

test("the docs name each method that is wrapped", () => {
  const read = (path) => readFileSync(new URL(path, import.meta.url), "utf8");
  const hooks = [...read("hooking/hooks.ts").matchAll(/\[\s*([A-Z]\w+),\s*"(\w+)",/g)];
  const listed = read("../../../docs/reference/typeorm-internals.md").match(/(?<=`)[A-Z]\w+\.\w+(?=`)/g);
  expect(listed).toEqual(hooks.map(([, owner, method]) => `${owner}.${method}`));
});

test.each(Object.keys(PACKAGES))("%s has no circle of imports", (name) => {
  const left = importsOf(name);
  expect(left.size).toBeGreaterThan(10);
  for (let before = 0; left.size !== before; ) {
    before = left.size;
    for (const [file, imports] of left) if (!imports.some((each) => left.has(each))) left.delete(file);
  }
  expect([...left.keys()]).toEqual([]);
});

test.each(Object.entries(PACKAGES))(
  "each folder of %s imports only from those before it",
  (name, folders) => {
    const rank = (file) => folders.indexOf(file.split(sep)[0]);
    for (const [file, imports] of importsOf(name)) {
      if (!file.includes(sep)) continue;
      expect(rank(file), file).not.toBe(-1);
      expect(
        imports.filter((each) => rank(each) > rank(file)),
        file,
      ).toEqual([]);
    }
  },
);
