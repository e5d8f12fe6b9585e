import { Length, type MeasurementJson, Weight } from "@measurand/core";
import { Dimensions } from "@measurand/physical";
import { Query } from "@nestjs/common";
import type { GraphQLScalarType } from "graphql";
import { expectTypeOf, test } from "vitest";
import { measurementScalar } from "./graphql.ts";
import { ParseMeasurementPipe } from "./index.ts";
import { ApiMeasurement } from "./swagger.ts";

test("the pipe has the type and the options of its kind", () => {
  const pipe = new ParseMeasurementPipe(Weight, { optional: true, max: Weight(1, "kg") });
  Query("over", pipe);
  expectTypeOf(pipe.transform("")).toEqualTypeOf<Weight | null | undefined>();
  expectTypeOf(new ParseMeasurementPipe(Dimensions).transform("")).toEqualTypeOf<
    Dimensions | null | undefined
  >();
  // @ts-expect-error: a length cannot bound a weight
  new ParseMeasurementPipe(Weight, { max: Length(1, "m") });
});

test("so have the scalar and the decorator", () => {
  expectTypeOf(measurementScalar(Weight)).toEqualTypeOf<GraphQLScalarType<Weight, MeasurementJson>>();
  expectTypeOf(measurementScalar(Dimensions).parseValue("")).toEqualTypeOf<Dimensions>();
  class Parcel {
    limit?: Weight;
    @ApiMeasurement(Weight, { max: (dto) => dto.limit, optional: true }) weight?: Weight;
    // @ts-expect-error: a weight cannot bound a side
    @ApiMeasurement(Dimensions, { max: (dto) => dto.limit }) size!: Dimensions;
  }
  expectTypeOf(new Parcel().size).toEqualTypeOf<Dimensions>();
});
