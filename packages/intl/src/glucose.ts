import { type Measurement, measure } from "@measurand/core";

/** Exact since the SI of 2019. */
const AVOGADRO = "6.02214076e23";

/** Blood sugar as an amount of substance, from a meter's mg/dl or from CLDR's count of molecules. */
export function asGlucose(reading: Measurement): Measurement {
  if (reading.kind === "Density") return measure(reading.convertTo("mg/dl").value, "mg_glucose/dl");
  const counted = measure(1, "each/m3").isCompatible(reading);
  return counted ? reading.divide(measure(AVOGADRO, "each/mol")) : reading;
}

/** As people write it: "90 mg/dl", where the unit's own symbol would give "90 mg_glucose/dl". */
export function asWritten(reading: Measurement): Measurement {
  return reading.unit.id === "mg_glucose/dl" ? measure(reading.value, "mg/dl") : reading;
}
