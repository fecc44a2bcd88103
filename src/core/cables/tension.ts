// A cable's tension from its measured frequencies: Eq. 8 of docs/methods/cable-vibration.md.
import { NoAnswerError } from "../errors";
import { outOfPlaneFrequency, type TautCable } from "./frequencies";

export interface Peak {
  readonly mode: number;
  readonly frequency: number;
}

/** Without a bending stiffness, that is fitted too. */
export type MeasuredCable = Omit<TautCable, "tension" | "bendingStiffness"> & { readonly bendingStiffness?: number };

export interface Fit {
  readonly cable: TautCable;
  /** The root mean square of the frequencies' relative errors. */
  readonly misfit: number;
}

const GRID_STEPS = 100;
const SMALLEST_ON_GRID = 1e-6;
const GOLDEN_STEPS = 70;
const GOLDEN = (Math.sqrt(5) - 1) / 2;

/** Where a cost is least from 0 to 1: the best point of a geometric grid, refined by golden sections. */
function leastOnUnitInterval(cost: (u: number) => number): number {
  const grid = [0, ...Array.from({ length: GRID_STEPS + 1 }, (_, i) => SMALLEST_ON_GRID ** (1 - i / GRID_STEPS))];
  const costs = grid.map(cost);
  const best = costs.indexOf(Math.min(...costs));
  let [low, high] = [grid[Math.max(0, best - 1)], grid[Math.min(grid.length - 1, best + 1)]];
  for (let step = 0; step < GOLDEN_STEPS; step++) {
    const [left, right] = [high - GOLDEN * (high - low), low + GOLDEN * (high - low)];
    if (cost(left) < cost(right)) high = right;
    else low = left;
  }
  // An end that is as good, to rounding, is the answer: a string, or no tension at all.
  const asGood = cost(low) * (1 + 1e-10) + 1e-28;
  return [0, 1].find((end) => cost(end) <= asGood) ?? low;
}

function ratiosOf(cable: TautCable, peaks: readonly Peak[]): number[] {
  return peaks.map(({ mode, frequency }) => outOfPlaneFrequency(cable, mode) / frequency);
}

function sumOfSquares(cable: TautCable, peaks: readonly Peak[]): number {
  return ratiosOf(cable, peaks).reduce((sum, ratio) => sum + (ratio - 1) ** 2, 0);
}

/** Scaling T and EI by s² scales every frequency by s, so the best s has a closed form. */
function bestScaled(cable: TautCable, peaks: readonly Peak[]): TautCable {
  const ratios = ratiosOf(cable, peaks);
  const scale = ratios.reduce((sum, ratio) => sum + ratio, 0) / ratios.reduce((sum, ratio) => sum + ratio ** 2, 0);
  return { ...cable, tension: cable.tension * scale ** 2, bendingStiffness: cable.bendingStiffness * scale ** 2 };
}

/** The cables to choose among, as u runs from 0 to 1. */
function candidates(measured: MeasuredCable, peaks: readonly Peak[]): (u: number) => TautCable {
  const { length, mass, bendingStiffness } = measured;
  if (bendingStiffness === undefined)
    return (u) => bestScaled({ ...measured, tension: 1 - u * u, bendingStiffness: (u * length) ** 2 }, peaks);
  if (bendingStiffness === 0) return () => bestScaled({ ...measured, tension: 1, bendingStiffness }, peaks);
  // Bending only raises a frequency, so the tension is at most that of a string.
  const greatest = Math.max(...peaks.map(({ mode, frequency }) => mass * ((2 * length * frequency) / mode) ** 2));
  return (u) => ({ ...measured, tension: u * greatest, bendingStiffness });
}

export function fitTension(measured: MeasuredCable, peaks: readonly Peak[]): Fit {
  const cableAt = candidates(measured, peaks);
  const isString = measured.bendingStiffness === 0;
  const cable = cableAt(isString ? 0 : leastOnUnitInterval((u) => sumOfSquares(cableAt(u), peaks)));
  if (cable.tension === 0) {
    throw new NoAnswerError(
      "No tension fits these frequencies: bending alone would give them, or higher ones. Check the mode numbers, length, mass, ends and bending_stiffness.",
    );
  }
  return { cable, misfit: Math.sqrt(sumOfSquares(cable, peaks) / peaks.length) };
}
