export default { test: { typecheck: { enabled: true, tsconfig: "tsconfig.test.json" } } };
