import { fileURLToPath } from "node:url";
import { build } from "esbuild";
import { expect, test } from "vitest";

async function bundlesClassicZod(adapter) {
  const contents = `export { measurement } from "${adapter}"; export { object } from "zod/mini";`;
  const resolveDir = fileURLToPath(new URL(".", import.meta.url));
  const { metafile } = await build({
    stdin: { contents, resolveDir },
    bundle: true,
    metafile: true,
    write: false,
  });
  return Object.keys(metafile.inputs).some((file) => file.includes("zod/v4/classic"));
}

test("only the main entry brings classic zod into a bundle", async () => {
  expect(await Promise.all(["@measurand/zod", "@measurand/zod/mini"].map(bundlesClassicZod))).toEqual([
    true,
    false,
  ]);
});
