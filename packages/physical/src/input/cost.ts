import { Fields, type Reader } from "./fields.ts";
import { expected, refuse } from "./refusal.ts";

/** An exact amount of money: `{ amount: "19.90", currency: "EUR" }`. */
export interface Cost {
  /** A plain decimal. */
  readonly amount: string;
  /** Three capital letters, as in ISO 4217. */
  readonly currency: string;
}

/** `"19.90 EUR"` or `{ amount, currency }`. */
export type CostInput = string | { readonly amount: string | number | bigint; readonly currency: string };

const readAmount: Reader<string> = (input) =>
  ["string", "number", "bigint"].includes(typeof input) && /^\d{1,100}(\.\d{1,100})?$/.test(`${input}`)
    ? `${input}`
    : expected('a decimal that is not negative, such as "19.90"', input);

const readCurrency: Reader<string> = (input) =>
  typeof input === "string" && /^[a-z]{3}$/i.test(input)
    ? input.toUpperCase()
    : expected('a code of three letters, such as "EUR"', input);

export const readCost: Reader<Cost> = (input) => {
  if (typeof input === "string") {
    const [, amount, currency] =
      /^([\d.]+) ?([a-z]{3})$/i.exec(input.trim()) ?? expected('a cost such as "19.90 EUR"', input);
    return readCost({ amount, currency });
  }
  const fields = new Fields(input, ["amount", "currency"]);
  return Object.freeze({
    amount: fields.required("amount", readAmount),
    currency: fields.required("currency", readCurrency),
  });
};

/** With as many decimals as the longest amount. Undefined if there is no cost, or one is missing. */
export function totalCost(costs: readonly (Cost | undefined)[]): Cost | undefined {
  if (!costs.every((cost) => cost !== undefined)) return undefined;
  const [currency, ...others] = new Set(costs.map((cost) => cost.currency));
  if (!currency) return undefined;
  if (others.length)
    refuse("invalid_operation", `Cannot add costs in ${currency} and ${others.join(" and ")}.`, costs);

  const amounts = costs.map(({ amount }) => amount.split("."));
  const scale = amounts.reduce((most, [, decimals = ""]) => Math.max(most, decimals.length), 0);
  const total = amounts.reduce(
    (sum, [whole, decimals = ""]) => sum + BigInt(whole + decimals.padEnd(scale, "0")),
    0n,
  );
  const digits = `${total}`.padStart(scale + 1, "0");
  const amount = scale ? `${digits.slice(0, -scale)}.${digits.slice(-scale)}` : digits;
  return Object.freeze({ amount, currency });
}
