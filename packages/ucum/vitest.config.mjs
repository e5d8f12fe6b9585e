// Some tests go through every unit with every prefix.
export default { test: { isolate: false, testTimeout: 120_000 } };
