import { Kind, type ValueNode } from "graphql";

export type Variables = Readonly<Record<string, unknown>> | null | undefined;

export function hasVariable(node: ValueNode): boolean {
  if (node.kind === Kind.LIST) return node.values.some(hasVariable);
  if (node.kind === Kind.OBJECT) return node.fields.some((field) => hasVariable(field.value));
  return node.kind === Kind.VARIABLE;
}

/**
 * What a query's literal says, as input. graphql's own reader would round a number to a double, so its digits
 * stay text here, always as a `value`: a locale reads bare text, and would take 1.200 for 1200.
 */
export function inputOf(node: ValueNode, variables: Variables, key?: string): unknown {
  switch (node.kind) {
    case Kind.INT:
    case Kind.FLOAT:
      return key === "value" ? node.value : { value: node.value };
    case Kind.NULL:
      return null;
    case Kind.VARIABLE:
      return variables && Object.hasOwn(variables, node.name.value) ? variables[node.name.value] : undefined;
    case Kind.LIST:
      return node.values.map((item) => inputOf(item, variables));
    case Kind.OBJECT:
      return Object.fromEntries(
        node.fields.map(({ name, value }) => [name.value, inputOf(value, variables, name.value)]),
      );
    default:
      return node.value;
  }
}
