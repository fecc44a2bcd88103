// Equation numbers are those of docs/methods/wind-climate.md.
import { EULER_GAMMA } from "../constants";
import { NoAnswerError } from "../errors";
import { lMoments, mean, sorted, standardDeviation } from "./sample";

/** P(X ≤ x) = exp(−exp(−(x − location)/scale)). */
export interface Gumbel {
  readonly location: number;
  readonly scale: number;
}

export const FIT_METHODS = ["gringorten", "mle", "moments", "l-moments"] as const;
export type FitMethod = (typeof FIT_METHODS)[number];

const MAX_NEWTON_STEPS = 100;

/** Gringorten's estimate of the chance that a value exceeds the one of this rank, from 1 for the least (equation 8). */
export function gringortenExceedance(rank: number, count: number): number {
  return 1 - (rank - 0.44) / (count + 0.12);
}

/** The standard Gumbel value that is exceeded with this probability (equation 5). */
export function reducedVariate(exceedance: number): number {
  return -Math.log(-Math.log1p(-exceedance));
}

/** The reduced variates of an ordered sample's plotting positions. */
export function gringortenVariates(count: number): Float64Array {
  return new Float64Array(count).map((_, i) => reducedVariate(gringortenExceedance(i + 1, count)));
}

/** The least-squares line: value = location + scale·variate. */
export function regress(values: Float64Array, variates: Float64Array): Gumbel {
  const meanValue = mean(values);
  const meanVariate = mean(variates);
  let products = 0;
  let squares = 0;
  for (let i = 0; i < values.length; i++) {
    const offset = variates[i] - meanVariate;
    products += offset * (values[i] - meanValue);
    squares += offset * offset;
  }
  const scale = products / squares;
  return { location: meanValue - scale * meanVariate, scale };
}

/** Regresses the ordered values on the reduced variates of Gringorten's plotting positions. */
export function fitGumbelGringorten(values: Float64Array): Gumbel {
  return regress(sorted(values), gringortenVariates(values.length));
}

function fitGumbelMoments(values: Float64Array): Gumbel {
  const scale = (standardDeviation(values) * Math.sqrt(6)) / Math.PI;
  return { location: mean(values) - EULER_GAMMA * scale, scale };
}

/** Equation 10 with shape 0. */
function fitGumbelLMoments(ordered: Float64Array): Gumbel {
  const [first, second] = lMoments(ordered);
  const scale = second / Math.LN2;
  return { location: first - EULER_GAMMA * scale, scale };
}

/**
 * Maximum likelihood, each value counting `weights` times. The scale solves scale = mean − weighted mean, with the weights
 * exp(−value/scale). That equation is monotonic, so Newton's steps are kept inside a bracket and always converge.
 */
export function fitGumbelMle(values: Float64Array, weights?: Float64Array): Gumbel {
  let least = Infinity;
  let count = 0;
  let excess = 0;
  for (let i = 0; i < values.length; i++) if (values[i] < least) least = values[i];
  for (let i = 0; i < values.length; i++) {
    const weight = weights ? weights[i] : 1;
    count += weight;
    excess += weight * (values[i] - least);
  }
  const meanExcess = excess / count;

  let low = 0;
  let high = meanExcess;
  let scale = Math.min(fitGumbelMoments(values).scale, 0.9 * high);
  for (let steps = 0; steps < MAX_NEWTON_STEPS; steps++) {
    let sum = 0;
    let first = 0;
    let second = 0;
    for (let i = 0; i < values.length; i++) {
      const z = (values[i] - least) / scale;
      const term = (weights ? weights[i] : 1) * Math.exp(-z);
      sum += term;
      first += term * z;
      second += term * z * z;
    }
    const weightedMean = first / sum;
    const step = (meanExcess / scale - 1 - weightedMean) / (1 + second / sum - weightedMean * weightedMean);
    // Convergence is quadratic, so after a step this small the error is near 1e-14.
    if (Math.abs(step) < 1e-7) {
      scale *= 1 + step;
      return { location: least - scale * (Math.log(sum / count) + step * weightedMean), scale };
    }
    if (step > 0) low = scale;
    else high = scale;
    scale *= 1 + step;
    if (!(scale > low && scale <= high)) scale = 0.5 * (low + high);
  }
  throw new NoAnswerError("The maximum likelihood fit did not converge.");
}

const FITS = { mle: fitGumbelMle, moments: fitGumbelMoments, "l-moments": fitGumbelLMoments };

/** A fit for ordered samples of one size, with the work that they share done once. */
export function gumbelEstimator(method: FitMethod, count: number): (ordered: Float64Array) => Gumbel {
  if (method !== "gringorten") return FITS[method];
  const variates = gringortenVariates(count);
  return (ordered) => regress(ordered, variates);
}
