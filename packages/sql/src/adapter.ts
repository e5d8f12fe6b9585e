// What our own adapters share. This entry is not published: each adapter has it as a devDependency, and so
// builds it into itself. That keeps it free to change, and an adapter needs no package but core and its ORM.
export { type Attribute, type AttributeOptions, declareAttribute } from "./declaration/attribute.ts";
export { boundChecks, type Check, wholeCheck } from "./declaration/checks.ts";
export {
  type Composite,
  type CompositeOptions,
  declareComposite,
  isComposite,
  type Whole,
} from "./declaration/composite.ts";
export { Form, type Stored } from "./declaration/form.ts";
export { type Database, DIALECTS, type Dialect, holds } from "./dialect.ts";
export {
  at,
  checkFlags,
  faultyOption,
  located,
  noOtherOptions,
  refuse,
  toJson,
  unreadable,
} from "./errors.ts";
export { baseText, placesOf, wholeDigitsOf } from "./format/base.ts";
export { asKind, Codec } from "./format/codec.ts";
export {
  type ColumnNames,
  eachPart,
  namesOf,
  PARTS,
  type Part,
  type Three,
  UNIT_LENGTH,
} from "./format/columns.ts";
export { oneColumnForm } from "./format/one-column.ts";
export { type BackfillOptions, fillBase } from "./queries/backfill.ts";
export { adder } from "./queries/increment.ts";
export { mendBase, staleKeys } from "./queries/stale.ts";
export type { Row, TableAccess } from "./queries/table.ts";
export { keyedTotalsOf, type Subtotal, type Totals, totalsOf, totalsQuery } from "./queries/totals.ts";
