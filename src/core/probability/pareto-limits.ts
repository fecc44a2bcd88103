// Limits on a generalised Pareto quantile by profile likelihood (docs/methods/wind-climate.md, equation 18).
import { NoAnswerError } from "../errors";
import { findRoot } from "../numerics/roots";
import { normalQuantile } from "../numerics/special";
import { type Excesses, largestExcess, type Pareto, paretoLogLikelihood } from "./pareto-fit";
import { inverseLogTransform, SHAPE_LIMIT } from "./shape-search";

const SCAN_STEPS = 12;
/** These leave the shape within 1e-7. */
const GOLDEN_STEPS = 32;
const GOLDEN = (Math.sqrt(5) - 1) / 2;
/** The search moves out from the fit by this much, then by twice as much and so on, in the logarithm of the excess. */
const FIRST_STEP = 0.05;
const FARTHEST = 50;
const WHAT = "the confidence limits of the storm peaks";

/** The largest value of f between two points: a scan picks the highest hill, and golden sections find its top. */
function largestValue(f: (x: number) => number, low: number, high: number): number {
  const step = (high - low) / SCAN_STEPS;
  const scan = Array.from({ length: SCAN_STEPS }, (_, at) => f(low + (at + 0.5) * step));
  const best = low + (scan.indexOf(Math.max(...scan)) + 0.5) * step;
  let [from, to] = [Math.max(low, best - step), Math.min(high, best + step)];
  let inner = from + GOLDEN * (to - from);
  let value = f(inner);
  for (let count = 0; count < GOLDEN_STEPS; count++) {
    const trial = to + GOLDEN * (from - to);
    const trialValue = f(trial);
    if (trialValue > value) [to, inner, value] = [inner, trial, trialValue];
    else [from, to] = [to, trial];
  }
  return value;
}

/** The best log-likelihood among the distributions that have this excess at this reduced variate. */
function profileLikelihood(excesses: Excesses, excess: number, variate: number): number {
  const largest = largestExcess(excesses);
  // A lower shape than this would put the upper end below the largest excess.
  const lowest = excess < largest ? Math.max(-SHAPE_LIMIT, Math.log1p(-excess / largest) / variate) : -SHAPE_LIMIT;
  const likelihood = (shape: number): number =>
    paretoLogLikelihood(excesses, { scale: excess / inverseLogTransform(variate, shape), shape });
  return largestValue(likelihood, lowest, SHAPE_LIMIT);
}

/** The bound that lies above the true excess with probability p. The excess is that which one peak in exp(variate) passes. */
export function paretoBound(excesses: Excesses, fit: Pareto, variate: number, p: number): number {
  if (variate === 0) return 0;
  const fitted = fit.scale * inverseLogTransform(variate, fit.shape);
  const z = normalQuantile(p);
  const least = paretoLogLikelihood(excesses, fit) - (z * z) / 2;
  const margin = (logRatio: number): number =>
    profileLikelihood(excesses, fitted * Math.exp(logRatio), variate) - least;
  for (let near = 0, far = Math.sign(z) * FIRST_STEP; Math.abs(far) < FARTHEST; near = far, far *= 2) {
    if (margin(far) < 0) return fitted * Math.exp(findRoot(margin, near, far, { what: WHAT, tolerance: 1e-8 }));
  }
  throw new NoAnswerError(`The peaks are too few to give ${WHAT}. Try a lower threshold.`);
}
