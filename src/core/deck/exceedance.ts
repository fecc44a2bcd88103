// "Eq." numbers are those of docs/methods/decks.md.
import { integrate } from "../numerics/quadrature";
import { normalCdf, normalPdf } from "../numerics/special";
import { combinedBuffeting, type ModeResponse, vortexStress } from "./response";
import { PERIOD_SECONDS } from "./wind";

/** What stresses the deck besides its vibration. */
export interface Loading {
  readonly deadStress: number;
  /** The mean static wind stress over the speed squared (Eq. 7). */
  readonly staticPerSpeedSquared: number;
  /** Standard deviation of the static stress's logarithm. */
  readonly staticSpread: number;
  /** Buffeting amplitudes in a period; by default, as many as its frequency gives. */
  readonly cyclesPerPeriod?: number;
}

/** The largest stress in ten minutes at one speed (Eq. 6): steady + lognormal static + the buffeting peak. */
export interface PeriodStress {
  readonly steady: number;
  readonly staticMedian: number;
  readonly staticSpread: number;
  readonly rms: number;
  readonly cycles: number;
}

/** Probabilities below this share of the answer are left out. */
export const NEGLIGIBLE = 1e-7;
/** Φ(−5.5) is 2e-8. */
export const NEGLIGIBLE_Z = 5.5;

export function periodStress(loading: Loading, modes: readonly ModeResponse[], speed: number): PeriodStress {
  const { deadStress, staticPerSpeedSquared, staticSpread, cyclesPerPeriod } = loading;
  const { rms, frequency } = combinedBuffeting(modes, speed);
  let steady = deadStress;
  for (const mode of modes) steady += vortexStress(mode, speed);
  return {
    steady,
    staticMedian: staticPerSpeedSquared * speed * speed * Math.exp(-0.5 * staticSpread * staticSpread),
    staticSpread,
    rms,
    cycles: cyclesPerPeriod ?? Math.max(1, PERIOD_SECONDS * frequency),
  };
}

/** Eq. 8: the probability that the buffeting peak is above a level. */
function peakExceedance({ rms, cycles }: PeriodStress, level: number): number {
  if (level <= 0) return 1;
  const single = Math.exp(-0.5 * (level / rms) ** 2);
  return single * cycles < 1e-9 ? single * cycles : -Math.expm1(cycles * Math.log1p(-single));
}

/** The level that the buffeting peak passes with this probability. */
function peakLevel({ rms, cycles }: PeriodStress, probability: number): number {
  return rms * Math.sqrt(-2 * Math.log(-Math.expm1(Math.log1p(-probability) / cycles)));
}

/** A z with Φ(−z) below the probability. */
export function boundingZ(probability: number): number {
  return Math.sqrt(-2 * Math.log(probability));
}

/** A stress that is passed with at most about twice this probability. */
export function upperStress(stress: PeriodStress, probability: number): number {
  const { steady, staticMedian, staticSpread } = stress;
  return steady + staticMedian * Math.exp(staticSpread * boundingZ(probability)) + peakLevel(stress, probability);
}

/** A stress that is passed almost certainly. */
export function lowerStress(stress: PeriodStress): number {
  const { steady, staticMedian, staticSpread } = stress;
  return steady + staticMedian * Math.exp(-staticSpread * NEGLIGIBLE_Z) + peakLevel(stress, 1 - NEGLIGIBLE);
}

/** The sum of the parts' medians, which is passed with a probability of at least a quarter. */
export function middleStress(stress: PeriodStress): number {
  return stress.steady + stress.staticMedian + peakLevel(stress, 0.5);
}

/** The probability that the stress is above `strength`. `floor`, above 0, is the absolute error allowed. */
export function exceedance(stress: PeriodStress, strength: number, floor: number): number {
  const { staticMedian, staticSpread, rms } = stress;
  const margin = strength - stress.steady;
  if (staticMedian === 0 || staticSpread === 0) {
    return rms > 0 ? peakExceedance(stress, margin - staticMedian) : Number(staticMedian > margin);
  }
  /** The standard normal variable of the static stress that leaves this much of the margin to buffeting. */
  const zLeaving = (peak: number): number =>
    margin > peak ? Math.log((margin - peak) / staticMedian) / staticSpread : -Infinity;
  if (rms === 0) return normalCdf(-zLeaving(0));

  // The integral runs only where both factors matter, so the quadrature cannot miss a narrow peak.
  const middle = zLeaving(peakLevel(stress, 0.5));
  const least = 0.5 * Math.max(normalCdf(-middle), peakExceedance(stress, margin - staticMedian));
  const negligible = Math.max(floor, NEGLIGIBLE * least);
  const certain = zLeaving(peakLevel(stress, 1 - NEGLIGIBLE));
  const from = Math.max(-NEGLIGIBLE_Z, zLeaving(peakLevel(stress, negligible)));
  const to = Math.min(certain, boundingZ(negligible));
  const beyond = normalCdf(-certain);
  if (!(from < to)) return beyond;
  const joint = (z: number): number =>
    normalPdf(z) * peakExceedance(stress, margin - staticMedian * Math.exp(staticSpread * z));
  const points = middle > from && middle < to ? [from, middle, to] : [from, to];
  const absolute = negligible + NEGLIGIBLE * beyond;
  return beyond + integrate(joint, points, { what: "the stress in a period", relative: 1e-3, absolute });
}
