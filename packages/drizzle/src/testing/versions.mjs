/** A Vitest project for each Drizzle. `latest` has more options for that of 1.0. */
export const onBothDrizzles = (latest = {}) =>
  [
    ["drizzle 0.45", "", {}],
    ["drizzle 1", "-1", latest],
  ].map(([name, suffix, options]) => ({
    extends: true,
    resolve: { alias: [{ find: /^drizzle-orm(?=\/|$)/, replacement: `drizzle-orm${suffix}` }] },
    test: { name, env: { DRIZZLE_SUFFIX: suffix }, ...options },
  }));
