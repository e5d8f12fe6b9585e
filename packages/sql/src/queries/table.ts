import type { Form } from "../declaration/form.ts";
import type { Dialect } from "../dialect.ts";
import { eachPart, type Three } from "../format/columns.ts";

export type Row = Readonly<Record<string, unknown>>;

/** Adds a parameter to the statement that is being written, and gives its mark. */
export type Parameter = (value: unknown) => string;

/** A table, as an adapter hands it over. */
export interface TableAccess {
  /** Its name, after its schema's if it has one: `["shop", "product"]`. */
  readonly path: readonly string[];
  /** The columns that tell its rows apart. */
  readonly keys: readonly string[];
  /** Sends a statement in the driver's own notation, and gives a SELECT's rows. */
  query(sql: string, parameters: unknown[]): Promise<readonly Row[]>;
  /** A row's key for the user, from the values of `keys`. */
  keyOf(values: readonly unknown[]): unknown;
}

/** What MariaDB says of a column. */
interface Described {
  readonly Field: string;
  readonly Type: string;
  readonly Extra: string;
}

/** A key in a form that, as a parameter, compares as the column sorts. */
function cursorOf(column: string, dialect: Dialect, type = ""): string {
  if (/binary|blob/.test(type)) return column;
  // MariaDB sorts an enum by position, but compares it with text alphabetically.
  if (type.startsWith("enum")) return `${column} + 0`;
  // A date or a big integer would lose digits on its way through JavaScript.
  return dialect.whole(column);
}

/** A measurement's table, to be walked in the order of its keys. It goes by column names alone. */
export class Table {
  readonly name: string;
  /** Value and unit compare letter for letter. */
  readonly columns: Three;
  readonly #access: TableAccess;
  readonly #dialect: Dialect;
  readonly #keys: string;
  readonly #selection: string;
  readonly #base: string;
  /** MariaDB sets an ON UPDATE column at any update that does not name it. */
  readonly #kept: string;

  static async open(access: TableAccess, form: Form): Promise<Table> {
    const { dialect } = form;
    const name = access.path.map(dialect.quote).join(".");
    const described = dialect.name === "MariaDB" ? await access.query(`SHOW COLUMNS FROM ${name}`, []) : [];
    return new Table(access, form, name, described as unknown as Described[]);
  }

  private constructor(access: TableAccess, { dialect, names }: Form, name: string, described: Described[]) {
    const column = (each: string): string => `${name}.${dialect.quote(each)}`;
    const typeOf = (key: string): string | undefined =>
      described.find(({ Field }) => Field.toLowerCase() === key.toLowerCase())?.Type.toString();
    this.name = name;
    this.columns = eachPart((part) =>
      part === "base" ? column(names.base) : dialect.verbatim(column(names[part])),
    );
    this.#base = dialect.quote(names.base);
    this.#kept = described
      .filter(({ Extra }) => /on update/i.test(Extra))
      .map(({ Field }) => `, ${dialect.quote(Field)} = ${column(Field)}`)
      .join("");
    this.#access = access;
    this.#dialect = dialect;
    this.#keys = access.keys.map(column).join(", ");
    this.#selection = [
      ...access.keys.map((key, n) => `${column(key)} AS m_key_${n}`),
      ...access.keys.map((key, n) => `${cursorOf(column(key), dialect, typeOf(key))} AS m_cursor_${n}`),
      `${this.columns.value} AS m_value`,
      `${this.columns.unit} AS m_unit`,
      `${dialect.whole(this.columns.base)} AS m_base`,
    ].join(", ");
  }

  run(write: (parameter: Parameter) => string): Promise<readonly Row[]> {
    const parameters: unknown[] = [];
    const sql = write((value) => this.#dialect.placeholder(parameters.push(value)));
    return this.#access.query(sql, parameters);
  }

  /** The start of an UPDATE that changes base and nothing else. */
  settingBase(sql: string): string {
    return `UPDATE ${this.name} SET ${this.#base} = ${sql}${this.#kept}`;
  }

  keyOf(row: Row): unknown {
    return this.#access.keyOf(
      this.#access.keys.map((_, n) => {
        const [key, cursor] = [row[`m_key_${n}`], row[`m_cursor_${n}`]];
        return typeof key === "number" && Math.abs(key) > Number.MAX_SAFE_INTEGER ? cursor : key;
      }),
    );
  }

  /** ` AND (keys) > (those of the row)`, or nothing if there is no row. */
  beside(relation: string, row: Row | undefined, parameter: Parameter): string {
    const cursors = row && this.#access.keys.map((_, n) => parameter(row[`m_cursor_${n}`]));
    return cursors ? ` AND (${this.#keys}) ${relation} (${cursors.join(", ")})` : "";
  }

  /** The rows that meet a condition, with `m_value`, `m_unit` and `m_base`, and the last row before them. */
  async *batches(condition: string, size: number): AsyncGenerator<[rows: readonly Row[], after?: Row]> {
    for (let after: Row | undefined; ; ) {
      const rows = await this.run(
        (parameter) =>
          `SELECT ${this.#selection} FROM ${this.name} WHERE ${condition}${this.beside(">", after, parameter)}` +
          ` ORDER BY ${this.#keys} LIMIT ${size}`,
      );
      if (!rows.length) return;
      yield [rows, after];
      after = rows.at(-1);
    }
  }
}
