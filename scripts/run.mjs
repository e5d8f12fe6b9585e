// Every npm script of the root starts here, so that each works in a fresh clone with only Node and npm.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { build, install, publicPackages, root, run } from "./workspace.mjs";

const [task, ...args] = process.argv.slice(2);

/** Builds a private package and runs one of its programs, with the arguments exactly as they were given. */
function launch(name, program, ...flags) {
  build(`./packages/${name}`);
  run(process.execPath, [...flags, join(root, "packages", name, program), ...args]);
}

const tasks = {
  start: () => launch("example", "dist/cli.mjs"),
  serve: () => launch("example", "dist/serve.mjs"),
  bench: () => launch("bench", "dist/main.mjs", "--expose-gc"),
  build: () => build(),
  test: () => run("turbo", ["run", "test", "--concurrency=2", "--continue", "--log-order=grouped", ...args]),
  typecheck: () => run("turbo", ["run", "typecheck", "--concurrency=2", "--output-logs=errors-only"]),
  lint: () => run("biome", ["check", "--error-on-warnings", ...args]),
  tarballs() {
    const destination = join(root, ".tarballs");
    const published = publicPackages();
    build(...published.map(({ name }) => name));
    rmSync(destination, { recursive: true, force: true });
    for (const { folder, name } of published) {
      run("pnpm", ["pack", "--pack-destination", destination], {
        quiet: true,
        cwd: join(root, "packages", folder),
      });
      console.log(`Packed ${name}`);
    }
  },
};

install();
tasks[task]();
