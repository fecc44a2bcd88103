// Limits on a GEV quantile, from the likelihood integrated under the prior d(location)·d(scale)/scale·d(shape). For a
// known shape that prior gives exact confidence limits; the shape is then averaged over its whole range.
// With z from `logTransform`, −ln P(X ≤ x) = λ·exp(−z/s). Given θ and s, λ has a gamma distribution, which leaves
// a sum over a grid in those two.
import { NoAnswerError } from "../errors";
import { gammaLower } from "../numerics/incomplete-gamma";
import { findRoot } from "../numerics/roots";
import { toUnitRange } from "./gev-fit";
import { fitGumbelMle } from "./gumbel-fit";
import { logTransform, SHAPE_LIMIT } from "./shape-search";

interface GridSize {
  readonly thetas: number;
  readonly scales: number;
}

const SEARCH_GRID: GridSize = { thetas: 24, scales: 6 };
const FINAL_GRID: GridSize = { thetas: 56, scales: 24 };
const TABLE_STEPS = 1024;
/** The search starts this wide in t = ln(1 + θ), and closes in on the likelihood. */
const WIDEST = 30;
/** A θ is left out if the logarithm of its weight is this far below the largest. */
const NEGLIGIBLE = 14;
const WHAT = "the confidence limits of the GEV distribution";

/** The nodes of one θ. */
interface GridLine {
  readonly t: number;
  readonly theta: number;
  readonly scales: Float64Array;
  /** ln Σ exp(−z/s), the sum being the rate of λ's gamma distribution. */
  readonly logRates: Float64Array;
  readonly logWeights: Float64Array;
}

export interface GevLikelihood {
  readonly least: number;
  readonly range: number;
  /** All their weights sum to 1. */
  readonly lines: readonly (GridLine & { readonly weights: Float64Array })[];
}

/** The midpoint rule in ln s, around the best s for this θ and within the range of shapes. */
function lineAt(scaled: Float64Array, t: number, size: number): GridLine {
  const n = scaled.length;
  const theta = Math.expm1(t);
  const transformed = new Float64Array(n);
  let total = 0;
  for (let i = 0; i < n; i++) {
    transformed[i] = logTransform(scaled[i], theta);
    total += transformed[i];
  }
  const best = Math.log(fitGumbelMle(transformed).scale);
  // ln s has a standard error of 0.78/√n, and a longer tail upward in short records.
  const reach = 4 / Math.sqrt(n);
  const top = Math.min(best + reach + 10 / n, Math.log(SHAPE_LIMIT / Math.abs(theta)));
  const step = (top - Math.min(best, top) + reach) / size;
  const [scales, logRates, logWeights] = [new Float64Array(size), new Float64Array(size), new Float64Array(size)];
  for (let at = 0; at < size; at++) {
    const logScale = top - (at + 0.5) * step;
    const scale = Math.exp(logScale);
    let rate = 0;
    for (let i = 0; i < n; i++) rate += Math.exp(-transformed[i] / scale);
    scales[at] = scale;
    logRates[at] = Math.log(rate);
    const logLikelihood = -n * (logScale + logRates[at]) - total * (1 / scale + theta);
    // The prior is ds·d(shape) = s²·exp(t)·d(ln s)·dt.
    logWeights[at] = logLikelihood + 2 * logScale + t + Math.log(step);
  }
  return { t, theta, scales, logRates, logWeights };
}

function gridOver(scaled: Float64Array, low: number, high: number, { thetas, scales }: GridSize): GridLine[] {
  return Array.from({ length: thetas }, (_, at) => lineAt(scaled, low + ((at + 0.5) * (high - low)) / thetas, scales));
}

function largestLogWeight({ logWeights }: GridLine): number {
  return logWeights.reduce((a, b) => Math.max(a, b));
}

/** The range of t that holds the likelihood. */
function findRange(scaled: Float64Array): [low: number, high: number] {
  let [low, high] = [-WIDEST, WIDEST];
  for (;;) {
    const grid = gridOver(scaled, low, high, SEARCH_GRID);
    const largest = Math.max(...grid.map(largestLogWeight));
    const kept = grid.filter((line) => largestLogWeight(line) > largest - NEGLIGIBLE);
    const step = (high - low) / grid.length;
    [low, high] = [kept[0].t - step, kept[kept.length - 1].t + step];
    if (high > WIDEST) throw new NoAnswerError(`Too many of the maxima equal the least of them to give ${WHAT}.`);
    if (kept.length > grid.length / 3) return [low, high];
  }
}

export function gevLikelihood(ordered: Float64Array): GevLikelihood {
  const { least, range, scaled } = toUnitRange(ordered);
  const grid = gridOver(scaled, ...findRange(scaled), FINAL_GRID);
  const largest = Math.max(...grid.map(largestLogWeight));
  let total = 0;
  for (const { logWeights } of grid) for (const logWeight of logWeights) total += Math.exp(logWeight - largest);
  const lines = grid.map((line) => ({ ...line, weights: line.logWeights.map((w) => Math.exp(w - largest) / total) }));
  return { least, range, lines };
}

export type LogGammaCdf = (logValue: number) => number;

/** P(ln G ≤ v) for a gamma variable G, to 1e-5. A table, because one bound asks for it some 20,000 times. */
export function tabulateLogGammaCdf(shape: number): LogGammaCdf {
  const reach = 7 / Math.sqrt(shape);
  const first = Math.log(shape) - reach - 7 / shape;
  const step = (Math.log(shape) + reach - first) / TABLE_STEPS;
  const table = new Float64Array(TABLE_STEPS + 1).map((_, at) => gammaLower(shape, Math.exp(first + at * step)));
  return (logValue) => {
    const place = (logValue - first) / step;
    if (place <= 0 || place >= TABLE_STEPS) return place <= 0 ? 0 : 1;
    const at = Math.floor(place);
    return table[at] + (place - at) * (table[at + 1] - table[at]);
  };
}

/**
 * The bound that lies above the true value at a reduced variate with probability p. `cdf` is the table for the size of
 * the sample.
 */
export function gevBound({ least, range, lines }: GevLikelihood, cdf: LogGammaCdf, variate: number, p: number): number {
  const confidenceBelow = (x: number): number => {
    let sum = 0;
    for (const { theta, scales, logRates, weights } of lines) {
      const z = theta * x > -1 ? logTransform(x, theta) : x * Infinity;
      for (let at = 0; at < scales.length; at++) sum += weights[at] * cdf(logRates[at] + z / scales[at] - variate);
    }
    return sum;
  };
  // A heavy tail can put a bound many ranges away, so the search is in asinh x.
  const options = { what: WHAT, tolerance: 1e-7 };
  return (
    least + range * Math.sinh(findRoot((u) => confidenceBelow(Math.sinh(u)) - p, -10, 10 + Math.abs(variate), options))
  );
}
