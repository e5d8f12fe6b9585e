export default {
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: { testTimeout: 60_000, typecheck: { enabled: true, tsconfig: "tsconfig.test.json" } },
};
