// Chooses and runs a simulation. Work is counted in estimated nanoseconds: see `Meter`.
import { NoAnswerError, showNumber } from "../errors";
import { Random } from "../numerics/random";
import { logNormalCdf } from "../numerics/special";
import { Budget, CHEAP_WORK, type Effort, type Simulation, USUAL_COV, USUAL_WORK } from "./budget";
import { isUnsafe } from "./corner-search";
import { fromBeta, fromLogPf, type SampledEstimate } from "./estimate";
import { failureRegions } from "./failure-regions";
import type { ImportanceSampler } from "./importance";
import type { LimitState } from "./limit-state";
import { type Count, countPart, countUntil, monteCarlo, noFailure, rarerCov } from "./monte-carlo";
import { tunedSampler } from "./proposal";
import { SubsetSampler, subsetRun } from "./subset";
import type { Outcome, Sampler } from "./tally";
import { norm, pointAt, zeros } from "./vector";

/**
 * Subset simulation takes over from importance sampling that would end with a larger cov, and gets at least this work.
 */
const POOR_COV = 0.035;
const LEAST_SUBSET_WORK = 6e8;
/** An estimate that ends with a cov above this multiple of the target is refused. */
const MAX_COV_OVER_TARGET = 5;
/** Fewer subset runs give no reliable standard deviation. */
const LEAST_RUNS = 12;
/** The random stream of the other simulations. No part of a Monte Carlo run has so high a number. */
const STREAM = 2 ** 30;

/** The samples in each level of a subset run that takes about this much work. A pf of 1e-7 needs nine levels. */
function levelSize(state: LimitState, work: number, most: number): number {
  return Math.round(Math.min(most, Math.max(300, work / (9 * (state.sampleCost + 60 + 3 * state.dimension)))));
}

function bySubset(state: LimitState, random: Random, budget: Budget): Outcome {
  const { samples, work } = budget;
  const left = work - state.meter.spent;
  const size = samples ? Math.min(10_000, Math.ceil(samples / LEAST_RUNS)) : levelSize(state, left / 20, 4000);
  const sampler = new SubsetSampler(state, random, size);
  const isDone = (): boolean => (samples ? sampler.runs * size >= samples : budget.isDone(sampler.outcome().cov));
  while (sampler.runs < LEAST_RUNS || !isDone()) sampler.advance();
  return sampler.outcome();
}

interface FailureSearch {
  readonly sampler?: ImportanceSampler;
  /** A rough pf, found independently of the sampler; 0 if none was. */
  readonly pilotPf: number;
  readonly samples: number;
  /** Throws if the limit state is undefined on a region that could change this pf by 1%. */
  requireDefined(logPf: number): void;
}

/**
 * Looks for failure in two ways with different weaknesses: a subset run follows g's slope, and wide sampling uses its
 * sign.
 */
function searchForFailure(state: LimitState, random: Random, seed: number): FailureSearch {
  const { dimension, meter } = state;
  const pilot = subsetRun(
    state,
    random,
    levelSize(state, 0.1 * USUAL_WORK, 5000 + 50 * dimension),
    meter.spent + 0.3 * USUAL_WORK,
  );
  const count = pilot.failed.length / dimension;
  const failed = Array.from({ length: Math.min(count, 200) }, (_, i) =>
    pointAt(pilot.failed, count - 1 - i, dimension),
  );
  const all = isUnsafe(state, zeros(dimension)) ? [] : failureRegions(state, { seed, work: 0.15 * USUAL_WORK, failed });
  const regions = all.filter((u) => state.value(u) < 0);
  const undefinedRegion = all.find((u) => !regions.includes(u));
  const isFound = pilot.pf > 0 || regions.length > 0;
  return {
    sampler: isFound ? tunedSampler(state, random, { regions, pilot }, meter.spent + 0.2 * USUAL_WORK) : undefined,
    pilotPf: pilot.pf,
    samples: pilot.samples,
    requireDefined(logPf) {
      if (!undefinedRegion || logNormalCdf(-norm(undefinedRegion)) < logPf + Math.log(0.01)) return;
      throw state.undefinedAt(state.space.physical(undefinedRegion));
    },
  };
}

/**
 * If the two estimates disagree, the larger: either method can miss a failure region, but neither can add one. If they
 * agree, the subset estimate unless its cov is twice as large, since poor importance sampling understates its error.
 */
function moreReliable(importance: Outcome, subset: Outcome): Outcome {
  const error = Math.hypot(importance.cov, subset.cov);
  if (!Number.isFinite(error) || Math.abs(importance.logPf - subset.logPf) > 3 * error) {
    return importance.logPf > subset.logPf ? importance : subset;
  }
  return subset.cov < 2 * importance.cov ? subset : importance;
}

