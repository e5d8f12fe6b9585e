/** The build that every published package shares: ESM, CJS and types for each entry. */
export function library(entry = ["src/index.ts"]) {
  return {
    entry,
    format: ["esm", "cjs"],
    platform: "neutral",
    target: "es2022",
    fixedExtension: true,
    hash: false,
    dts: true,
    logLevel: "warn",
  };
}
