// The damping that a stay needs, and what a damper adds. Equation numbers are those of docs/methods/cable-vibration.md.
import type { TautCable } from "./frequencies";

/** Eq. 7 holds for a damper within this share of the length from an anchorage. */
export const FARTHEST_DAMPER = 0.1;

/** The Scruton number per damping ratio, in the Post-Tensioning Institute's form: Eq. 6. */
export function massRatio(mass: number, diameter: number, airDensity: number): number {
  return mass / (airDensity * diameter ** 2);
}

export interface Damper {
  /** N s/m. */
  readonly coefficient: number;
  /** The ratio that it adds to the mode. */
  readonly damping: number;
}

/** The viscous damper that damps one mode most: Eq. 7. A distance of 0 means no damper. */
export function optimalDamper({ length, tension, mass }: TautCable, distance: number, mode: number): Damper {
  if (distance === 0) return { coefficient: 0, damping: 0 };
  return {
    coefficient: (length * Math.sqrt(tension * mass)) / (mode * Math.PI * distance),
    damping: distance / (2 * length),
  };
}
