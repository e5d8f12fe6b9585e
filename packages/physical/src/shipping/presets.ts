import type { DimensionalRule } from "./dimensional-weight.ts";

function preset(rule: DimensionalRule): DimensionalRule {
  Object.freeze(rule.rounding);
  return Object.freeze(rule);
}

/**
 * Carriers' rules as they stood in a year, from secondary sources. Carriers change them, and contracts differ.
 * A preset never changes: a new rule gets a new name.
 */
export const dimensionalRules = /* @__PURE__ */ Object.freeze({
  /** 139 in³/lb. Each side goes up to an inch, and the weight up to a pound. */
  ups2025: preset({ asOf: "2025-08-18", divisor: "139 in3/lb", rounding: { sides: "1 in", weight: "1 lb" } }),
  /** 139 in³/lb. Each side goes up to an inch, and the weight up to a pound. */
  fedex2025: preset({
    asOf: "2025-08-18",
    divisor: "139 in3/lb",
    rounding: { sides: "1 in", weight: "1 lb" },
  }),
  /** 166 in³/lb, above 1,728 in³ only. Each side goes to the nearest inch, and the weight up to a pound. */
  usps2025: preset({
    asOf: "2025-08-18",
    divisor: "166 in3/lb",
    rounding: { sides: "1 in", sidesMode: "halfExpand", weight: "1 lb" },
    threshold: "1728 in3",
  }),
  /** 5,000 cm³/kg, not rounded. */
  dhl2025: preset({ asOf: "2025-08-18", divisor: "5000 cm3/kg" }),
  /** 6,000 cm³/kg, not rounded. */
  airFreight2025: preset({ asOf: "2025-08-18", divisor: "6000 cm3/kg" }),
});
