import { type CellField, choice, number } from "../../cells";
import { InputError, NoAnswerError, showNumber } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { DISTRIBUTIONS, type Distribution } from "../../core/probability/marginal";
import type { Estimate } from "../../core/reliability/estimate";
import type { LimitState } from "../../core/reliability/limit-state";
import { countPart, monteCarlo, partsOf } from "../../core/reliability/monte-carlo";
import type { Call, Split } from "../declare";

export const MAX_VARIABLES = 500;
/** Rough nanoseconds of sampling that one cell may ask for: two minutes. */
const MAX_SAMPLING_WORK = 1.2e11;

export function distributionField(about: string, fallback?: Distribution): CellField<Distribution> {
  return choice(DISTRIBUTIONS, {
    about,
    default: fallback,
    synonyms: fallback
      ? undefined
      : ["dist", "distribution type", "probability distribution", "distr", "type", "pdf", "law"],
    aliases: {
      gaussian: "normal",
      gauss: "normal",
      "gumbel max": "gumbel",
      fréchet: "frechet",
      deterministic: "constant",
      fixed: "constant",
    },
  });
}

export function samplesField(about: string, fallback?: number): CellField<number> {
  return number({ about, integer: true, min: 100, max: 1e9, default: fallback });
}

/** Refuses a simulation that would run for many minutes. `passes` is how often each sample is evaluated. */
export function requireAffordable(state: LimitState, samples: number, passes = 1): void {
  const most = MAX_SAMPLING_WORK / (passes * state.sampleCost);
  if (samples <= most) return;
  throw new InputError(`samples is ${samples}; for a problem of this size the limit is about ${showNumber(most, 2)}.`);
}

/** A Monte Carlo run as parts for the workers. The limit state is built only where a part is run. */
export function monteCarloSplit(build: () => LimitState, samples: number, seed: number): Split {
  const state = lazy(build);
  return {
    parts: partsOf(samples),
    run(part) {
      requireAffordable(state(), samples);
      return [countPart(state(), seed, part, samples).failures];
    },
  };
}

export function joinMonteCarlo(call: Call, samples: number): Estimate {
  return monteCarlo({ failures: call.partResults().reduce((sum, [failures]) => sum + failures, 0), samples });
}

/** The outputs of an estimate, which is computed once and tells the call its method and warnings. */
export function estimateOutputs(call: Call, compute: () => Estimate): Record<"pf" | "beta" | "cov", () => number> {
  const estimate = lazy(() => {
    const result = compute();
    call.method(result.method);
    for (const warning of result.warnings) call.warn(warning);
    return result;
  });
  return {
    pf() {
      const { pf, beta } = estimate();
      // Excel has no subnormal numbers.
      if (pf > 2.3e-308) return pf;
      throw new NoAnswerError(`pf is below 2.3e-308, too small for a cell. Its beta is ${showNumber(beta)}.`);
    },
    beta() {
      const { beta, method } = estimate();
      if (Number.isFinite(beta)) return beta;
      throw new NoAnswerError(`No sample was safe, so beta is not known (${method}).`);
    },
    cov() {
      const { cov } = estimate();
      if (cov !== undefined) return cov;
      throw new NoAnswerError("cov is the sampling error of a simulation, and this method draws no samples.");
    },
  };
}
