import type { CompositeKind, Kind, Measurement, Unit, Value } from "@measurand/core";
import type { AttributeOptions, CompositeOptions, Database } from "@measurand/sql/adapter";
import type { CompositeField, MeasurementField } from "./field.ts";

type IsGiven<Option> = undefined extends Option ? false : true;

/** `kind` keeps out a measurement of another kind, which has a value and a unit too. */
type Pair = { readonly value: Value; readonly kind?: undefined } | { readonly text: string };

/** A number needs its unit, unless there is a default one. */
type Input<Name extends string, DefaultUnit> =
  | Measurement<Name>
  | string
  | (IsGiven<DefaultUnit> extends true
      ? number | (Pair & { readonly unit?: string | Unit | undefined })
      : Pair & { readonly unit: string | Unit });

/** The options, with those that change a type noted. */
type Noting<Options, Nullable, Default, DefaultUnit> = {
  readonly [Key in Exclude<keyof Options, "checks">]?: NoInfer<Options[Key]>;
} & {
  readonly nullable?: Nullable;
  readonly default?: Default;
  readonly defaultUnit?: DefaultUnit;
};

/** `pgMeasurement`, `mysqlMeasurement` and `sqliteMeasurement`. */
export interface DeclareMeasurement<D extends Database> {
  <
    Name extends string,
    KindName extends string,
    Own extends string,
    Nullable extends boolean = false,
    Default = undefined,
    const DefaultUnit = undefined,
  >(
    name: Name,
    kind: Kind<KindName, Own>,
    options?: Noting<AttributeOptions<KindName, Own>, Nullable, Default, DefaultUnit>,
  ): MeasurementField<
    D,
    Name,
    KindName,
    Measurement<KindName, Own> | (true extends Nullable ? null : never),
    Input<KindName, DefaultUnit>,
    IsGiven<Default>
  >;
  <
    Name extends string,
    Whole,
    WholeInput,
    KindName extends string,
    Nullable extends boolean = false,
    Default = undefined,
    const DefaultUnit = undefined,
  >(
    name: Name,
    kind: CompositeKind<Whole, WholeInput, KindName>,
    options?: Noting<CompositeOptions<Whole, WholeInput, KindName>, Nullable, Default, DefaultUnit>,
  ): CompositeField<
    D,
    Name,
    KindName,
    Whole | (true extends Nullable ? null : never),
    WholeInput,
    Input<KindName, DefaultUnit>,
    IsGiven<Default>
  >;
}
