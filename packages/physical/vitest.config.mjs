export default {
  test: { testTimeout: 60_000, typecheck: { enabled: true, tsconfig: "tsconfig.test.json" } },
};
