// Every place where this package reaches into TypeORM. Each hook acts on measurement columns only.
import {
  type DataSource,
  type Driver,
  type EntityMetadata,
  InsertQueryBuilder,
  type ObjectLiteral,
  type QueryBuilder,
  SelectQueryBuilder,
  UpdateQueryBuilder,
} from "typeorm";
import { EntityMetadataBuilder } from "typeorm/metadata-builder/EntityMetadataBuilder.js";
import type { Subject } from "typeorm/persistence/Subject.js";
import { SubjectExecutor } from "typeorm/persistence/SubjectExecutor.js";
import { bindingOf } from "./marks.ts";
import { resolveOperands } from "./operand.ts";
import { bindColumns } from "./schema.ts";
import { checkSubjects, completeInsert, completeSelect, completeUpdate, readReturned } from "./statements.ts";

const HOOKED = Symbol.for("measurand.typeorm.hooked");

/** Says whether `target` is yet to be hooked, by this copy of the package or another, and marks it. */
const claim = (target: object): boolean =>
  !Object.hasOwn(target, HOOKED) && Reflect.defineProperty(target, HOOKED, {});

/** Three methods of the public `Driver` interface, in a data source that has measurements. */
function hookDriver(driver: Driver): void {
  if (!claim(driver)) return;
  const persist = driver.preparePersistentValue.bind(driver);
  const bind = driver.escapeQueryWithParameters.bind(driver);
  const generate = driver.createGeneratedMap.bind(driver);

  // A transformer cannot tell a write, which must meet the constraints, from an operand, which need not.
  driver.preparePersistentValue = (value, column) => {
    const binding = bindingOf(column);
    return binding ? binding.write(value) : persist(value, column);
  };
  driver.escapeQueryWithParameters = (sql, parameters, ...rest) =>
    bind(...resolveOperands(sql, parameters), ...rest);
  driver.createGeneratedMap = (metadata, result, ...rest) =>
    generate(
      metadata,
      typeof result === "object" && result ? readReturned(metadata, result) : result,
      ...rest,
    );
}

type Builder = QueryBuilder<ObjectLiteral>;

/** A method that is not public, and what to do around it. */
type Hook = readonly [
  owner: { prototype: object },
  method: string,
  around: (self: never, proceed: () => never) => unknown,
];

const HOOKS: readonly Hook[] = [
  // Not `DataSource.buildMetadatas`, which is already running when it imports entities by their paths.
  [
    EntityMetadataBuilder,
    "build",
    (self: Record<"dataSource" | "connection", DataSource>, proceed: () => EntityMetadata[]) => {
      const metadatas = proceed();
      const dataSource = self.dataSource ?? self.connection;
      if (bindColumns(metadatas, dataSource)) hookDriver(dataSource.driver);
      return metadatas;
    },
  ],
  // Raw queries and subqueries do not come this way, and so select no more than they asked for.
  [
    SelectQueryBuilder,
    "executeEntitiesAndRawResults",
    (self: Builder, proceed) => {
      completeSelect(self.expressionMap);
      return proceed();
    },
  ],
  [
    InsertQueryBuilder,
    "createInsertExpression",
    (self: Builder, proceed) => {
      completeInsert(self.expressionMap);
      return proceed();
    },
  ],
  [
    UpdateQueryBuilder,
    "getValueSet",
    (self: Builder, proceed) => completeUpdate(self.expressionMap, proceed()),
  ],
  // The first write of a `save`, after the listeners that may still change its entities.
  [
    SubjectExecutor,
    "executeInsertOperations",
    (self: Record<"insertSubjects" | "updateSubjects", Subject[]>, proceed) => {
      checkSubjects(self.insertSubjects.concat(self.updateSubjects));
      return proceed();
    },
  ],
];

/** Installs all the hooks, once; or none, and names a method that this version of TypeORM lacks. */
export function installHooks(): string | undefined {
  const missing = HOOKS.find(
    ([{ prototype }, method]) => typeof Reflect.get(prototype, method) !== "function",
  );
  if (missing) return `${missing[0].prototype.constructor.name}.${missing[1]}`;
  for (const [{ prototype }, method, around] of HOOKS) {
    if (!claim(prototype)) continue;
    const original = Reflect.get(prototype, method);
    Reflect.set(prototype, method, function (this: never, ...args: unknown[]) {
      return around(this, () => original.apply(this, args) as never);
    });
  }
  return undefined;
}
