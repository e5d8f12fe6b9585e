import type { Angle, DisplayOptions, Measurement, Unit, Value } from "@measurand/core";

/** The lossless form of a complex measurement, which `complex` reads back. */
export interface ComplexJson {
  real: string;
  imaginary: string;
  unit: string;
}

/** A complex measurement, its JSON, text such as `"3+4i Ω"`, or anything real: a measurement or a number. */
export type ComplexInput = Complex | ComplexJson | Measurement | Value;

/** An immutable, exact complex value in a unit: an impedance, a phasor, a refractive index. */
export interface Complex {
  readonly real: Measurement;
  readonly imaginary: Measurement;
  /** The unit of both parts. */
  readonly unit: Unit;
  /** The kind's name, if it has one. */
  readonly kind: string | undefined;

  /** The same quantity, exactly, in another unit. */
  convertTo(unit: string | Unit): Complex;
  /** The sum, in this unit. */
  add(other: ComplexInput): Complex;
  /** The difference, in this unit. */
  subtract(other: ComplexInput): Complex;
  /** Units combine as core's do: amperes times ohms are volts. */
  multiply(other: ComplexInput): Complex;
  divide(other: ComplexInput): Complex;
  /** To a whole power, up to ±100. */
  pow(exponent: number): Complex;
  inverse(): Complex;
  negate(): Complex;
  conjugate(): Complex;
  /** In this unit. Exact where it is rational, else good to 30 digits. */
  magnitude(): Measurement;
  /** In radians, above −π and up to π. Zero has none, and throws. */
  phase(): Angle;
  /** Across units. False across kinds. */
  equals(other: ComplexInput | null | undefined): boolean;
  isZero(): boolean;
  /** `{ real: "3", imaginary: "4", unit: "ohm" }`. */
  toJSON(): ComplexJson;
  /** `"3+4i Ω"`, in no locale. A part that never ends shows 15 significant digits. */
  toString(): string;
  /** For a reader: `"3.14 + 4i Ω"`. Each part is rounded as a measurement's `format` rounds it. */
  format(options?: Omit<DisplayOptions, "pattern">): string;
}
