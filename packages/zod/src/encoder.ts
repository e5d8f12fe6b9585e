import type { Kind, Measurement } from "@measurand/core";
import type { AnyKind, AnyOptions } from "./options.ts";

type Parts = Readonly<Record<string, Measurement>>;

/** A value that the schema gave: a measurement, an object of them, or blank. */
type Value = Measurement | Parts | null | undefined;

/** Writes a value in the form that the `input` option names, and else as its JSON. */
export function encoderOf(kind: AnyKind, options: AnyOptions): (value: unknown) => unknown {
  const { input, locale, units = [], defaultUnit } = options;

  /** A form offers only `units`, which the unit of `convertTo` need not be among. */
  function offered(part: Measurement, { unit }: Kind): Measurement {
    const [first] = units;
    return !first || units.some((each) => unit(each).id === part.unit.id)
      ? part
      : part.convertTo(unit(first));
  }

  function write(part: Measurement | null | undefined, partKind: Kind): unknown {
    if (!input) return part?.toJSON();
    if (!part) return { text: "", unit: partKind.unit(defaultUnit ?? units[0] ?? partKind.baseUnit).id };
    const shown = offered(part, partKind);
    return input === "text" ? shown.toInput({ locale }) : shown.toFields({ locale });
  }

  function encode(value: Value): unknown {
    if (!value && input !== "fields") return input ? "" : value;
    if (!("parts" in kind)) return write(value as Measurement | undefined, kind);
    const eachPart = (make: (part: Measurement, partKind: Kind) => unknown): object =>
      Object.fromEntries(
        Object.entries(kind.parts).map(([key, partKind]) => [
          key,
          make((value as Parts)?.[key] as Measurement, partKind),
        ]),
      );
    return input === "text" ? kind.toInput(eachPart(offered), { locale }) : eachPart(write);
  }

  return (value) => encode(value as Value);
}
