import "reflect-metadata";
import { Length, Temperature, Weight } from "@measurand/core";
import { plainToInstance, Type } from "class-transformer";
import { IsOptional, ValidateNested, validate, validateSync } from "class-validator";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { IsMeasurement } from "./index.ts";

const errorsOf = (Class, plain, options?) => validateSync(plainToInstance(Class, plain), options);
const codesOf = (...args) => errorsOf(...args).map((error) => error.contexts.isMeasurement.code);

function errorOf(weight, options?, validationOptions?) {
  class Parcel {
    @IsMeasurement(Weight, options, validationOptions) weight;
  }
  return errorsOf(Parcel, { weight })[0];
}

const messageOf = (...args) => errorOf(...args).constraints.isMeasurement;

describe("a refusal", () => {
  test("names the property, and has the code and the bound in its context", () => {
    const error = errorOf("2 lb", { max: "1 lb" });
    expect(error.constraints).toEqual({ isMeasurement: "weight: Weight must be at most 1 lb, not 2 lb." });
    expect(error.contexts).toEqual({
      isMeasurement: {
        code: "too_big",
        constraint: { option: "max", limit: "1 lb" },
        details: expect.objectContaining({
          limit: { value: "1", unit: "lb" },
          value: { value: "2", unit: "lb" },
        }),
      },
    });
  });

  test("keeps your own context", () => {
    expect(errorOf("1 kilgram", {}, { context: { help: "/units" } }).contexts.isMeasurement).toEqual({
      code: "unknown_unit",
      suggestions: expect.arrayContaining(["kilogram"]),
      details: expect.objectContaining({ text: "kilgram" }),
      help: "/units",
    });
  });

  test("quotes the value as it was typed, not as converted", () => {
    expect(messageOf("2 lb", { max: "1 lb", convertTo: "g" })).toContain("not 2 lb");
    class Oven {
      @IsMeasurement(Temperature, { multipleOf: "5 delta_degC", convertTo: "degF" }) heat;
    }
    expect(codesOf(Oven, { heat: "180 °C" })).toEqual([]);
  });

  test("is not mixed up with another that is in flight", async () => {
    class Parcel {
      @IsMeasurement(Weight) weight;
    }
    const results = await Promise.all(
      ["1 m", ""].map((weight) => validate(plainToInstance(Parcel, { weight }))),
    );
    expect(results.map(([error]) => error.contexts.isMeasurement.code)).toEqual([
      "incompatible_unit",
      "empty",
    ]);
  });

  test("leaves class-validator's tokens in the input as they are", () => {
    const message = messageOf("1 $target $value");
    expect(message.replaceAll("\u2060", "")).toContain("$target $value");
    expect(message).not.toContain("Parcel");
  });

  test("is the answer to any JSON, never a throw", () => {
    class Parcel {
      @IsMeasurement(Weight, { max: (dto) => dto.limit }) weight;
      @IsMeasurement(Weight, {}, { each: true }) limit;
    }
    const json = fc.jsonValue();
    const input = fc.oneof(json, fc.record({ value: json, unit: json }), fc.record({ constructor: json }));
    fc.assert(
      fc.property(input, input, (weight, limit) => {
        expect(errorsOf(Parcel, { weight, limit })[0].property).toBe("weight");
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

describe("the message is replaced", () => {
  test("by the standard option", () => {
    expect(messageOf("x", {}, { message: "$property: $value is no weight" })).toBe("weight: x is no weight");
    expect(messageOf("x", {}, { message: (args) => `Bad ${args.property}` })).toBe("Bad weight");
  });

  test("by error, which sees the cause and may decline", () => {
    const error = ({ constraint }, args) => constraint && `${args.property}: höchstens ${constraint.limit}`;
    expect(messageOf("2 lb", { max: "1 lb", error })).toBe("weight: höchstens 1 lb");
    expect(messageOf("2 cm", { max: "1 lb", error })).toContain("not a weight");
    expect(messageOf("2 cm", { error: "$property ist ungültig" })).toBe("weight ist ungültig");
  });
});

describe("each", () => {
  const each = (weights) => errorOf(weights, { max: "1 kg" }, { each: true });

  test("passes where every item does", () => {
    expect([each(["1 kg", { value: 2, unit: "lb" }]), each([])]).toEqual([undefined, undefined]);
  });

  test.each([
    [["1 g", "2 kg", "1 m"], "weight[1]: ", "too_big"],
    [new Set(["1 g", "2 g", "1 m"]), "weight[2]: ", "incompatible_unit"],
    [new Map([["net", "2 kg"]]), "weight[net]: ", "too_big"],
    [[["1 g"]], "weight[0]: ", "invalid_input"],
    ["2 kg", "weight: ", "too_big"],
  ])("reports the first bad item of %o", (weights, place, code) => {
    const { constraints, contexts } = each(weights);
    expect(constraints.isMeasurement.slice(0, place.length)).toBe(place);
    expect(contexts.isMeasurement.code).toBe(code);
  });

  test("without it, a list is refused", () => {
    expect(errorOf(["1 kg"]).contexts.isMeasurement.code).toBe("invalid_input");
  });
});

describe("groups", () => {
  class Parcel {
    @IsMeasurement(Weight, { max: "2 kg" }, { groups: ["letter"] })
    @IsMeasurement(Weight, { max: "70 kg", units: ["kg"] }, { groups: ["freight"] })
    weight;
  }

  test.each([
    ["30 kg", "letter", ["too_big"]],
    ["30 kg", "freight", []],
    ["1 lb", "letter", []],
    ["1 lb", "freight", ["unit_not_allowed"]],
  ])("%s as %s gives %j, and is a measurement either way", (weight, group, codes) => {
    expect(codesOf(Parcel, { weight }, { groups: [group] })).toEqual(codes);
    expect(`${plainToInstance(Parcel, { weight }).weight.toJSON().unit}`).toBe(weight.slice(-2));
  });

  test("may not differ in what an input means", () => {
    expect(() => {
      class Unclear {
        @IsMeasurement(Weight, { defaultUnit: "kg" }, { groups: ["eu"] })
        @IsMeasurement(Weight, { defaultUnit: "lb" }, { groups: ["us"] })
        weight;
      }
      return Unclear;
    }).toThrow(/"weight" is read once for all groups/);
  });
});

test("@IsOptional admits a missing value and null, and nothing else", () => {
  class Parcel {
    @IsOptional() @IsMeasurement(Weight) weight?: Weight | null;
  }
  expect([...codesOf(Parcel, {}), ...codesOf(Parcel, { weight: null })]).toEqual([]);
  expect(plainToInstance(Parcel, { weight: null }).weight).toBeNull();
  expect(codesOf(Parcel, { weight: "" })).toEqual(["empty"]);
  expect(errorOf(undefined).property).toBe("weight");
});

test("nested objects are read and validated", () => {
  class Box {
    @IsMeasurement(Length) height!: Length;
  }
  class Order {
    @ValidateNested({ each: true }) @Type(() => Box) boxes!: Box[];
  }
  const order = plainToInstance(Order, { boxes: [{ height: "3 cm" }, { height: "3 kg" }] });
  expect(order.boxes[0].height).toEqual(Length(3, "cm"));
  expect(validateSync(order)).toMatchObject([
    { property: "boxes", children: [{ property: "1", children: [{ property: "height" }] }] },
  ]);
});

test("an instance that was made by hand is validated, and left as it is", () => {
  class Parcel {
    @IsMeasurement(Weight, { max: "1 kg" }) weight;
  }
  const parcels = [Weight(2, "lb"), Weight(3, "lb"), "2 lb"].map((weight) =>
    Object.assign(new Parcel(), { weight }),
  );
  expect(parcels.map((parcel) => validateSync(parcel).length)).toEqual([0, 1, 0]);
  expect(parcels[2].weight).toBe("2 lb");
});

describe("a bound that depends on another property", () => {
  class Parcel {
    @IsMeasurement(Weight, { min: "1 g", max: (dto) => dto.limit }) weight!: Weight;
    @IsOptional() @IsMeasurement(Weight, { locale: "de" }) limit?: Weight;
  }

  test.each([
    ["453.59237 g", "1 lb", []],
    ["453.59238 g", "1 lb", ["too_big"]],
    ["1000 kg", "1.200 kg", []],
    ["1000 kg", undefined, []],
    ["1000 kg", null, []],
    ["0 kg", undefined, ["too_small"]],
    ["1 kg", "1 m", ["invalid_definition", "incompatible_unit"]],
    ["1 m", "1 m", ["incompatible_unit", "incompatible_unit"]],
    ["1 g", "1 mg", ["invalid_definition"]],
  ])("%s under %s gives %j", (weight, limit, codes) => {
    expect(codesOf(Parcel, { weight, limit })).toEqual(codes);
  });

  test("fails, with the cause, if its function throws on bad input", () => {
    const causes = [];
    const error = ({ cause }) => void causes.push(cause);
    expect(messageOf("1 kg", { max: (dto) => dto.limit.multiply(2), error })).toContain("cannot be checked");
    expect(causes).toEqual([expect.any(TypeError)]);
  });
});

test("a faulty declaration throws at once", () => {
  expect(() => IsMeasurement(Weight, { max: "1 m", min: () => "1 g" })).toThrow(/"max"/);
  expect(() => IsMeasurement(Weight, { error: { de: "Ungültig" } })).toThrow(/"error"/);
  expect(() => IsMeasurement(Weight, { each: true })).toThrow(/"each"/);
  expect(() => IsMeasurement(Weight)(undefined, { kind: "field" })).toThrow(/experimentalDecorators/);
});
