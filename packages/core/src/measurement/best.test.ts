import { defineKind, measure, Weight } from "../index.ts";
import { examples } from "../testing/examples.ts";

examples("toBest keeps to the sort of its unit", [
  [() => measure(37, "MBq").toBest(), "37 MBq"],
  [() => measure(37000, "MBq").toBest({ system: "us" }), "37 GBq"],
  [() => measure(0.002, "Ci").toBest(), "2 mCi"],
  [() => measure(10, "kVA").toBest({ system: "metric" }), "10 kVA"],
  [() => measure(2000, "GVA").toBest(), "2 TVA"],
  [() => measure(5000, "kVA*h").toBest(), "5000 kVA*h"],
  [() => measure(350, "N*m").toBest(), "350 N*m"],
  [() => measure(3500, "m*N").toBest(), "3.5 kN*m"],
  [() => measure(24, "lbf*in").toBest(), "2 ft*lbf"],
  [() => measure(350, "N*m").toBest({ system: "imperial" }).unit.id, "ft*lbf"],
  [() => measure(3000, "rpm").toBest({ system: "metric" }), "3000 rpm"],
  [() => measure(72, "bpm").toBest(), "72 bpm"],
  [() => measure(18, "karat").toBest(), "18 karat"],
  [() => measure(3500, "J").toBest(), "3.5 kJ"],
  [() => measure(37, "MBq").toBest({ units: ["kHz", "MHz"] }), "37 MHz"],
]);

const Money = defineKind({
  name: "Money",
  base: "USD",
  rules: ["1 EUR = 1.08 USD", "150 JPY = 1 USD", "100 cent = 1 USD"],
});
const Cash = defineKind({ name: "Cash", base: "dollar", rules: ["1 euro = 1.08 dollar"] });
const Stock = defineKind({ name: "Stock", base: "each", rules: ["1 case = 12 each", "1 pallet = 40 case"] });
const Torque = defineKind({ name: "Torque", base: "N*m" });
const Grain = Weight.extend({ units: { sack: { equals: "25 kg" } } });

examples("among your own units, toBest takes those that make one another up", [
  [() => Money(100, "USD").toBest(), "100 USD"],
  [() => Money(0.5, "EUR").toBest(), "0.5 EUR"],
  [() => Money(15000, "JPY").toBest(), "15000 JPY"],
  [() => Money(250, "cent").toBest(), "2.5 USD"],
  [() => Cash(100, "dollar").toBest(), "100 dollar"],
  [() => Stock(960, "each").toBest(), "2 pallet"],
  [() => Stock(0.25, "pallet").toBest(), "10 case"],
  [() => Torque(350, "N*m").toBest(), "350 N*m"],
  [() => Grain(2, "sack").toBest(), "50 kg"],
]);
