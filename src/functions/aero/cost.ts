// Rough milliseconds, fitted to the cases of bench/cases/aero.ts.
import type { BridgeInputs } from "./bridge";

type Sized = Pick<BridgeInputs, "modes" | "shapes">;

/** Modes times positions, which the work on shapes grows with. */
function shapeValues({ modes, shapes }: Sized): number {
  return shapes ? shapes.rows.length : modes.rows.length ** 2;
}

export function readingCost(inputs: Sized): number {
  return 0.2 + shapeValues(inputs) * (2e-3 + 2e-5 * inputs.modes.rows.length);
}

export function searchCost(inputs: Sized): number {
  const count = inputs.modes.rows.length;
  return readingCost(inputs) + 1.5 + 0.05 * count ** 2 + 0.002 * count ** 3;
}

/** One solve with E. */
function solveCost({ modes }: Sized): number {
  const count = modes.rows.length;
  return 0.005 + 3e-5 * count ** 2 + 1.2e-6 * count ** 3;
}

export function followingCost(inputs: Sized, steps: number): number {
  return 4 * Math.max(40, steps) * inputs.modes.rows.length * solveCost(inputs);
}

/** The response at one speed, for so many results at once. */
export function integrationCost(inputs: Sized, results: number): number {
  const frequencies = 250 + 13 * inputs.modes.rows.length;
  return frequencies * (solveCost(inputs) + 6e-6 * results * shapeValues(inputs));
}
