export { type StoredForm, type StoredFormOptions, storedForm } from "./stored-form.ts";
