const project = (name, typeorm) => ({
  extends: true,
  resolve: { alias: [{ find: /^typeorm(?=\/|$)/, replacement: typeorm }] },
  test: { name, env: { TYPEORM_PACKAGE: typeorm } },
});

const older = [project("typeorm 0.3", "typeorm-0.3"), project("typeorm oldest", "typeorm-oldest")];

export default {
  oxc: { decorator: { legacy: true } },
  test: {
    // TypeORM takes a second to load, so the files of a project share it.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    projects: [
      project("typeorm 1", "typeorm"),
      ...(process.env.MEASURAND_THOROUGH ? older : []),
      {
        extends: true,
        test: { name: "types", include: [], typecheck: { enabled: true, tsconfig: "tsconfig.test.json" } },
      },
    ],
  },
};
