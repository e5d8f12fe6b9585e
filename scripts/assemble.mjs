import { cpSync, existsSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { publicPackages, root } from "./workspace.mjs";

/** Fills the root package, `measurand`, with the built packages, which then import one another through it. */
export function assemble() {
  rmSync(join(root, "dist"), { recursive: true, force: true });
  for (const { folder } of publicPackages()) {
    const [source, target] = [join(root, "packages", folder), join(root, "dist", folder)];
    cpSync(join(source, "dist"), target, { recursive: true });
    for (const file of readdirSync(target).map((name) => join(target, name))) {
      const code = readFileSync(file, "utf8").replace(
        /(from |require\(|import\(?) ?"@measurand\/(core\b)?/g,
        (_, opening, core) => `${opening}"measurand${core ? "" : "/"}`,
      );
      writeFileSync(file, code);
    }
    if (existsSync(join(source, "NOTICE"))) cpSync(join(source, "NOTICE"), join(target, "NOTICE"));
  }
}
