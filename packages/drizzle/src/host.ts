import type { Database } from "@measurand/sql/adapter";
import type { SQL, SQLWrapper } from "drizzle-orm";

/** What we use of a column's builder. */
export interface Builder {
  notNull(): Builder;
  default(value: SQL): Builder;
}

/** What differs between Drizzle's `pg-core`, `mysql-core` and `sqlite-core`. */
export interface Host {
  readonly database: Database;
  column(name: string, type: { dataType(): string; toDriver(given: unknown): unknown }): Builder;
  check(name: string, condition: SQL): unknown;
  /** A template that joins so many texts, with nothing for a NULL. */
  join(count: number, separator: string): string;
  /** In an upsert, what the column was to get. */
  excluded(column: SQLWrapper): SQL;
}
