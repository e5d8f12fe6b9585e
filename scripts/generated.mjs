import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root } from "./workspace.mjs";

/** Writes a generated file. With --check it writes nothing, and fails if the committed file differs. */
export function settle(path, content) {
  const file = join(root, path);
  if (!process.argv.includes("--check")) {
    mkdirSync(dirname(file), { recursive: true });
    writeFileSync(file, content);
    return;
  }
  const committed = existsSync(file) ? readFileSync(file, "utf8") : "";
  if (committed === content) return;
  const [before, after] = [committed, content].map((text) => new Set(text.split("\n")));
  const only = (lines, others, mark) =>
    [...lines].filter((line) => !others.has(line)).map((line) => `${mark} ${line}`);
  console.error([...only(before, after, "-"), ...only(after, before, "+")].slice(0, 40).join("\n"));
  console.error(`${path} is stale. If the change is meant and breaks no promise, run \`npm run generate\`.`);
  process.exitCode = 1;
}
