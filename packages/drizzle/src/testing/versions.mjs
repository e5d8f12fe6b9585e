/** A Vitest project for Drizzle 0.45, and in a thorough run one for 1.0, for which `latest` has more options. */
export const onBothDrizzles = (latest = {}) =>
  [["drizzle 0.45", "", {}], ...(process.env.MEASURAND_THOROUGH ? [["drizzle 1", "-1", latest]] : [])].map(
    ([name, suffix, options]) => ({
      extends: true,
      resolve: { alias: [{ find: /^drizzle-orm(?=\/|$)/, replacement: `drizzle-orm${suffix}` }] },
      test: { name, env: { DRIZZLE_SUFFIX: suffix }, ...options },
    }),
  );
