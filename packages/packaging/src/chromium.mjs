import assert from "node:assert/strict";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "esbuild";
import { step } from "./project.mjs";

const PAGE = `import { Weight } from "@measurand/core";
  const weight = Weight.parse("8 Pfund 8 Unzen", { locale: "de" });
  document.body.textContent = [weight.toNumber("kg"), weight.format({ to: "kg", locale: "de" })].join(" is ");`;

const FLAGS = [
  "--headless",
  "--disable-gpu",
  "--disable-quic",
  "--no-first-run",
  "--disable-background-networking",
  "--disable-component-update",
  "--disable-sync",
  // Chromium does not start as root with its sandbox.
  ...(process.getuid?.() === 0 ? ["--no-sandbox"] : []),
];

export const checkChromium = (project) =>
  step("run core in Chromium", () => {
    const path = (name) => join(project.folder, name);
    const stdin = { contents: PAGE, resolveDir: project.folder };
    buildSync({ stdin, bundle: true, minify: true, outfile: path("page.js") });
    project.write("page.html", '<!doctype html><meta charset="utf-8"><body><script src="page.js"></script>');
    const flags = [...FLAGS, `--user-data-dir=${path("profile")}`, "--dump-dom"];
    const page = project.run("chromium", ...flags, pathToFileURL(path("page.html")).href);
    assert.match(page, /3\.855535145 is 3,86 kg/);
  });
