import fc from "fast-check";
import { expect, test } from "vitest";
import { defineKind, Energy, Frequency, measure, Power, parse } from "../index.ts";
import { examples } from "../testing/examples.ts";

const torque = Energy(100, "N*m");
const speed = Frequency(3000, "rpm");
const near = (value, unit) => Number(value.toNumber(unit).toPrecision(7));

// P = 2πnT: 100 N·m at 50 turns a second is 10π kW. One horsepower is 33,000/2π = 5252.113 ft·lbf at 1 rpm.
examples("a torque works through 2π in each turn", [
  [() => near(torque.multiply(speed), "kW"), 31.41593],
  [() => near(speed.multiply(torque), "kW"), 31.41593],
  [() => near(speed.multiply("100 N").multiply("1 m"), "kW"), 31.41593],
  [() => near(measure(0.1, "kN").multiply("100 cm").multiply(speed), "kW"), 31.41593],
  [() => near(Energy("5252.113122", "ft*lbf").multiply("1 rpm"), "hp"), 1],
  [() => near(Power(1, "hp").divide("1 rpm"), "ft*lbf"), 5252.113],
  [() => near(Power("31.41592654", "kW").divide(speed), "N*m"), 100],
  [() => near(Power("31.41592654", "kW").divide(torque), "rpm"), 3000],
  [() => near(Power("31.41592654", "kW").divide(torque), "rad/s"), 314.1593],
  [() => torque.multiply(speed).kind, "Power"],
  // Through a gearbox.
  [() => torque.multiply(speed).divide("1000 rpm"), "300 N*m"],
  [() => Energy(100, "ft*lbf").multiply(speed).divide("1000 rpm"), "300 ft*lbf"],
  [() => torque.multiply(speed).divide("300 N*m"), "1000 rpm"],
]);

const Torque = defineKind({
  name: "Torque",
  base: "Nm",
  units: { Nm: { equals: "1 N*m" }, kNm: { equals: "1000 Nm" } },
});
const Work = defineKind({ name: "Work", base: "J*one", units: { lift: { equals: "100 J" } } });

examples("so does a torque of your own", [
  [() => near(Torque(0.1, "kNm").multiply(speed), "kW"), 31.41593],
  [() => near(Power("31.41592654", "kW").divide(Torque(100, "Nm")), "rpm"), 3000],
  [() => near(Work(1, "lift").multiply(speed), "kW"), 5],
]);

examples("any other product counts the turns", [
  [() => Energy(100, "J").multiply(speed).convertTo("kW"), "5 kW"],
  [() => torque.multiply("50 Hz").convertTo("kW"), "5 kW"],
  [() => measure(20, "ml").multiply(speed).convertTo("l/min"), "60 l/min"],
  [() => measure(2, "m").multiply("60 rpm").convertTo("m/s"), "2 m/s"],
  [() => measure(2, "m").multiply("60 rpm").multiply("10 N").convertTo("W"), "20 W"],
  [() => torque.divide("4 s").divide(torque), "0.25 1/s"],
  [() => speed.divide("1000 rpm"), "3 one"],
  [() => parse({ value: "300000", unit: "N*m*rpm" }).convertTo("kW"), "5 kW"],
]);

examples("turns are a plain number, and an angle", [
  [() => Frequency(60, "rpm").multiply("1 s").convertTo("deg"), "360 deg"],
  [() => measure(1, "s").multiply("60 rpm").multiply("50 %").convertTo("deg"), "180 deg"],
  [() => Frequency(60, "rpm").divide("2 Hz").convertTo("deg"), "180 deg"],
  [() => measure(90, "deg").add(Frequency(60, "rpm").multiply("1 s")), "450 deg"],
  [() => speed.multiply("2 min"), "6000 one"],
  [() => speed.multiply("2 min").kind, "Ratio"],
  [() => speed.multiply("2 min").multiply("2 m"), "12000 m"],
  [() => Frequency(50, "Hz").multiply("2 s"), "100 one"],
  [() => speed.divide("1000 rpm").convertTo("deg"), "incompatible_unit"],
  [() => parse(speed.multiply("2 min").toJSON()).convertTo("deg"), "incompatible_unit"],
]);

test("power is torque times the speed in radians, in any units, and either factor divides it again", () => {
  const size = fc.integer({ min: 1, max: 9999 });
  const force = fc.constantFrom("N", "kN", "lbf", "ozf", "kgf", "dyn");
  const arm = fc.constantFrom("m", "cm", "ft", "in");
  fc.assert(
    fc.property(size, force, arm, size, (newtons, forceUnit, armUnit, turns) => {
      const [moment, rate] = [measure(newtons, `${armUnit}*${forceUnit}`), Frequency(turns, "rpm")];
      const power = moment.multiply(rate);
      expect(power.equals(moment.multiply(rate.convertTo("rad/s")).divide("1 rad"))).toBe(true);
      expect(power.divide(rate).equals(moment)).toBe(true);
      expect(power.divide(moment)).toEqual(rate);
      expect(parse(power.toJSON())).toEqual(power);
    }),
    { seed: 2, numRuns: 100 },
  );
});
