// Some tests go through every unit with every prefix.
export default { test: { testTimeout: 120_000 } };
