import { Random } from "../numerics/random";
import { type FitMethod, type Gumbel, gumbelEstimator } from "./gumbel-fit";

const MOST_RECORDS = 20_000;
/** Long records are simulated fewer times, so that the work is bounded. */
const MOST_DRAWS = 20_000_000;

/** Fits to simulated records from the standard Gumbel distribution. */
export interface StandardFits {
  readonly locations: Float64Array;
  readonly scales: Float64Array;
}

export function simulatedRecords(count: number): number {
  return Math.min(MOST_RECORDS, Math.floor(MOST_DRAWS / count));
}

export function simulateStandardFits(method: FitMethod, count: number, seed: number): StandardFits {
  const random = new Random(seed);
  const estimate = gumbelEstimator(method, count);
  const locations = new Float64Array(simulatedRecords(count));
  const scales = new Float64Array(locations.length);
  const ordered = new Float64Array(count);
  for (let record = 0; record < locations.length; record++) {
    // Ordered exponentials have independent spacings, so the record needs no sorting.
    let exponential = 0;
    for (let left = count; left > 0; left--) {
      exponential -= Math.log(random.uniform()) / left;
      ordered[left - 1] = -Math.log(exponential);
    }
    const { location, scale } = estimate(ordered);
    locations[record] = location;
    scales[record] = scale;
  }
  return { locations, scales };
}

/**
 * (true value − fitted location)/fitted scale at a reduced variate, in order. Its distribution is the same
 * for every Gumbel (docs/methods/wind-climate.md, equation 13).
 */
export function orderedPivots({ locations, scales }: StandardFits, variate: number): Float64Array {
  return locations.map((location, i) => (variate - location) / scales[i]).sort();
}

/** The bound that lies above the true value with probability p: exact, but for the simulation's scatter. */
export function gumbelBound({ location, scale }: Gumbel, pivots: Float64Array, p: number): number {
  return location + scale * pivots[Math.round(p * (pivots.length + 1)) - 1];
}
