// Natural frequencies of a taut cable. Equation numbers are those of docs/methods/cable-vibration.md.
import { GRAVITY } from "../constants";
import { findRoot } from "../numerics/roots";

export const ENDS = ["pinned", "clamped"] as const;
export type Ends = (typeof ENDS)[number];

export interface TautCable {
  /** Along the chord. */
  readonly length: number;
  readonly tension: number;
  /** Per length. */
  readonly mass: number;
  readonly bendingStiffness: number;
  readonly ends: Ends;
}

export interface SaggingCable extends TautCable {
  /** Degrees from the horizontal. */
  readonly inclination: number;
  readonly axialStiffness: number;
}

/** The wave number times the length: Eq. 2. */
function phaseLength({ length, tension, bendingStiffness, ends }: TautCable, mode: number): number {
  const pinned = mode * Math.PI;
  if (ends === "pinned" || bendingStiffness === 0) return pinned;
  const tautness = (tension * length ** 2) / bendingStiffness;
  const misfit = (extra: number): number => {
    const a = pinned + extra;
    const h = Math.sqrt(a * a + tautness);
    return extra - 2 * Math.atan((a / h) * Math.tanh(h / 2) ** (mode % 2 === 0 ? 1 : -1));
  };
  return pinned + findRoot(misfit, 0, Math.PI, { what: "the frequency of a clamped stay" });
}

/** Eq. 1, in Hz. */
export function outOfPlaneFrequency(cable: TautCable, mode: number): number {
  const k = phaseLength(cable, mode) / cable.length;
  return Math.sqrt((cable.tension * k ** 2 + cable.bendingStiffness * k ** 4) / cable.mass) / (2 * Math.PI);
}

/** The part of the cable's weight that acts across its chord. */
export function weightAcross({ mass, length, inclination }: SaggingCable): number {
  return mass * GRAVITY * length * Math.cos((inclination * Math.PI) / 180);
}

/** Irvine's λ²: Eq. 3. */
function sagParameter(cable: SaggingCable): number {
  const r = weightAcross(cable) / cable.tension;
  return (r * r * cable.axialStiffness) / (cable.tension * (1 + (r * r) / 8));
}

/** Eq. 5, in Hz. Sag stiffens only the odd modes, which stretch the cable. */
export function inPlaneFrequency(cable: SaggingCable, mode: number): number {
  const [outOfPlane, lambdaSquared] = [outOfPlaneFrequency(cable, mode), sagParameter(cable)];
  if (mode % 2 === 0 || lambdaSquared === 0) return outOfPlane;
  // Eq. 4 with Ω = nπ + 2·rise, and with the tangent inverted so that it has no pole.
  const misfit = (rise: number): number => {
    const half = (mode * Math.PI) / 2 + rise;
    return rise - Math.PI / 2 - Math.atan(half - (4 * half ** 3) / lambdaSquared);
  };
  const rise = findRoot(misfit, 0, Math.PI, { what: "the frequency of a sagging stay" });
  const added = (rise * (mode * Math.PI + rise) * cable.tension) / (cable.mass * (Math.PI * cable.length) ** 2);
  return Math.sqrt(outOfPlane ** 2 + added);
}
