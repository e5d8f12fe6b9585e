import { type DefineKind, kindDefiner } from "./api/functions.ts";

export * from "./api/shared.ts";

/** A kind of your own. This entry bundles no units, so a definition can use only its own and those of `kinds`. */
export const defineKind: DefineKind = /* @__PURE__ */ kindDefiner();
