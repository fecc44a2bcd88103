// "Eq." numbers are those of docs/methods/decks.md.
import { SECONDS_PER_YEAR } from "../constants";
import type { Loading } from "./exceedance";
import { type Exposure, PERIOD_SECONDS } from "./wind";

/** A lognormal strength; `spread` is the standard deviation of its logarithm, and may be 0. */
export interface Strength {
  readonly mean: number;
  readonly spread: number;
}

/** A deck in wind for so many years. */
export interface WindFailure {
  readonly loading: Loading;
  readonly strength: Strength;
  readonly exposures: readonly Exposure[];
  readonly years: number;
}

/** Smaller probabilities are not resolved, and are given as 0. */
export const LEAST_PF = 1e-250;

export function periodsIn(years: number): number {
  return (years * SECONDS_PER_YEAR) / PERIOD_SECONDS;
}

/** The probability of at least one event in so many independent periods (Eqs. 10 and 11). */
export function atLeastOnce(probability: number, periods: number): number {
  return probability >= 1 ? 1 : -Math.expm1(periods * Math.log1p(-probability));
}

/** The strength at a value of its standard normal variable. */
export function strengthAt({ mean, spread }: Strength, z: number): number {
  return mean * Math.exp(spread * (z - 0.5 * spread));
}

/** The z below which the strength is less than this stress; infinite where the strength is certain. */
export function zOfStress({ mean, spread }: Strength, stress: number): number {
  if (spread === 0) return stress > mean ? Infinity : -Infinity;
  return Math.log(stress / mean) / spread + 0.5 * spread;
}
