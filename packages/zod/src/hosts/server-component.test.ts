import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { renderToStaticMarkup } from "react-dom/server";
import ts from "typescript";
import { expect, test, vi } from "vitest";
import { WeightView } from "./guides/weight-view.tsx";

const PAGE = readFileSync(new URL("guides/page.tsx", import.meta.url), "utf8");

/** Renders a page as a framework does: in a process of its own, where a client component is only a reference. */
function serve(page) {
  const { outputText } = ts.transpileModule(page, {
    compilerOptions: { module: "commonjs", jsx: "react-jsx" },
  });
  const program = `
    const { registerClientReference, renderToPipeableStream } = require("react-server-dom-webpack/server");
    const client = { WeightView: registerClientReference(() => {}, "view", "WeightView") };
    const page = {};
    ((exports, require) => { ${outputText} })(page, (name) => (name.startsWith(".") ? client : require(name)));
    const manifest = { "view#WeightView": { id: "view", chunks: [], name: "WeightView" } };
    renderToPipeableStream(require("react").createElement(page.default), manifest).pipe(process.stdout);`;
  const options = { cwd: new URL(".", import.meta.url), encoding: "utf8", input: program };
  return spawnSync(process.execPath, ["--conditions=react-server", "--input-type=commonjs"], options);
}

test("a server component hands a client component the exact value", async () => {
  const { stdout, stderr } = serve(PAGE);
  expect(stderr).toBe("");
  vi.stubGlobal("__webpack_require__", () => ({ WeightView }));
  const { createFromReadableStream } = await import("react-server-dom-webpack/client.edge");
  const tree = await createFromReadableStream(new Response(stdout).body, {
    serverConsumerManifest: { moduleMap: null, moduleLoading: null },
  });
  expect(renderToStaticMarkup(tree)).toBe("<p>1 lb</p>");
});

test("React warns of a measurement that is passed as it is", () => {
  expect(serve(PAGE.replace(".toJSON()", "")).stderr).toContain("Only plain objects can be passed");
});
