import { library } from "../../tsdown.base.mjs";

export default library(["src/index.ts", "src/mini.ts", "src/v3.ts"]);
