import { findPositiveRoot } from "../numerics/roots";
import { fitGumbelMle } from "./gumbel-fit";
import { mean, sorted } from "./sample";

/** P(U > u) = exp(−(u/c)^k) (docs/methods/wind-climate.md, equation 3). */
export interface Weibull {
  readonly c: number;
  readonly k: number;
}

const BINS = 4096;
/** From this size on, it is quicker to condense a sample than to iterate over all of it. */
const CONDENSE_FROM = 2 * BINS;

/** Gives each value the number of a narrow bin in ln x. It needs no logarithms: a float's leading bits grow like ln x. */
function binner(values: Float64Array): (index: number) => number {
  const words = new Int32Array(values.buffer, values.byteOffset, 2 * values.length);
  const leading = new Int32Array(Float64Array.of(1).buffer)[0] === 0 ? 1 : 0;
  let least = words[leading];
  let largest = least;
  for (let i = leading; i < words.length; i += 2) {
    if (words[i] < least) least = words[i];
    if (words[i] > largest) largest = words[i];
  }
  let shift = 0;
  while ((largest - least) >> shift >= BINS) shift++;
  return (index) => (words[2 * index + leading] - least) >> shift;
}

/**
 * Replaces the values in each bin by two points with their count, mean and variance. A sum of a smooth function over the
 * sample then errs only in the third order of the bin's width: about 1e-9 in a fit.
 */
function condense(values: Float64Array): [points: Float64Array, weights: Float64Array] {
  const binOf = binner(values);
  const [counts, origins, sums, squares] = Array.from({ length: 4 }, () => new Float64Array(BINS));
  for (let i = 0; i < values.length; i++) {
    const bin = binOf(i);
    if (counts[bin]++ === 0) origins[bin] = values[i];
    const offset = values[i] - origins[bin];
    sums[bin] += offset;
    squares[bin] += offset * offset;
  }
  const points = new Float64Array(2 * BINS);
  const weights = new Float64Array(2 * BINS);
  let size = 0;
  for (let bin = 0; bin < BINS; bin++) {
    if (counts[bin] === 0) continue;
    const centre = sums[bin] / counts[bin];
    const spread = Math.sqrt(Math.max(0, squares[bin] / counts[bin] - centre * centre));
    for (let side = -1; side <= 1; side += 2) {
      points[size] = origins[bin] + centre + side * spread;
      weights[size++] = counts[bin] / 2;
    }
  }
  return [points.subarray(0, size), weights.subarray(0, size)];
}

/** Maximum likelihood, for values above 0. If U is Weibull, −ln U is Gumbel. */
export function fitWeibull(values: Float64Array): Weibull {
  const [points, weights] = values.length < CONDENSE_FROM ? [values] : condense(values);
  const logs = new Float64Array(points.length);
  for (let i = 0; i < points.length; i++) logs[i] = -Math.log(points[i]);
  const { location, scale } = fitGumbelMle(logs, weights);
  return { c: Math.exp(-location), k: 1 / scale };
}

/** Maximum likelihood for c alone. */
export function fitWeibullScale(values: Float64Array, k: number): Weibull {
  const largest = values.reduce((a, b) => Math.max(a, b));
  return { c: largest * mean(values.map((value) => (value / largest) ** k)) ** (1 / k), k };
}

/** A sample in which the values below a threshold are known only by their number. */
export interface Tail {
  readonly threshold: number;
  readonly countBelow: number;
  /** In ascending order. It is empty, and the threshold infinite, if no value is larger than the one at the cut. */
  readonly above: Float64Array;
}

/** Cuts midway between the ⌈share·n⌉-th smallest value and the next larger one, so that rounded values stay together. */
export function cutTail(values: Float64Array, share: number): Tail {
  const ordered = sorted(values);
  // 0.07 × 100 is a little over 7 in binary.
  let countBelow = Math.ceil(share * ordered.length * (1 - 1e-14));
  const last = ordered[countBelow - 1];
  while (countBelow < ordered.length && ordered[countBelow] === last) countBelow++;
  return { threshold: (last + (ordered[countBelow] ?? Infinity)) / 2, countBelow, above: ordered.subarray(countBelow) };
}

/** Censored maximum likelihood (equation 4). For each k it solves for a = (threshold/c)^k, and then k's own equation. */
export function fitWeibullTail({ threshold, countBelow, above }: Tail): Weibull {
  const options = { what: "the Weibull fit to the tail" };
  const logs = above.map((value) => Math.log(value / threshold));
  const [count, meanLog, largestLog] = [logs.length, mean(logs), logs[logs.length - 1]];
  const observedHazard = Math.log1p(countBelow / count);
  const profile = (k: number): { hazard: number; score: number } => {
    let sum = 0;
    let moment = 0;
    for (let i = 0; i < count; i++) {
      const power = Math.exp(k * logs[i]);
      sum += power;
      moment += power * logs[i];
    }
    const hazard = findPositiveRoot((a) => countBelow / Math.expm1(a) + count / a - sum, count / sum, options);
    return { hazard, score: 1 / k + meanLog - (hazard * moment) / count };
  };
  // Past the threshold the hazard is exponential with mean 1. The second bound keeps the powers finite.
  const guess = Math.min(1 / (meanLog * (observedHazard + 0.5)), 20 / largestLog);
  const k = findPositiveRoot((trial) => profile(trial).score, guess, { ...options, tolerance: 1e-12 * guess });
  return { c: threshold * profile(k).hazard ** (-1 / k), k };
}
