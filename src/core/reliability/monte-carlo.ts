import { NoAnswerError, showNumber } from "../errors";
import { Random } from "../numerics/random";
import { normalQuantile } from "../numerics/special";
import type { SampledEstimate } from "./estimate";
import { BLOCK } from "./expression/block-evaluator";
import type { LimitState } from "./limit-state";

/** Samples are drawn in parts of this size, each from a stream of its own, so that workers can share them. */
const PART = 64 * BLOCK;

export interface Count {
  readonly failures: number;
  readonly samples: number;
}

export function partsOf(samples: number): number {
  return Math.ceil(samples / PART);
}

/** The failed samples of a block, or −1 if g is undefined at one. One pass does both, since most samples are safe. */
function countFailed(values: Float64Array, count: number): number {
  let failed = 0;
  for (let i = 0; i < count; i++) {
    if (values[i] >= 0) continue;
    if (Number.isNaN(values[i])) return -1;
    failed++;
  }
  return failed;
}

/** The failures in one part of a run of `samples`. */
export function countPart(state: LimitState, seed: number, part: number, samples = Infinity): Count {
  const random = new Random(seed, part);
  const points = new Float64Array(BLOCK * state.dimension);
  const size = Math.min(PART, samples - part * PART);
  let failures = 0;
  for (let drawn = 0; drawn < size; drawn += BLOCK) {
    const count = Math.min(BLOCK, size - drawn);
    random.fillNormal(points);
    const values = state.probe(points, count);
    const failed = countFailed(values, count);
    if (failed < 0) state.requireDefined(values, points, count);
    failures += failed;
  }
  return { failures, samples: size };
}

/** Adds parts to a count until `isEnough` says so, or there are `samples`. */
export function countUntil(
  state: LimitState,
  seed: number,
  isEnough: (count: Count) => boolean,
  samples = Infinity,
): Count {
  let count: Count = { failures: 0, samples: 0 };
  for (let part = 0; count.samples < samples && (part === 0 || !isEnough(count)); part++) {
    const more = countPart(state, seed, part, samples);
    count = { failures: count.failures + more.failures, samples: count.samples + more.samples };
  }
  return count;
}

/** The coefficient of variation of the rarer outcome's share, on which β depends. */
export function rarerCov({ failures, samples }: Count): number {
  return Math.sqrt(1 / Math.min(failures, samples - failures) - 1 / samples);
}

export function noFailure(samples: number, advice: string): NoAnswerError {
  return new NoAnswerError(`None of the ${showNumber(samples, 10)} samples failed, so pf is not known. ${advice}`);
}

/** Eq. 10 of docs/methods/reliability.md. */
export function monteCarlo(count: Count): SampledEstimate {
  const { failures, samples } = count;
  if (failures === 0) {
    throw noFailure(samples, `It is probably below ${showNumber(3 / samples, 2)}: draw more, or use another method.`);
  }
  const pf = failures / samples;
  const rarer = Math.min(failures, samples - failures);
  return {
    pf,
    beta: -normalQuantile(pf),
    cov: Math.sqrt((1 - pf) / failures),
    method: `Monte Carlo: ${failures} of ${samples} samples failed`,
    warnings: rarer < 100 ? [`Only ${rarer} samples ${pf < 0.5 ? "failed" : "were safe"}; draw more.`] : [],
  };
}
