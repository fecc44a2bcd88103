// Extreme speeds from the Weibull distribution of all speeds, by Gomes and Vickery's method as Matsumoto et al. (1989)
// give it in their Eqs. 2 to 4. Equation numbers below are those of docs/methods/wind-climate.md.
import { InputError, showNumber } from "../errors";
import { findRoot } from "../numerics/roots";
import { gamma } from "../numerics/special";
import type { Weibull } from "../probability/weibull-fit";

export interface Parent extends Weibull {
  readonly share: number;
  /** Cycles a year. */
  readonly cyclingRate: number;
  readonly rateRatio: number;
}

/** The Gumbel line is an expansion in 1/ln N. Below this ln N it would give a rarer wind a markedly higher speed. */
const LEAST_LOG_CROSSINGS = 2;
/** For a lower k the slope of the line can be negative. */
const LEAST_SHAPE = 0.5;

/** ln N, where a speed u is crossed upward N·(u/c)^(k−1)·exp(−(u/c)^k) times a year (equation 19). */
function logCrossings({ k, share, cyclingRate, rateRatio }: Parent): number {
  const deviationOverC = Math.sqrt(gamma(1 + 2 / k) - gamma(1 + 1 / k) ** 2);
  return Math.log(share * 2 * Math.PI * cyclingRate * rateRatio * k * deviationOverC);
}

/** The Gumbel line, equation 20: u₁ + ln R / a. */
export function lineSpeed(parent: Parent, returnPeriod: number): number {
  const { c, k } = parent;
  const [L, p] = [logCrossings(parent), 1 - 1 / k];
  const mode = c * L ** (1 / k) * (1 + ((p / k) * Math.log(L)) / L);
  const dispersion = (c / k) * L ** -p * (1 + p / L - (p * p * Math.log(L)) / L);
  return mode + dispersion * Math.log(returnPeriod);
}

/** Whether the Gumbel line can be used. */
export function lineHolds(parent: Parent): boolean {
  return logCrossings(parent) >= LEAST_LOG_CROSSINGS && parent.k >= LEAST_SHAPE;
}

/** The higher root of equation 19; undefined if no speed is crossed as often as once in the return period. */
export function exactSpeed(parent: Parent, returnPeriod: number): number | undefined {
  const { c, k } = parent;
  const [target, p] = [logCrossings(parent) + Math.log(returnPeriod), 1 - 1 / k];
  // In w = k·ln(u/c), the logarithm of the crossings in the return period.
  const excess = (w: number): number => target + p * w - Math.exp(w);
  const peak = p > 0 ? Math.log(p) : -700;
  if (!(excess(peak) >= 0)) return undefined;
  const beyond = Math.log(2 * Math.max(target, 0) + 10);
  return c * Math.exp(findRoot(excess, peak, beyond, { what: "the parent's speed" }) / k);
}

/** A typhoon factor, and the return period that it belongs to. */
export interface Typhoon {
  readonly factor: number;
  readonly period: number;
}

/**
 * Equation 22: the line in ln R through the parent's speed at one year and the factor times its speed at the factor's period.
 * Where the Gumbel line does not hold, the exact root takes a factor that runs in ln R between the same ends. A wind that is
 * not expected once in the return period has the speed 0.
 */
export function designSpeed(parent: Parent, { factor, period }: Typhoon, returnPeriod: number): number {
  const along = Math.log(returnPeriod) / Math.log(period);
  if (!lineHolds(parent)) {
    const factorHere = 1 + (factor - 1) * along;
    if (factorHere > 0) return factorHere * (exactSpeed(parent, returnPeriod) ?? 0);
  } else {
    const [start, end] = [lineSpeed(parent, 1), factor * lineSpeed(parent, period)];
    if (end > start) return start + (end - start) * along;
  }
  throw new InputError(
    `typhoon_factor is ${showNumber(factor)}, so low that speeds would fall as the return period grows. It is usually from 1 to 1.8.`,
  );
}
