import type { Measurement } from "@measurand/core";
import { baseText, isDecimal } from "./base.ts";
import type { Codec } from "./codec.ts";
import { refuse } from "./errors.ts";

/** The stored form in one text column. */
const STORED = /^(-?\d[\d./e-]*) (\S+)$/;

/** A measurement in one column: as text with its unit, or as a number in a fixed unit. */
export interface SingleForm {
  /** The exact text. It refuses what has none. */
  encode(measurement: Measurement): string;
  /** The text to compare with. */
  operand(measurement: Measurement): string;
  decode(stored: unknown): Measurement;
}

export const ADVICE = "Round it first, or use @MeasurementColumn.";

function textForm(codec: Codec): SingleForm {
  function encode(measurement: Measurement): string {
    const { value, unit } = codec.encode(measurement);
    return `${value} ${unit}`;
  }
  return {
    encode,
    operand: (measurement) => encode(codec.convertTo ? measurement.convertTo(codec.convertTo) : measurement),
    decode(stored) {
      const [, value, unit] = STORED.exec(`${stored}`) ?? [];
      return unit && codec.kind.hasUnit(unit)
        ? codec.decode(value, unit)
        : codec.kind.parse(stored, { strict: true });
    },
  };
}

function numberForm(codec: Codec, id: string): SingleForm {
  const unit = codec.kind.unit(id);
  return {
    encode(measurement) {
      const { value } = codec.encode(measurement.convertTo(unit));
      if (isDecimal(value)) return value;
      return refuse(
        "limit_exceeded",
        `No decimal in ${unit.symbol} is exactly ${measurement}. ${ADVICE}`,
        measurement,
      );
    },
    operand: (measurement) => baseText(measurement, unit),
    decode: (stored) => codec.decode(stored, unit),
  };
}

export const singleForm = (codec: Codec, unit: string | undefined): SingleForm =>
  unit === undefined ? textForm(codec) : numberForm(codec, unit);
