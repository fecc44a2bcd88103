import { InputError, showNumber } from "../errors";

export const MIN_FIT_SIZE = 5;

/** Whether any two values differ by more than rounding. */
function varies(values: Float64Array): boolean {
  const [first] = values;
  return values.some((value) => Math.abs(value - first) > 1e-12 * Math.abs(first));
}

export function canFit(values: Float64Array): boolean {
  return values.length >= MIN_FIT_SIZE && varies(values);
}

/** Refuses a sample that no distribution can be fitted to. `which` says what was counted, such as " above 0". */
export function requireFittable(values: Float64Array, name: string, which = ""): void {
  if (canFit(values)) return;
  const { length } = values;
  const equal = length < MIN_FIT_SIZE ? "" : `, all equal to ${showNumber(values[0])}`;
  throw new InputError(
    `${name} has ${length} value${length === 1 ? "" : "s"}${which}${equal}; a fit needs at least ${MIN_FIT_SIZE} that are not all equal.`,
  );
}

export function mean(values: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += values[i];
  return sum / values.length;
}

/** With the divisor n − 1. */
export function standardDeviation(values: Float64Array): number {
  const centre = mean(values);
  let sum = 0;
  for (let i = 0; i < values.length; i++) sum += (values[i] - centre) ** 2;
  return Math.sqrt(sum / (values.length - 1));
}

/** The first three unbiased sample L-moments (Hosking 1990; docs/methods/wind-climate.md, equation 9). */
export function lMoments(ordered: Float64Array): [first: number, second: number, third: number] {
  const [n, centre] = [ordered.length, mean(ordered)];
  // Taking the mean out first changes neither higher moment, and keeps their sums from cancelling.
  let b1 = 0;
  let b2 = 0;
  for (let below = 1; below < n; below++) {
    const term = ((ordered[below] - centre) * below) / (n * (n - 1));
    b1 += term;
    b2 += (term * (below - 1)) / (n - 2);
  }
  return [centre, 2 * b1, 6 * (b2 - b1)];
}

export function sorted(values: Float64Array): Float64Array {
  return values.slice().sort();
}
