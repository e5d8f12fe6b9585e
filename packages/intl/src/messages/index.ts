export { errorMessage } from "./error-message.ts";
export type { Refusal } from "./fields.ts";
export type { Wording } from "./wording.ts";
