// class-validator takes whatever is under `@ValidateNested` for a DTO, and `whitelist` then deletes its keys in
// place. This keeps it out of our values.
import { ValidationTypes, validateSync } from "class-validator";
import { claimExecutor } from "./executor.ts";
import { isKind, isValue } from "./values.ts";

interface Metadata {
  readonly type: string;
  readonly name?: string;
}

interface Executor {
  execute(object: object, ...rest: unknown[]): void;
  performValidations(
    object: object,
    value: unknown,
    property: string,
    defined: unknown,
    metadatas: readonly Metadata[],
    errors: unknown,
  ): void;
}

/** `constraint` names the check that reads a property whole. */
export function hookClassValidator(constraint: string): void {
  const executor = claimExecutor<Executor>({
    name: "class-validator 0.14 or 0.15",
    field: "awaitingPromises",
    call: () => validateSync({}),
    methods: ["execute", "performValidations"],
  });
  if (!executor) return;
  const { execute, performValidations } = executor;

  executor.execute = function (object, ...rest) {
    if (isValue(object)) return;
    // NestJS makes a parameter's type the constructor of its value. With no keys, there is nothing to delete.
    const type = object?.constructor;
    execute.call(this, isKind(type) ? Object.create({ constructor: type }) : object, ...rest);
  };

  // Input that is not yet read, such as `{ value, unit }`, is no DTO either.
  executor.performValidations = function (object, value, property, defined, metadatas, errors) {
    const checks = metadatas.some(({ name }) => name === constraint)
      ? metadatas.filter(({ type }) => type !== ValidationTypes.NESTED_VALIDATION)
      : metadatas;
    performValidations.call(this, object, value, property, defined, checks, errors);
  };
}