/** Importance sampling, followed by subset simulation if it converges slowly or misses what the pilot run found. */
function byBestMethod(state: LimitState, random: Random, budget: Budget, sampler: Sampler, pilotPf: number): Outcome {
  const { meter } = state;
  const begun = meter.spent;
  const isAcceptable = (cov: number): boolean => pilotPf === 0 || cov <= Math.max(POOR_COV, budget.targetCov);
  let outcome: Outcome;
  let finalCov: number;
  // The cov is checked in stages, because one large weight can show late that the proposal is poor.
  do {
    outcome = budget.run(sampler, meter.spent / budget.work + 0.1);
    const isOver = budget.samples !== undefined || budget.isDone(outcome.cov);
    finalCov = outcome.cov * (isOver ? 1 : Math.sqrt((meter.spent - begun) / (budget.work - begun)));
    if (isOver) break;
  } while (isAcceptable(finalCov));
  if (isAcceptable(finalCov)) return outcome;
  budget.work = Math.max(budget.work, meter.spent + LEAST_SUBSET_WORK);
  return moreReliable(outcome, bySubset(state, random, budget));
}

function rareOutcome(state: LimitState, method: Simulation, budget: Budget, seed: number): Outcome {
  const random = new Random(seed, STREAM);
  if (method === "subset") return bySubset(state, random, budget);
  const { sampler, pilotPf, samples, requireDefined } = searchForFailure(state, random, seed);
  let outcome: Outcome = { logPf: -Infinity, cov: Infinity, samples, method: `${samples} samples and a wide search` };
  if (sampler)
    outcome = method === "auto" ? byBestMethod(state, random, budget, sampler, pilotPf) : budget.run(sampler);
  requireDefined(outcome.logPf);
  return outcome;
}

/** The estimate, with a warning if it missed its target; `cov` is that of the rarer outcome, failure or survival. */
function checkedAgainstTarget(estimate: SampledEstimate, cov: number, { samples, targetCov }: Budget): SampledEstimate {
  if (samples !== undefined || cov <= targetCov || estimate.beta === -Infinity) return estimate;
  const shortfall = `The simulation reached a cov of ${showNumber(cov, 2)}, not target_cov ${showNumber(targetCov)}`;
  if (estimate.cov > MAX_COV_OVER_TARGET * Math.max(targetCov, USUAL_COV)) {
    throw new NoAnswerError(
      `${shortfall}, within its limit on work (pf is roughly ${showNumber(estimate.pf, 1)}). Set samples, or try another method.`,
    );
  }
  return { ...estimate, warnings: [...estimate.warnings, `${shortfall}, within its limit on work.`] };
}

function byMonteCarlo(state: LimitState, budget: Budget, seed: number): SampledEstimate {
  const isEnough = (count: Count): boolean => budget.samples === undefined && budget.isDone(rarerCov(count));
  const count = countUntil(state, seed, isEnough, budget.samples);
  return checkedAgainstTarget(monteCarlo(count), rarerCov(count), budget);
}

/** Whether Monte Carlo, which cannot miss a failure region, will meet the target with little work. */
function suitsMonteCarlo(state: LimitState, pilot: Count, { targetCov, samples }: Budget): boolean {
  const needed = pilot.samples * (rarerCov(pilot) / (0.5 * targetCov)) ** 2;
  return rarerCov(pilot) < 0.3 && needed <= (samples ?? CHEAP_WORK / state.sampleCost);
}

export function simulate(state: LimitState, method: Simulation, effort: Effort, seed: number): SampledEstimate {
  const budget = new Budget(state, effort, method);
  if (method === "monte carlo") return byMonteCarlo(state, budget, seed);
  const pilot = countPart(state, seed, 0, Math.ceil(Math.max(100, (0.01 * USUAL_WORK) / state.sampleCost)));
  if (method === "auto" && suitsMonteCarlo(state, pilot, budget)) return byMonteCarlo(state, budget, seed);

  // Where most samples fail, the probability of survival is estimated in place of pf.
  const isInverted = pilot.failures > pilot.samples / 2;
  const outcome = rareOutcome(isInverted ? state.complement() : state, method, budget, seed);
  if (outcome.logPf === -Infinity) {
    if (isInverted) return monteCarlo(pilot);
    throw noFailure(outcome.samples + pilot.samples, "limit_state may never be below 0.");
  }
  const rare = fromLogPf(Math.min(outcome.logPf, -Number.EPSILON));
  const { pf, beta } = isInverted ? fromBeta(-rare.beta) : rare;
  const cov = isInverted ? (outcome.cov * rare.pf) / pf : outcome.cov;
  return checkedAgainstTarget({ pf, beta, cov, method: outcome.method, warnings: [] }, outcome.cov, budget);
}
