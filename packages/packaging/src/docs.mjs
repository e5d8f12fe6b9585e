import { COMPILER, describe, runExamples, summary } from "./examples.mjs";
import { fail, step } from "./project.mjs";

/** Today's examples must compile under both resolutions, and give what they say from ESM and from CJS. */
export const checkExamples = (project, examples) =>
  step("the docs' examples", async () => {
    if (!examples.length) fail("No block on those pages is fenced as plain `ts`.");
    for (const { name, program } of examples) project.write(`src/bundled/${name}.ts`, program);
    const bundler = { ...COMPILER, module: "esnext", moduleResolution: "bundler", noEmit: true };
    const [differences] = await Promise.all([
      runExamples(project, "docs", examples),
      project.compile("bundled", bundler, ["src/bundled"]),
    ]);
    if (differences.length) fail([...new Set(differences.map(describe))].join("\n"));
    return summary(examples);
  });
