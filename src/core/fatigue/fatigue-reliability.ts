import { logSpread } from "../probability/lognormal";

/** The uncertainty of a damage sum. Each coefficient of variation is that of a lognormal variable. */
export interface FatigueScatter {
  readonly slope: number;
  /** Standard deviations of ln N by which the S-N curve lies below the mean curve. */
  readonly margin: number;
  /** Of the cycles to failure. */
  readonly lifeCov: number;
  /** Of Miner's sum at failure, whose mean is 1. */
  readonly minerCov: number;
  /** Of the true stress over the computed stress, whose mean is 1. */
  readonly stressCov: number;
}

/** The reliability index at a computed damage above 0, in Wirsching's format (docs/methods/fatigue-by-age.md, Eq. 4). */
export function fatigueBeta(damage: number, { slope, margin, lifeCov, minerCov, stressCov }: FatigueScatter): number {
  const [life, miner, stress] = [lifeCov, minerCov, stressCov].map(logSpread);
  const mean = margin * life - 0.5 * miner ** 2 + 0.5 * slope * stress ** 2 - Math.log(damage);
  return mean / Math.hypot(life, miner, slope * stress);
}
