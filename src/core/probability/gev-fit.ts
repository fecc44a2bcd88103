import { EULER_GAMMA } from "../constants";
import { findRoot } from "../numerics/roots";
import { gamma } from "../numerics/special";
import { type FitMethod, fitGumbelMle, gringortenVariates, regress } from "./gumbel-fit";
import { lMoments, mean, standardDeviation } from "./sample";
import {
  inverseLogTransform,
  logTransform,
  logTransformSlope,
  maximiseProfile,
  type Profile,
  SHAPE_LIMIT,
  shapeOutOfRange,
} from "./shape-search";

/** P(X ≤ x) = exp(−(1 + shape·(x − location)/scale)^(−1/shape)). A shape above 0 is a heavy tail. */
export interface Gev {
  readonly location: number;
  readonly scale: number;
  readonly shape: number;
}

const WHAT = "GEV distribution";
const ADVICE = 'Use "distribution", "gumbel", or a longer record.';

/** An ordered sample, moved and scaled to run from 0 to 1. */
export function toUnitRange(ordered: Float64Array): { least: number; range: number; scaled: Float64Array } {
  const least = ordered[0];
  const range = ordered[ordered.length - 1] - least;
  return { least, range, scaled: ordered.map((value) => (value - least) / range) };
}

function fitByLikelihood(ordered: Float64Array): Gev {
  const { least, range, scaled } = toUnitRange(ordered);
  const transformed = new Float64Array(scaled.length);
  const profile = (theta: number): Gev & Profile => {
    for (let i = 0; i < scaled.length; i++) transformed[i] = logTransform(scaled[i], theta);
    const { location, scale } = fitGumbelMle(transformed);
    let score = 0;
    for (let i = 0; i < scaled.length; i++) {
      const densitySlope = (Math.exp((location - transformed[i]) / scale) - 1) / scale;
      score += densitySlope * logTransformSlope(scaled[i], transformed[i], theta) - scaled[i] / (1 + theta * scaled[i]);
    }
    return {
      location: least + range * inverseLogTransform(location, theta),
      scale: range * scale * Math.exp(theta * location),
      shape: theta * scale,
      score,
    };
  };
  return maximiseProfile(profile, WHAT, ADVICE);
}

/** The shape at which `shortfall`, which is positive while the shape is too low, changes sign. */
function solveShape(shortfall: (shape: number) => number, highest: number): number {
  if (shortfall(-SHAPE_LIMIT) <= 0) throw shapeOutOfRange(WHAT, -1, ADVICE);
  if (shortfall(highest) >= 0) throw shapeOutOfRange(WHAT, 1, ADVICE);
  return findRoot(shortfall, -SHAPE_LIMIT, highest, { what: `the shape of the ${WHAT}`, tolerance: 1e-10 });
}

/** Least squares on Gringorten's plotting positions, over all three parameters. */
function fitByRegression(ordered: Float64Array): Gev {
  const variates = gringortenVariates(ordered.length);
  const standardValues = (shape: number): Float64Array =>
    variates.map((variate) => inverseLogTransform(variate, shape));
  const shape = solveShape((trial) => {
    const standard = standardValues(trial);
    const { location, scale } = regress(ordered, standard);
    return standard.reduce((sum, x, i) => {
      const slopeInShape = -(1 + trial * x) * logTransformSlope(x, variates[i], trial);
      return sum + (ordered[i] - location - scale * x) * slopeInShape;
    }, 0);
  }, SHAPE_LIMIT);
  return { ...regress(ordered, standardValues(shape)), shape };
}

/** Nearer to 0 than this, the gamma functions of the moments cancel, and a straight line is more accurate. */
const SMALL_SHAPE = 5e-4;
/** The skewness grows without bound as the shape nears 1/3. */
const HIGHEST_MOMENT_SHAPE = 1 / 3 - 1e-9;

/** The mean, standard deviation and skewness of the standard GEV. */
function standardMoments(shape: number): number[] {
  if (Math.abs(shape) < SMALL_SHAPE) {
    const above = standardMoments(SMALL_SHAPE);
    return standardMoments(-SMALL_SHAPE).map(
      (below, i) => below + ((above[i] - below) * (1 + shape / SMALL_SHAPE)) / 2,
    );
  }
  const [g1, g2, g3] = [1, 2, 3].map((order) => gamma(1 - order * shape));
  const deviation = Math.sqrt(g2 - g1 * g1) / Math.abs(shape);
  return [(g1 - 1) / shape, deviation, (g3 - 3 * g1 * g2 + 2 * g1 ** 3) / (shape * deviation) ** 3];
}

/** Matches the mean, the deviation and the skewness, the last two as Excel's STDEV.S and SKEW give them. */
function fitByMoments(values: Float64Array): Gev {
  const [n, centre, deviation] = [values.length, mean(values), standardDeviation(values)];
  const skewness = (n / ((n - 1) * (n - 2))) * values.reduce((sum, x) => sum + ((x - centre) / deviation) ** 3, 0);
  const shape = solveShape((trial) => skewness - standardMoments(trial)[2], HIGHEST_MOMENT_SHAPE);
  const [standardMean, standardSpread] = standardMoments(shape);
  const scale = deviation / standardSpread;
  return { location: centre - scale * standardMean, scale, shape };
}

/** Nearer to 0 than this, Γ(1 − shape) − 1 cancels, and its limit is more accurate. */
const TINY_SHAPE = 1e-8;

/** Matches the first three L-moments (Hosking 1990; docs/methods/wind-climate.md, equation 10), solving the shape exactly. */
function fitByLMoments(ordered: Float64Array): Gev {
  const [first, second, third] = lMoments(ordered);
  // (base^shape − 1)/shape, which stays accurate at shape 0.
  const growth = (base: number, shape: number): number => inverseLogTransform(Math.log(base), shape);
  const shape = solveShape((trial) => third / second + 3 - (2 * growth(3, trial)) / growth(2, trial), SHAPE_LIMIT);
  const scale = second / (growth(2, shape) * gamma(1 - shape));
  const standardMean = Math.abs(shape) < TINY_SHAPE ? EULER_GAMMA : (gamma(1 - shape) - 1) / shape;
  return { location: first - scale * standardMean, scale, shape };
}

const FITS = { mle: fitByLikelihood, gringorten: fitByRegression, moments: fitByMoments, "l-moments": fitByLMoments };

export function fitGev(ordered: Float64Array, method: FitMethod): Gev {
  return FITS[method](ordered);
}
