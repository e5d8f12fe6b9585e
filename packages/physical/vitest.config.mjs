export default {
  // No test leaves state behind, so the files share their modules, which are slow to load and to warm up.
  test: {
    isolate: false,
    testTimeout: 120_000,
    typecheck: { enabled: true, tsconfig: "tsconfig.test.json" },
  },
};
