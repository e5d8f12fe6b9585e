export default {
  oxc: { decorator: { legacy: true, emitDecoratorMetadata: true } },
  test: { typecheck: { enabled: true, tsconfig: "tsconfig.test.json" } },
};
