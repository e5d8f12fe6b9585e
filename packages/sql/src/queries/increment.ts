import type { Measurement } from "@measurand/core";
import type { Form, Stored } from "../declaration/form.ts";

/**
 * Reads an amount, and gives the function that adds it to a stored value, in that value's unit. The sum must
 * meet the constraints; the amount need not.
 */
export function adder(form: Form, amount: unknown): (value: unknown, unit: unknown) => Stored {
  const { kind } = form.codec;
  // What is added to a temperature is a difference, which is no value of its kind. Core reads and checks it.
  const summand = kind.name === "Temperature" ? amount : form.codec.read(amount);
  return (value, unit) => {
    const old = form.load(value, unit, true) as Measurement;
    return form.store(old.add(summand as string)) as Stored;
  };
}
