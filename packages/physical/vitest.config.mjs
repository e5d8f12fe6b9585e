export default {
  test: { testTimeout: 120_000, typecheck: { enabled: true, tsconfig: "tsconfig.test.json" } },
};
