import type { EntityMetadata, QueryBuilder } from "typeorm";
import { compositeAt, propertiesOf } from "../model/marks.ts";
import type { Column } from "../model/metadata.ts";

type Query = QueryBuilder<object>["expressionMap"];

/** What a query for entities must select so that each measurement that it asks for is whole, if that is more. */
export function wholeSelects({ aliases, selects }: Query): Query["selects"] | undefined {
  let whole = selects;
  const has = (selection: string): boolean =>
    selects.some((each) => each.selection === selection && !each.aliasName);
  for (const alias of aliases) {
    const path = (column: Column): string => `${alias.name}.${column.propertyPath}`;
    for (const { anchor, fields, columns, composite } of alias.hasMetadata
      ? propertiesOf(alias.metadata)
      : []) {
      const asked = has(path(anchor)) || fields.some((field) => has(path(field.columns.base)));
      if (asked && composite) whole = whole.filter((each) => each.selection !== path(anchor));
      for (const selection of columns.map(path)) {
        // Selecting a column under another name takes it out of the whole entity.
        const renamed =
          has(alias.name) && anchor.isSelect && selects.some((each) => each.selection === selection);
        if ((asked || renamed) && !has(selection)) whole = [...whole, { selection }];
      }
    }
  }
  return whole === selects ? undefined : whole;
}

/** TypeORM would take `select: { size: true }` to select nothing. */
export function selectedParts(select: unknown, metadata: EntityMetadata, path: string | undefined): unknown {
  const property = select === true && compositeAt(metadata, path);
  return property ? Object.fromEntries(property.fields.map(({ key }) => [key, true])) : select;
}
