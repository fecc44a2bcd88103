// At high reduced speed the derivatives approach their quasi-steady values, whose signs the static slopes fix. With
// lift up, H3 has the sign of lift_slope and A1 the opposite sign to moment_slope. Lift down reverses both.
import type { Derivative } from "../../core/aero/derivatives";
import type { Polyline } from "../../core/numerics/polyline";
import type { Section } from "./section";

/** Quotients with lift up, as the stated convention makes them. */
type Measured = ReadonlyMap<Derivative, Polyline>;

/** The sign at the highest reduced speed with a value other than 0; 0 if there is none. */
function lastSign(measured: Measured, name: Derivative): number {
  const values = measured.get(name)?.y.filter((value) => value !== 0) ?? [];
  return Math.sign(values[values.length - 1] ?? 0);
}

/** H3 is the best evidence; A1 serves where the table has no H3. */
export function signWarning(measured: Measured, section: Section): string | undefined {
  // Without a slope, H1 and A3 stand in for it: they are the same in both conventions.
  const { name, entry, substitute, toSlope, toDerivative } =
    lastSign(measured, "H3") !== 0
      ? ({ name: "H3", entry: "lift_slope", substitute: "H1", toSlope: -1, toDerivative: 1 } as const)
      : ({ name: "A1", entry: "moment_slope", substitute: "A3", toSlope: 1, toDerivative: -1 } as const);
  const fromSlope = Math.sign(section[entry] ?? 0);
  const fromTable = lastSign(measured, substitute);
  const expected = toDerivative * (fromSlope || toSlope * fromTable || 1);
  if (lastSign(measured, name) !== -expected) return undefined;

  const word = (sign: number): string => (sign > 0 ? "positive" : "negative");
  const { convention } = section;
  const [other, inTable] = convention === "lift up" ? ["lift down", expected] : ["lift up", -expected];
  const deck = fromSlope
    ? `a deck with a ${word(fromSlope)} ${entry}`
    : fromTable
      ? `a deck with a ${word(fromTable)} ${substitute}`
      : "a streamlined deck";
  return `The signs of derivatives look like the convention "${other}", but convention is "${convention}". With ${convention}, ${deck} has a ${word(inTable)} ${name} at high reduced speed; the table's is ${word(-inTable)}.`;
}
