// Equation numbers are those of docs/methods/wind-climate.md.

import { fitGev, type Gev } from "../probability/gev-fit";
import { gevBound, gevLikelihood, tabulateLogGammaCdf } from "../probability/gev-limits";
import { type FitMethod, gumbelEstimator, reducedVariate } from "../probability/gumbel-fit";
import { gumbelBound, orderedPivots, simulateStandardFits } from "../probability/gumbel-limits";
import { inverseLogTransform, logTransform } from "../probability/shape-search";

export const DISTRIBUTIONS = ["gumbel", "gev", "frechet"] as const;
export type Distribution = (typeof DISTRIBUTIONS)[number];

/** What confidence limits need from their caller: a seed, and a place to keep the expensive part of their work. */
export interface LimitServices {
  seed(): number;
  /** `key` holds everything that the value depends on. */
  cached<Value>(name: string, key: unknown, compute: () => Value): Value;
}

/** A distribution fitted to annual maxima. A Fréchet is exp(−(u/scale)^−shape), and its location is 0. */
export interface AnnualExtremes extends Gev {
  /** Equations 6 and 7. */
  speed(returnPeriod: number): number;
  /** The reduced variate of a speed (equation 11); ±Infinity beyond the ends of a GEV. */
  variate(speed: number): number;
  /** The bound that lies above the true speed with probability p. */
  bound(returnPeriod: number, p: number, services: LimitServices): number;
}

const variateOf = (returnPeriod: number): number => reducedVariate(1 / returnPeriod);

function gumbelExtremes(ordered: Float64Array, method: FitMethod): AnnualExtremes {
  const count = ordered.length;
  const fit = gumbelEstimator(method, count)(ordered);
  return {
    ...fit,
    shape: 0,
    speed: (returnPeriod) => fit.location + fit.scale * variateOf(returnPeriod),
    variate: (speed) => (speed - fit.location) / fit.scale,
    bound(returnPeriod, p, services) {
      const key = [method, count, services.seed()] as const;
      const standard = services.cached("standard Gumbel fits", key, () => simulateStandardFits(...key));
      const variate = variateOf(returnPeriod);
      const pivots = services.cached("Gumbel pivots", [key, variate], () => orderedPivots(standard, variate));
      return gumbelBound(fit, pivots, p);
    },
  };
}

/** The logarithm of a Fréchet variable is Gumbel. */
function frechetExtremes(ordered: Float64Array, method: FitMethod): AnnualExtremes {
  const logs = gumbelExtremes(ordered.map(Math.log), method);
  return {
    location: 0,
    scale: Math.exp(logs.location),
    shape: 1 / logs.scale,
    speed: (returnPeriod) => Math.exp(logs.speed(returnPeriod)),
    variate: (speed) => logs.variate(Math.log(speed)),
    bound: (...request) => Math.exp(logs.bound(...request)),
  };
}

function gevExtremes(ordered: Float64Array, method: FitMethod): AnnualExtremes {
  const { location, scale, shape } = fitGev(ordered, method);
  return {
    location,
    scale,
    shape,
    speed: (returnPeriod) => location + scale * inverseLogTransform(variateOf(returnPeriod), shape),
    variate(speed) {
      const standard = (speed - location) / scale;
      return shape * standard > -1 ? logTransform(standard, shape) : standard * Infinity;
    },
    bound(returnPeriod, p, services) {
      const likelihood = services.cached("GEV likelihood", [...ordered], () => gevLikelihood(ordered));
      const cdf = services.cached("log-gamma table", ordered.length, () => tabulateLogGammaCdf(ordered.length));
      return gevBound(likelihood, cdf, variateOf(returnPeriod), p);
    },
  };
}

const FITS = { gumbel: gumbelExtremes, gev: gevExtremes, frechet: frechetExtremes };

export function fitAnnualExtremes(
  ordered: Float64Array,
  distribution: Distribution,
  method: FitMethod,
): AnnualExtremes {
  return FITS[distribution](ordered, method);
}
