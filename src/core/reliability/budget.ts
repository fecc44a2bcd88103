// When a simulation stops. Work is counted in estimated nanoseconds: see `Meter`.
import type { LimitState } from "./limit-state";
import type { Outcome, Sampler } from "./tally";

export type Simulation = "auto" | "monte carlo" | "importance" | "subset";

/** A fixed number of samples, or as many as the target takes. */
export type Effort = { readonly samples: number } | { readonly targetCov: number };

export const USUAL_COV = 0.02;
/**
 * What "auto" may spend on the usual target: about a second. A named method may spend more, and so may a finer target.
 */
export const USUAL_WORK = 9e8;
const NAMED_METHOD_FACTOR = 4;
const MAX_FINER_FACTOR = 25;
/** Until it has done this much work, a simulation aims at half its target cov. */
export const CHEAP_WORK = 1.5e8;
/** Fewer weights give no reliable cov. */
const LEAST_WEIGHTED_SAMPLES = 5000;

export class Budget {
  readonly targetCov: number;
  readonly samples: number | undefined;
  work: number;

  constructor(
    private readonly state: LimitState,
    effort: Effort,
    method: Simulation,
  ) {
    this.samples = "samples" in effort ? effort.samples : undefined;
    this.targetCov = "targetCov" in effort ? effort.targetCov : USUAL_COV;
    const finer = Math.min(MAX_FINER_FACTOR, (USUAL_COV / this.targetCov) ** 2);
    this.work = USUAL_WORK * Math.max(method === "auto" ? 1 : NAMED_METHOD_FACTOR, finer);
  }

  isDone(cov: number, share = 1): boolean {
    const { spent } = this.state.meter;
    return spent > share * this.work || cov <= (spent < CHEAP_WORK ? 0.5 : 1) * this.targetCov;
  }

  /** Draws the fixed number of samples, or until the target is met or this share of the work is spent. */
  run(sampler: Sampler, share = 1): Outcome {
    for (;;) {
      const outcome = sampler.outcome();
      const left = (this.samples ?? Infinity) - outcome.samples;
      const cov = outcome.samples < LEAST_WEIGHTED_SAMPLES ? Infinity : outcome.cov;
      if (left === 0 || (left === Infinity && outcome.samples > 0 && this.isDone(cov, share))) return outcome;
      sampler.advance(left);
    }
  }
}
