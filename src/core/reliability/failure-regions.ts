// Finds the separate regions in which a limit state fails. A point is "unsafe" if g is below 0 or undefined there.
import { Random } from "../numerics/random";
import { cornerSearch, crossing, isUnsafe } from "./corner-search";
import { BLOCK } from "./expression/block-evaluator";
import type { LimitState } from "./limit-state";
import { smoothSearch } from "./smooth-search";
import { between, distance, moved, norm, pointAt, type Vector, zeros } from "./vector";

/** Standard deviations of the wide samples. Small ones find the likely regions, and large ones the distant regions. */
const SPREADS = [1.3, 1.6, 2, 2.5, 3.2, 4.5, 8];
const MAX_WIDE_SAMPLES = 40_000;
const MAX_UNSAFE_PER_SPREAD = 1000;
/** Nearest points are found to within this. Two that are closer than SAME_REGION belong to one region. */
const POSITION_TOLERANCE = 0.02;
const SAME_REGION = 0.7;
/** While one of the recent starts found a new region, the search may take this multiple of its work. */
const EXTRA_WORK_FACTOR = 2;
const RECENT_STARTS = 40;
/** A random stream that no simulation uses. */
const SEARCH_STREAM = 2 ** 31;

/**
 * Unsafe points among samples of ever wider scatter. Only the sign of g is used, so a misleading slope does no harm.
 */
function sampleWidely(state: LimitState, seed: number, work: number): Vector[] {
  const random = new Random(seed, SEARCH_STREAM);
  const points = new Float64Array(BLOCK * state.dimension);
  const samples = Math.min(MAX_WIDE_SAMPLES, work / SPREADS.length / state.sampleCost);
  return SPREADS.flatMap((spread) => {
    const unsafe: Vector[] = [];
    for (let drawn = 0; drawn < samples && unsafe.length < MAX_UNSAFE_PER_SPREAD; drawn += BLOCK) {
      random.fillNormal(points);
      for (let i = 0; i < points.length; i++) points[i] *= spread;
      const values = state.probe(points, BLOCK);
      for (let i = 0; i < BLOCK; i++) if (!(values[i] >= 0)) unsafe.push(pointAt(points, i, state.dimension));
    }
    return unsafe;
  });
}

/** An unsafe point just behind the design point that a search from the origin finds on this branch. */
function behindDesignPoint(state: LimitState, branch: LimitState): Vector[] {
  const found = smoothSearch(branch, zeros(state.dimension), { maxSteps: 30 });
  if (!found) return [];
  const behind = [0.1, 1e-5].map((depth) => moved(found.u, depth, found.direction));
  return behind.filter((u) => isUnsafe(state, u)).slice(0, 1);
}

/** Positive if u lies behind the plane that touches a region at its nearest point. */
function depthBehind(u: Vector, nearest: Vector): number {
  let sum = 0;
  for (let i = 0; i < u.length; i++) sum += (u[i] - nearest[i]) * nearest[i];
  return sum;
}

/** Whether an unsafe point lies behind a region's nearest point, and is joined to it. */
function belongsTo(state: LimitState, u: Vector, nearest: Vector): boolean {
  if (depthBehind(u, nearest) < 0) return false;
  return [0.05, 0.5].every((share) => isUnsafe(state, between(nearest, u, share)));
}

function nearestOfRegion(state: LimitState, start: Vector, isSmooth: boolean): Vector {
  if (isSmooth && state.value(start) < 0) {
    const { safe } = crossing(state, start, zeros(start.length), 0.1);
    const found = smoothSearch(state, safe, { maxSteps: 30 });
    if (found && found.beta < norm(safe) + 0.1) return moved(found.u, 1e-5, found.direction);
  }
  return cornerSearch(state, start, POSITION_TOLERANCE).u;
}

export interface RegionSearch {
  readonly seed: number;
  /** The work to spend, in the units of the limit state's meter. */
  readonly work: number;
  /** Failed points that are known already. */
  readonly failed?: readonly Vector[];
}

/**
 * The nearest point of each region that fails or is undefined, roughly placed, nearest first. The origin must be
 * safe. The searches start from the limit state's branches, from the failed points given, and from wide samples.
 */
export function failureRegions(state: LimitState, { seed, work, failed = [] }: RegionSearch): Vector[] {
  const { meter, isSmooth } = state;
  const begun = meter.spent;
  const starts = behindDesignPoint(state, state);
  for (const branch of state.branches()) {
    if (meter.spent > begun + 0.3 * work) break;
    starts.push(...behindDesignPoint(state, branch));
  }
  // The two kinds of start alternate, so that neither uses up the work.
  const sampled = sampleWidely(state, seed, 0.25 * work);
  for (let i = 0; i < Math.max(sampled.length, failed.length); i++) {
    starts.push(...sampled.slice(i, i + 1), ...failed.slice(i, i + 1));
  }

  const regions: Vector[] = [];
  let lastNewRegion = 0;
  for (const [at, start] of starts.entries()) {
    const allowed = at - lastNewRegion < RECENT_STARTS ? EXTRA_WORK_FACTOR * work : work;
    if (regions.length > 0 && meter.spent > begun + allowed) break;
    meter.spent += regions.length * (10 + 2 * state.dimension);
    if (!isUnsafe(state, start) || regions.some((nearest) => belongsTo(state, start, nearest))) continue;
    const nearest = nearestOfRegion(state, start, isSmooth);
    const same = regions.findIndex((other) => distance(other, nearest) < SAME_REGION);
    if (same < 0) {
      regions.push(nearest);
      lastNewRegion = at;
    } else if (norm(nearest) < norm(regions[same])) regions[same] = nearest;
  }
  return regions.sort((a, b) => norm(a) - norm(b));
}
