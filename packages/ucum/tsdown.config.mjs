import { readFileSync } from "node:fs";
import { library } from "../../tsdown.base.mjs";

const notice = readFileSync(new URL("NOTICE", import.meta.url), "utf8");

export default {
  ...library(),
  // UCUM's tables go into the bundle, and its licence asks that the notice goes with them.
  deps: { onlyBundle: ["@atomic-ehr/ucum"] },
  banner: { js: `/*!\n${notice}*/` },
};
