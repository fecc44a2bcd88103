// Importance sampling: samples are drawn from a proposal density near failure, and weighted to correct for that.
// Equations are those of docs/methods/reliability.md.
import type { Random } from "../numerics/random";
import { BLOCK } from "./expression/block-evaluator";
import type { LimitState } from "./limit-state";
import type { Mixture, Moments } from "./mixture";
import type { SubsetRun } from "./subset";
import { type Outcome, type Sampler, Tally } from "./tally";
import { pointAt } from "./vector";

/**
 * A sample at which g is undefined counts as failed if its weight is below this share of pf. Otherwise it is an error.
 */
const NEGLIGIBLE_WEIGHT = 1e-3;
/** A sample is not used to fit a component whose responsibility for it is below this. */
const LEAST_RESPONSIBILITY = 1e-3;
const MAX_CHECK_POINTS = 400;
/** The proposal misses a failed point if one sample there would raise the estimate by more than this share. */
const MISSED_SHARE = 0.1;

export class ImportanceSampler implements Sampler {
  readonly tally: Tally;
  private readonly points: Float64Array;
  /** Failed points from a subset run: their weights, and the logarithm of the probability that each stands for. */
  private checkPoints = { weights: [] as number[], logProbability: -Infinity };

  /**
   * Weights are held as multiples of e^logUnit, a first guess of pf. While the proposal is tuned, `moments` collects
   * the failed samples for each of its components.
   */
  constructor(
    private readonly state: LimitState,
    private readonly random: Random,
    private readonly proposal: Mixture,
    logUnit: number,
    private readonly moments?: readonly Moments[],
  ) {
    this.tally = new Tally(logUnit);
    this.points = new Float64Array(BLOCK * state.dimension);
  }

  /** Draws a block of samples, and adds the weights of those that fail: Eq. 11. */
  advance(most: number): void {
    const { state, proposal, points, tally, moments } = this;
    const count = Math.min(BLOCK, most);
    proposal.draw(this.random, points, count);
    const values = state.probe(points, count);
    tally.count += count;
    state.meter.spent += count * (20 + 2 * state.dimension);
    for (let i = 0; i < count; i++) {
      if (values[i] >= 0) continue;
      const weight = Math.exp(proposal.logWeight(points, i * state.dimension) - tally.logUnit);
      if (Number.isNaN(values[i]) && weight > NEGLIGIBLE_WEIGHT) {
        throw state.undefinedAt(state.space.physical(pointAt(points, i, state.dimension)));
      }
      tally.add(weight);
      state.meter.spent += proposal.weightCost;
      for (let k = 0; moments && k < moments.length; k++) {
        const responsibility = proposal.responsibilities[k];
        if (responsibility < LEAST_RESPONSIBILITY) continue;
        moments[k].add(points, i * state.dimension, weight * responsibility);
        state.meter.spent += 2 * state.dimension;
      }
    }
  }

  /**
   * The scatter of the weights cannot reveal a failure region that no sample reaches. So the failed points of an
   * independent subset run are kept, to check the proposal against.
   */
  checkAgainst({ pf, failed }: SubsetRun): void {
    const { dimension } = this.state;
    const stride = dimension * Math.ceil(failed.length / dimension / MAX_CHECK_POINTS);
    const weights: number[] = [];
    for (let start = 0; start < failed.length; start += stride) {
      weights.push(Math.exp(this.proposal.logWeight(failed, start) - this.tally.logUnit));
    }
    if (weights.length > 0) this.checkPoints = { weights, logProbability: Math.log(pf / weights.length) };
  }

  /** The cov includes the probability of the check points that the proposal misses: Eq. 18. */
  outcome(): Outcome {
    const { logPf, count, sum } = this.tally;
    const { weights, logProbability } = this.checkPoints;
    const missed = weights.filter((weight) => weight > MISSED_SHARE * sum).length;
    const cov = Math.hypot(this.tally.cov, missed && missed * Math.exp(logProbability - logPf));
    return { logPf, cov, samples: count, method: `Importance sampling: ${count} samples` };
  }
}
