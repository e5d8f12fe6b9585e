// Installs the root package from this repository's HEAD, with npm and with pnpm, and uses every entry.
import { pathToFileURL } from "node:url";
import { readJson, root, run } from "../../../scripts/workspace.mjs";
import { createProject, locked, step } from "./project.mjs";

const commit = run("git", ["rev-parse", "HEAD"], { quiet: true }).trim();
const url = `git+${pathToFileURL(root).href.replace(/\/$/, "")}#${commit}`;
const { exports, peerDependencies } = readJson("package.json");
const entries = Object.keys(exports)
  .filter((path) => !path.endsWith(".json"))
  .map((path) => `measurand${path.slice(1)}`);
const hosts = Object.keys(peerDependencies).map((name) => locked("packages/integration", name));

const PROGRAM = `
${entries.map((entry, index) => `export * as entry${index} from "${entry}";`).join("\n")}
import { Weight } from "measurand";
import { measurement } from "measurand/zod";
const weight: Weight = measurement(Weight).parse("8 lb 8 oz");
if (weight.toNumber("lb") !== 8.5) throw new Error(\`Read \${weight}\`);
`;

function tryOut(manager, add, project) {
  project.run(manager, add, url);
  // The hosts are optional, so core must work before any is there.
  project.run(process.execPath, "--eval", 'require("measurand").Weight(1, "kg")');
  project.run(manager, add, ...hosts, locked(".", "typescript"));
  for (const extension of ["mts", "cts"]) project.write(`use.${extension}`, PROGRAM);
  const flags = ["--module", "node16", "--target", "es2022", "--strict", "--skipLibCheck"];
  project.run(process.execPath, "node_modules/typescript/bin/tsc", ...flags, "use.mts", "use.cts");
  for (const extension of ["mjs", "cjs"]) project.run(process.execPath, `use.${extension}`);
  return `${entries.length} entries`;
}

await step("npm install from git", () => tryOut("npm", "install", createProject()));

await step("pnpm add from git", () => {
  const project = createProject();
  project.write("pnpm-workspace.yaml", `onlyBuiltDependencies:\n  - "measurand@${url}"\n`);
  return tryOut("pnpm", "add", project);
});
