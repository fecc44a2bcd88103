// A section's failure probability against its safety factor, by each method, and the inverse.
import { NoAnswerError, showNumber } from "../errors";
import { findRoot } from "../numerics/roots";
import { expectedFailures, lowerBound } from "./bounds";
import type { Climate } from "./climate";
import { estimateAtSite, estimateAtSpeed } from "./estimate";
import { failureCurve, type Site } from "./failure";
import { gustinessCurve, type Section } from "./section";
import type { Simulated, Simulation } from "./simulation";
import { type StormCourse, stormOf } from "./storm";

export const MAX_SAFETY_FACTOR = 1e6;

export interface Loading {
  readonly designSpeed: number;
  readonly course: StormCourse;
  /** The distribution of storm peaks, or the peak speed of one storm. */
  readonly peaks: Climate | number;
}

export type Formula = "upper" | "lower" | "estimate";

const BOUNDS = { upper: expectedFailures, lower: lowerBound };

function siteOf(section: Section, { designSpeed, course }: Loading, climate: Climate): Site {
  return { climate, course, designSpeed, gustiness: gustinessCurve(section, designSpeed) };
}

export function formulaCurve(section: Section, loading: Loading, formula: Formula): (factor: number) => number {
  const { designSpeed, course, peaks } = loading;
  if (typeof peaks !== "number") {
    const site = siteOf(section, loading, peaks);
    return failureCurve(site, formula === "estimate" ? estimateAtSite(section, site) : BOUNDS[formula]);
  }
  const [gustiness] = section.gustiness([peaks]);
  const fragility = formula === "estimate" ? estimateAtSpeed(section, course, peaks, gustiness) : BOUNDS[formula];
  return (factor) => {
    const storm = stormOf(course, peaks, gustiness, Math.sqrt(factor) * designSpeed);
    return storm.level > 0 ? Math.min(1, fragility(storm, peaks)) : 1;
  };
}

export function simulatedCurve(
  section: Section,
  loading: Loading,
  simulation: Simulation,
): (factor: number) => Simulated {
  const { designSpeed, peaks } = loading;
  if (typeof peaks === "number") return (factor) => simulation.atSpeed(peaks, Math.sqrt(factor) * designSpeed);
  const site = siteOf(section, loading, peaks);
  return (factor) => simulation.atSite(site, Math.sqrt(factor) * designSpeed);
}

/** The safety factor at which a falling `pf` meets a target. The search widens slowly, since far factors can be expensive. */
export function factorFor(pf: (factor: number) => number, target: number, guess: number): number {
  const excess = (logFactor: number): number => Math.log(pf(Math.exp(logFactor)) + Number.MIN_VALUE) - Math.log(target);
  const limit = Math.log(MAX_SAFETY_FACTOR);
  let near = Math.log(guess);
  const direction = excess(near) > 0 ? 1 : -1;
  for (let step = 0.05; direction * near < limit; step *= 1.5) {
    const far = direction * Math.min(direction * near + step, limit);
    if (direction * excess(far) <= 0) {
      return Math.exp(findRoot(excess, near, far, { what: "the safety factor", tolerance: 1e-12 }));
    }
    near = far;
  }
  throw new NoAnswerError(
    `No safety factor from ${showNumber(1 / MAX_SAFETY_FACTOR)} to ${MAX_SAFETY_FACTOR} gives target_pf ${showNumber(target)}.`,
  );
}
