import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";

const LAYERS = [
  "number",
  "unit",
  "locale",
  "read",
  "format",
  "measurement",
  "kind",
  "catalog",
  "api",
  "bundled",
];

test.each(LAYERS)("%s imports only from the folders above it", (layer) => {
  const folder = new URL(`${layer}/`, import.meta.url);
  const below = LAYERS.slice(LAYERS.indexOf(layer) + 1);
  const strays = readdirSync(folder)
    .filter((file) => !file.includes(".test"))
    .filter((file) =>
      below.some((other) => readFileSync(new URL(file, folder), "utf8").includes(`"../${other}/`)),
    );
  expect(strays).toEqual([]);
});
