// Builds the proposal of importance sampling: a normal component on each failure region, tuned by the cross-entropy
// method. Equations are those of docs/methods/reliability.md.
import type { Random } from "../numerics/random";
import { logNormalCdf } from "../numerics/special";
import { BLOCK } from "./expression/block-evaluator";
import { ImportanceSampler } from "./importance";
import type { LimitState } from "./limit-state";
import { type Component, Mixture, Moments } from "./mixture";
import type { SubsetRun } from "./subset";
import { norm, type Vector, zeros } from "./vector";

const MAX_COMPONENTS = 2000;
/** A smaller shift along an axis gains nothing, and would slow the computing of every weight. */
const LEAST_SHIFT = 0.01;
/** A region is left out if its FORM probability is below this share of pf: before sampling, and after it. */
const NEGLIGIBLE_AT_FIRST = 1e-6;
const NEGLIGIBLE = 1e-4;
/** The share of the samples that is spread evenly over the components, so that an underrated one is still sampled. */
const EVEN_SHARE = 0.15;
const MAX_ROUNDS = 6;
/** The share of a Markov chain's samples that count as independent. */
const CHAIN_INDEPENDENCE = 0.2;
/**
 * A defensive component's share, relative to the component that it copies, and the variance added over all its axes.
 */
const DEFENSIVE_SHARE = 0.25;
const DEFENSIVE_VARIANCE = 8;

/** A component, and ln Φ(−β) of the region on which it was first placed. */
interface RegionComponent extends Component {
  readonly logFormPf: number;
}

/** Scales the shares to a sum of 1, and mixes them with equal ones: Eq. 16. */
function withEvenShare(components: readonly RegionComponent[]): RegionComponent[] {
  const total = components.reduce((sum, { share }) => sum + share, 0);
  return components.map((component) => ({
    ...component,
    share: ((1 - EVEN_SHARE) * component.share) / total + EVEN_SHARE / components.length,
  }));
}

/**
 * Eq. 17: a wider copy of a component, which keeps the weights small where the boundary curves around the origin. A
 * region that depends on one variable has a flat boundary, and needs none.
 */
function defensiveCopy({ share, mean, sd }: Component): Component[] {
  const isShifted = mean.map((u) => Math.abs(u) > 0.5);
  const shifted = isShifted.filter(Boolean).length;
  const wide = sd.map((value, j) => (isShifted[j] ? Math.sqrt(value * value + DEFENSIVE_VARIANCE / shifted) : value));
  return shifted > 1 ? [{ share: DEFENSIVE_SHARE * share, mean, sd: wide }] : [];
}

/**
 * Eq. 14: a standard normal density moved to each region that may matter, and one fitted to the failed samples of a
 * subset run.
 */
function firstComponents(
  dimension: number,
  regions: readonly Vector[],
  pilot: SubsetRun,
  logUnit: number,
): RegionComponent[] {
  const ones = zeros(dimension).fill(1);
  const components = regions
    .map((nearest): RegionComponent => {
      const logFormPf = logNormalCdf(-norm(nearest));
      const mean = nearest.map((u) => (Math.abs(u) < LEAST_SHIFT ? 0 : u));
      return { mean, sd: ones, logFormPf, share: Math.exp(logFormPf - logUnit) };
    })
    .filter(({ share }) => share > NEGLIGIBLE_AT_FIRST)
    .slice(0, MAX_COMPONENTS);
  if (pilot.pf === 0) return components;
  const moments = new Moments(dimension);
  for (let start = 0; start < pilot.failed.length; start += dimension) moments.add(pilot.failed, start, 1);
  const fitted = moments.fit({ share: 0.5, mean: zeros(dimension), sd: ones }, CHAIN_INDEPENDENCE);
  return [...components, { ...fitted, logFormPf: 0 }];
}

/**
 * A sampler for the failure domain, from the nearest points of its regions and a subset run, at least one of which
 * found failure. Each round samples from the proposal and refits it by Eq. 15, until the share of effective samples
 * stops rising or the work reaches `deadline`. The estimate uses only fresh samples, so it is unbiased.
 */
export function tunedSampler(
  state: LimitState,
  random: Random,
  { regions, pilot }: { regions: readonly Vector[]; pilot: SubsetRun },
  deadline: number,
): ImportanceSampler {
  const { dimension, meter } = state;
  const logUnit = Math.max(Math.log(pilot.pf), ...regions.slice(0, 1).map((u) => logNormalCdf(-norm(u))));
  let components = withEvenShare(firstComponents(dimension, regions, pilot, logUnit));
  for (let round = 0, lastEfficiency = 0; round < MAX_ROUNDS; round++) {
    const moments = components.map(() => new Moments(dimension));
    const trial = new ImportanceSampler(state, random, new Mixture(components), logUnit, moments);
    const { tally } = trial;
    const wanted = 1000 + 20 * dimension + 50 * components.length;
    const until = meter.spent + (deadline - meter.spent) / (MAX_ROUNDS - round);
    while (meter.spent < until && tally.effectiveCount < wanted) trial.advance(BLOCK);
    if (tally.effectiveCount < 5) continue;

    // Shares fitted from few samples are noisy, so the old ones count as five samples for each component.
    const fittedPart = tally.effectiveCount / (tally.effectiveCount + 5 * components.length);
    const fitted = components.flatMap((component, k) => {
      const share = moments[k].weight / tally.sum;
      if (share < NEGLIGIBLE && component.logFormPf < tally.logPf + Math.log(NEGLIGIBLE)) return [];
      return [
        { ...component, ...moments[k].fit(component), share: fittedPart * share + (1 - fittedPart) * component.share },
      ];
    });
    components = withEvenShare(fitted);
    const efficiency = tally.effectiveCount / tally.count;
    if (tally.effectiveCount >= wanted && efficiency < 1.2 * lastEfficiency) break;
    lastEfficiency = efficiency;
  }
  const sampler = new ImportanceSampler(
    state,
    random,
    new Mixture([...components, ...components.flatMap(defensiveCopy)]),
    logUnit,
  );
  sampler.checkAgainst(pilot);
  return sampler;
}
