import { library } from "../../tsdown.base.mjs";

// `eager` lets the declarations take in those of @measurand/sql, which is built into this package.
export default { ...library(["src/pg.ts", "src/mysql.ts", "src/sqlite.ts"]), dts: { eager: true } };
