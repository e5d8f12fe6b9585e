// Drizzle encodes each column by itself, and would write one without the others. So the columns take only the
// cells that `set` makes, and a cell knows whether the other two of its measurement came with it.
import { at, type Part, refuse, type Stored } from "@measurand/sql/adapter";
import type { Triple } from "./field.ts";

/** What the three cells of one measurement share. */
interface Write {
  readonly triple: Triple;
  readonly stored: Stored;
  /** Whether the last cell was taken from `set`'s result, as a spread takes it. */
  complete: boolean;
}

/** One column's text, on its way from `set` to a statement. */
export class Cell {
  readonly #write: Write;
  readonly #part: Part;

  constructor(write: Write, part: Part) {
    this.#write = write;
    this.#part = part;
  }

  // Drizzle asks of each value whether it is SQL, several times, and climbs the chain of its constructor to tell.
  static {
    Object.defineProperty(Cell.prototype, "constructor", { value: undefined });
  }

  static writeOf(given: unknown, part: Part): Write | undefined {
    const isCell = typeof given === "object" && given !== null && #write in given;
    return isCell && given.#part === part ? given.#write : undefined;
  }

  toString(): string {
    return this.#write.stored[this.#part];
  }

  toJSON(): string {
    return this.toString();
  }
}

/** Puts a measurement's cells into `set`'s result. */
export function cellWriter(triple: Triple): (values: Record<string, unknown>, stored: Stored) => void {
  const { keys } = triple;
  const base = {
    enumerable: true,
    get(this: Record<string, unknown>): Cell {
      const write = Cell.writeOf(this[keys.value], "value") ?? refuseAlone(triple, "base", this);
      write.complete = true;
      return new Cell(write, "base");
    },
  };
  return (values, stored) => {
    const write = { triple, stored, complete: false };
    values[keys.value] = new Cell(write, "value");
    values[keys.unit] = new Cell(write, "unit");
    Object.defineProperty(values, keys.base, base);
  };
}

function refuseAlone({ place, keys }: Triple, part: Part, given: unknown): never {
  const [name] = place.split(".");
  return refuse(
    "invalid_operation",
    `${place}: ${keys[part]} takes no value by itself. Write with ...${name}.set(input), copy a loaded row ` +
      `with ...${name}.set(${name}.read(row)), and compare with ${place.replace(".", ".parts.")}.gt and the like.`,
    given,
  );
}

/** The `toDriver` of each of one table's three columns. Drizzle calls them in order, row by row. */
export function cellEncoders(triple: Triple): (part: Part) => (given: unknown) => string | undefined {
  let [open, next]: [Write?, Part?] = [];
  let stored: Stored | undefined;
  return (part) => (given) => {
    const write = Cell.writeOf(given, part);
    const isInTurn = part === "value" ? write?.complete : write === open && part === next;
    if (!write || !isInTurn) return refuseAlone(triple, part, given);
    if (part === "value") stored = write.triple === triple ? write.stored : storeAgain(triple, write.stored);
    open = write;
    next = part === "value" ? "unit" : part === "unit" ? "base" : undefined;
    return stored?.[part];
  };
}

/** Another declaration's `set` has not met this one's kind and constraints. */
const storeAgain = ({ place, form }: Triple, { measurement }: Stored): Stored | undefined =>
  at(place, () => form.store(measurement));
