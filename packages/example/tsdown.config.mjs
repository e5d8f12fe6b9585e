export default {
  entry: ["src/cli.ts", "src/serve.ts"],
  platform: "node",
  deps: { neverBundle: [/^@measurand\//] },
  hash: false,
  dts: false,
  logLevel: "warn",
};
