// Both limit states for every stay, the scan of losses, and the least safety factor.
import { NoAnswerError, showNumber } from "../errors";
import { findRoot } from "../numerics/roots";
import { type Analysis, analyse, analyseLoss, type FatigueLoad, fatigueCycle, type StayForces } from "./analysis";
import { type ByLoad, factoredForce } from "./combination";
import type { Design } from "./design";
import { type FatigueRule, fatigueDcr } from "./fatigue";
import { planesOf } from "./geometry";

export interface Criteria extends FatigueRule {
  readonly fatigueLoad: FatigueLoad;
  readonly loadFactors: Partial<ByLoad>;
  readonly importance: number;
  readonly resistanceFactor: number;
  /** The dynamic amplification less 1. Needed only where stays are lost. */
  readonly lossFactor: number;
}

export interface StayCheck extends StayForces {
  readonly resistance: number;
  readonly fatigue: number;
  readonly ultimate: number;
}

export interface LossOutcome {
  readonly lost: readonly number[];
  /** The greatest DCR and its stay, or why there is none. */
  readonly worst: Worst | NoAnswerError;
}

interface Worst {
  readonly stay: number;
  readonly dcr: number;
}

/** DCRs this close differ only by the tolerance of the iterations. They tie, and the first is named. */
const TIE = 1e-5;

export function worstOf(dcrs: readonly number[]): Worst {
  const dcr = Math.max(...dcrs);
  return { dcr, stay: dcrs.findIndex((other) => other >= dcr * (1 - TIE)) };
}

export function worstStay(checks: readonly StayCheck[]): Worst {
  return worstOf(checks.map(({ fatigue, ultimate }) => Math.max(fatigue, ultimate)));
}

function checksOf({ areas, bridge }: Design, analysis: Analysis, criteria: Criteria): StayCheck[] {
  return analysis.forces.map((forces, stay) => {
    const [min, max] = fatigueCycle(analysis, stay, criteria.fatigueLoad);
    const resistance = criteria.resistanceFactor * bridge.material.yieldStress * areas[stay];
    // The factors can turn the small force of a slack stay negative.
    const demand = Math.max(0, factoredForce(forces.byLoad, criteria.loadFactors));
    const fatigue = fatigueDcr(min / areas[stay], max / areas[stay], criteria);
    return { ...forces, resistance, fatigue, ultimate: (criteria.importance * demand) / resistance };
  });
}

function checkLoss(design: Design, before: Analysis, criteria: Criteria, lost: readonly number[]): StayCheck[] {
  try {
    return checksOf(design, analyseLoss(design, before, { stays: lost, factor: criteria.lossFactor }), criteria);
  } catch (error) {
    if (!(error instanceof NoAnswerError)) throw error;
    const names = lost.length > 8 ? `${lost.length} stays` : namesOf(design, lost);
    throw new NoAnswerError(`With ${names} lost: ${error.message}`);
  }
}

export function namesOf({ bridge }: Design, stays: readonly number[]): string {
  return stays.map((stay) => bridge.stays[stay].name).join(", ");
}

export function checkStays(design: Design, criteria: Criteria, lost: readonly number[]): StayCheck[] {
  const before = analyse(design);
  return lost.length === 0 ? checksOf(design, before, criteria) : checkLoss(design, before, criteria, lost);
}

/** Every loss of `size` neighbouring stays of one plane. A mirror image of a loss is not analysed again. */
export function scanLosses(design: Design, criteria: Criteria, size: number): LossOutcome[] {
  const before = analyse(design);
  const outcomes = new Map<string, LossOutcome>();
  const keyOf = (lost: readonly number[]): string => [...lost].sort((a, b) => a - b).join();
  const outcomeOf = (lost: readonly number[]): LossOutcome["worst"] => {
    for (const { images } of design.reflections) {
      const image = outcomes.get(keyOf(lost.map((stay) => images[stay])))?.worst;
      if (image && !(image instanceof Error)) return { ...image, stay: images[image.stay] };
    }
    try {
      return worstStay(checkLoss(design, before, criteria, lost));
    } catch (error) {
      if (error instanceof NoAnswerError) return error;
      throw error;
    }
  };
  for (const plane of planesOf(design.bridge.stays)) {
    for (let first = 0; first + size <= plane.length; first++) {
      const lost = plane.slice(first, first + size);
      outcomes.set(keyOf(lost), { lost, worst: outcomeOf(lost) });
    }
  }
  return [...outcomes.values()];
}

/** The loss that gives the greatest DCR. One that the bridge does not survive is worse than any, and is thrown. */
export function worstLoss(outcomes: readonly LossOutcome[]): readonly number[] {
  const dcrs = outcomes.map(({ worst }) => {
    if (worst instanceof Error) throw worst;
    return worst.dcr;
  });
  return outcomes[worstOf(dcrs).stay].lost;
}

export const SAFETY_FACTORS = { min: 1, max: 10 } as const;
const FACTOR_STEPS = 1e4;

/** The least factor at which `greatestDcr` is at most 1, rounded up to four decimals. */
export function leastSafetyFactor(greatestDcr: (factor: number) => number, guess: number): number {
  const known = new Map<number, number>();
  // A DCR is nearly inverse to the factor, so this is nearly straight.
  const margin = (factor: number): number => {
    const dcr = known.get(factor) ?? greatestDcr(factor);
    known.set(factor, dcr);
    return 1 / dcr - 1;
  };
  const passes = margin(guess) >= 0;
  for (let from = guess, overshoot = 1.02; ; overshoot **= 2) {
    const aim = (from / (1 + margin(from))) * (passes ? 1 / overshoot : overshoot);
    const to = Math.min(SAFETY_FACTORS.max, Math.max(SAFETY_FACTORS.min, aim));
    if (to === from) {
      const dcr = showNumber(1 / (1 + margin(to)), 4);
      throw new NoAnswerError(
        `No safety factor from ${SAFETY_FACTORS.min} to ${SAFETY_FACTORS.max} brings the greatest DCR to 1: at ${to} it is ${dcr}.`,
      );
    }
    if (margin(to) >= 0 !== passes) {
      const root = findRoot(margin, from, to, { what: "the safety factor", tolerance: 0.5 / FACTOR_STEPS });
      let steps = Math.ceil(root * FACTOR_STEPS);
      while (margin(steps / FACTOR_STEPS) < 0) steps++;
      return steps / FACTOR_STEPS;
    }
    from = to;
  }
}
