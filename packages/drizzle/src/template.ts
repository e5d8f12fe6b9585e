import { type SQL, sql } from "drizzle-orm";

/**
 * SQL whose every `?` is filled later, with a column or a parameter. The result is flat, since Drizzle's time to
 * build a query grows with each fragment that is nested in it.
 */
export function template(text: string): (...fillings: unknown[]) => SQL {
  const strings = text.split("?") as unknown as TemplateStringsArray;
  return (...fillings) => sql(strings, ...fillings);
}
