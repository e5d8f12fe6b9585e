import { defineKind, measure, Pressure, searchUnits, Weight } from "@measurand/core";
import { describe, expect, it } from "vitest";
import { isValidUcum, toUcum, ucum } from "../index.ts";
import { unlessRefused } from "../refusal.ts";
import { refusal } from "../testing/refusal.test-support.ts";
import { CORE_IDS, DATA_STEMS, ROUNDED, SI_STEMS, SPELLED_OUT } from "./core-units.ts";

/** A unit that core gains goes either here or into `core-units.ts`. */
const WITHOUT_CODE = {
  "UCUM has no such dimension": "each pair dozen score gross great_gross px dpi",
  "UCUM's unit of that name is another": "drop",
  "it rests on a factor that UCUM rounds": "ftHg perm ofhg",
  "it was measured":
    "earth_mass solar_mass earth_radius solar_radius solar_luminosity sidereal_day sidereal_hour sidereal_minute " +
    "sidereal_second sidereal_year boiler_hp water_hp mg_glucose ofglucose gasoline_energy_density",
  "its system is not in UCUM":
    "jp_fun jp_shaku jp_kujirajaku jp_rin jp_sun jp_ken jp_jo jp_ri jp_tsubo jp_se jp_cho jp_to jp_koku jp_seki " +
    "jp_sai statampere statvolt statohm statcoulomb statfarad stathenry statmho debye",
};

describe("toUcum", () => {
  it.each([
    ["kg", "kg"],
    ["lb", "[lb_av]"],
    ["st", "[stone_av]"],
    ["ft", "[ft_i]"],
    ["survey_ft", "[ft_us]"],
    ["ft2", "[sft_i]"],
    ["m3", "m3"],
    ["ml", "mL"],
    ["megaliter", "ML"],
    ["mg/dl", "mg/dL"],
    ["mg/(kg*d)", "mg/(kg.d)"],
    ["kg*m/s2", "kg.m/s2"],
    ["mi/h", "[mi_i]/h"],
    ["lb/in3", "[lb_av]/[in_i]3"],
    ["l/100km", "L/(100.km)"],
    ["us_mpg", "[mi_i]/[gal_us]"],
    ["1/min", "/min"],
    ["bpm", "{beats}/min"],
    ["kWh", "kW.h"],
    ["kWh/m2", "kW.h/m2"],
    ["km/kWh", "km/(kW.h)"],
    ["kcal", "kcal"],
    ["kohm", "kOhm"],
    ["MiB", "MiBy"],
    ["Qm", "10*30.m"],
    ["mtorr", "atm/(10*3.760)"],
    ["fortnight2", "4.wk2"],
    ["degC", "Cel"],
    ["degF", "[degF]"],
    ["delta_degC", "K"],
    ["degF/h", "[degR]/h"],
    ["year", "a"],
    ["percent", "%"],
    ["one", "1"],
    ["kDa", "ku"],
    ["mmHg/s", "mm[Hg]/s"],
  ])("gives for %s the code %s", (id, code) => {
    expect(toUcum(measure(1, id))).toBe(code);
    expect(toUcum(measure(1, id).unit)).toBe(code);
  });

  it("has an equal code for every unit of core but those declared to have none", () => {
    const missing = searchUnits(/./).filter((unit) => {
      const code = unlessRefused(() => toUcum(unit));
      if (code) expect(ucum(7, code).equals(measure(7, unit)), unit.id).toBe(!(unit.id in ROUNDED));
      return !code;
    });
    const declared = Object.values(WITHOUT_CODE).join(" ").split(" ");
    expect(missing.map(({ id }) => id).sort()).toEqual(declared.sort());
  });

  it("has an equal code for every prefixed unit of core", () => {
    const large = "k M G T P E Z Y R Q".split(" ");
    const prefixed = (prefixes, stems) => prefixes.flatMap((prefix) => stems.map((stem) => prefix + stem));
    const ids = [
      ...prefixed([..."q r y z a f p n u m c d da h".split(" "), ...large], SI_STEMS),
      ...prefixed([...large, ..."Ki Mi Gi Ti Pi Ei Zi Yi".split(" ")], DATA_STEMS),
    ];
    for (const id of ids) {
      expect(ucum(7, toUcum(measure(7, id))).equals(measure(7, id)), id).toBe(true);
    }
  });

  it("rests on tables of real codes and real ids", () => {
    const pairs = [
      ...Object.entries(CORE_IDS),
      ...Object.entries({ ...SPELLED_OUT, ...ROUNDED }).map(([id, code]) => [code, id]),
    ];
    for (const [code, id] of pairs) {
      expect(isValidUcum(code), code).toBe(true);
      expect(measure(1, id).unit.id).toBe(id);
    }
  });

  it.each(Object.entries(ROUNDED))("gives for %s the code %s, whose factor is rounded", (id, code) => {
    expect(toUcum(measure(1, id))).toBe(code);
    expect(Math.abs(ucum(1, code).toNumber(id) - 1)).toBeLessThan(4e-6);
  });

  it("refuses a unit of the user's own, even under a familiar id", () => {
    const Grain = Weight.extend({ units: { sack: { equals: "25 kg" } } });
    const Tokens = defineKind({ name: "Tokens", base: "t" });
    expect(refusal(() => toUcum(Grain(1, "sack"))).message).toBe(
      "sack has no UCUM code. Convert it to a unit that has one.",
    );
    expect(refusal(() => toUcum(Tokens(1, "t"))).code).toBe("unknown_unit");
    expect(toUcum(Grain(1, "lb"))).toBe("[lb_av]");
  });

  it("refuses a product that UCUM gives no meaning", () => {
    expect(refusal(() => toUcum(ucum(3, "dB").divide("1 m"))).code).toBe("unknown_unit");
  });

  it.each(["kg", 5, null, undefined, {}, { id: "kg" }, Pressure(1, "Pa").toJSON()])("refuses %j", (input) => {
    expect(refusal(() => toUcum(input)).code).toBe("invalid_input");
  });
});
