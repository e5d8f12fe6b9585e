import { mkdirSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join } from "node:path";
import { root, run } from "../../../scripts/workspace.mjs";

/** A user's project, outside the checkout. It is removed when this process ends. */
export function createProject(manifest = {}) {
  const folder = mkdtempSync(join(tmpdir(), "measurand-"));
  process.on("exit", () => rmSync(folder, { recursive: true, force: true }));
  const project = {
    folder,
    write(path, content) {
      mkdirSync(dirname(join(folder, path)), { recursive: true });
      writeFileSync(join(folder, path), typeof content === "string" ? content : JSON.stringify(content));
    },
    run: (command, ...args) => run(command, args, { cwd: folder, quiet: true, inWorkspace: false }),
  };
  project.write("package.json", { name: "user", private: true, ...manifest });
  return project;
}

/** `name@version`, as the lockfile installed it for one of our packages. */
export function locked(folder, name) {
  const manifest = join(root, folder, "node_modules", name, "package.json");
  return `${name}@${JSON.parse(readFileSync(manifest, "utf8")).version}`;
}

export async function step(title, action) {
  const start = Date.now();
  const detail = await action();
  console.log(`ok  ${title}${detail ? `: ${detail}` : ""} (${Math.round((Date.now() - start) / 1000)} s)`);
}
