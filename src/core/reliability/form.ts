import { NoAnswerError, showNumber } from "../errors";
import { Random } from "../numerics/random";
import { normalCdf } from "../numerics/special";
import { cornerSearch } from "./corner-search";
import { type Estimate, fromBeta } from "./estimate";
import { failureRegions } from "./failure-regions";
import type { LimitState } from "./limit-state";
import { type DesignPoint, SAME_POINT, smoothSearch } from "./smooth-search";
import { distance, norm, scaled, type Vector, zeros } from "./vector";

const RANDOM_PROBES = 12;
const RESTARTS = 3;
/** The work of a wide search, in rough nanoseconds. A small smooth problem may be solved on Excel's own thread. */
const KINKED_WORK = 2e7;
const WORK_PER_VARIABLE = 4e5;
const REFINED_REGIONS = 8;
const CORNER_TOLERANCE = 1e-6;

export interface Design {
  /** The limit state, or its complement if the origin fails: in both cases the origin is safe in it. */
  readonly oriented: LimitState;
  /** −1 if the origin fails. */
  readonly sign: number;
  /** Distinct and nearest first; at least one. */
  readonly points: readonly DesignPoint[];
}

/** Points at this distance along each axis and in a few other directions, lowest g first. */
function probes(state: LimitState, radius: number): { u: Vector; g: number }[] {
  const { dimension } = state;
  const [random, origin] = [new Random(0), zeros(dimension)];
  const all: { u: Vector; g: number }[] = [];
  for (let k = 0; k < 2 * dimension + RANDOM_PROBES; k++) {
    const u = origin.slice();
    if (k < 2 * dimension) u[k >> 1] = k % 2 === 0 ? 1 : -1;
    else for (let i = 0; i < dimension; i++) u[i] = random.normal();
    for (let i = 0, scale = radius / norm(u); i < dimension; i++) u[i] *= scale;
    const g = state.value(u);
    if (!Number.isNaN(g)) all.push({ u, g });
  }
  return all.sort((a, b) => a.g - b.g);
}

/** A region's design point, from an unsafe point near it. */
function refined(state: LimitState, near: Vector): DesignPoint | undefined {
  const smooth = smoothSearch(state, near);
  if (smooth && smooth.beta < norm(near) + 1e-4) return smooth;
  const { u, converged } = cornerSearch(state, near, CORNER_TOLERANCE);
  const beta = norm(u);
  return converged && beta > 0 ? { u, beta, direction: scaled(u, 1 / beta), isCorner: true } : undefined;
}

function distinct(found: readonly (DesignPoint | undefined)[]): DesignPoint[] {
  const sorted = found.filter((point) => point !== undefined).sort((a, b) => a.beta - b.beta);
  return sorted.filter(({ u }, i) => sorted.findIndex((other) => distance(other.u, u) < SAME_POINT) === i);
}

function noDesignPoint(sign: number, nearer: Vector | undefined): NoAnswerError {
  const never = `limit_state may never be ${sign > 0 ? "below" : "above"} 0`;
  const reason = nearer ? `limit_state changes sign by beta = ${showNumber(sign * norm(nearer), 3)}` : never;
  return new NoAnswerError(`The search for a design point did not converge: ${reason}. "auto" needs no design point.`);
}

/** Adds the design points of a wide search, and throws if it saw failure nearer than any of them. */
function searchWidely(state: LimitState, sign: number, known: DesignPoint[], failed: Vector[]): DesignPoint[] {
  const work = WORK_PER_VARIABLE * state.dimension + (state.isSmooth ? 0 : KINKED_WORK);
  const regions = failureRegions(state, { seed: 0, work, failed });
  const defined = regions.filter((u) => state.value(u) < 0);
  const points = distinct([...known, ...defined.slice(0, REFINED_REGIONS).map((u) => refined(state, u))]);
  const [nearest] = regions;
  if (points.length > 0 && !(nearest && norm(nearest) < points[0].beta - 1e-3)) return points;
  if (nearest && !defined.includes(nearest)) throw state.undefinedAt(state.space.physical(nearest));
  throw noDesignPoint(sign, nearest);
}

/** The points of the boundary g = 0 nearest the origin of standard normal space, from several starts. */
export function findDesign(state: LimitState): Design {
  const origin = zeros(state.dimension);
  const atOrigin = state.value(origin);
  if (Number.isNaN(atOrigin)) throw state.undefinedAt(state.space.physical(origin));
  const [oriented, sign] = atOrigin < 0 ? [state.complement(), -1] : [state, 1];

  const first = smoothSearch(oriented, origin);
  const around = probes(oriented, first ? 0.999 * first.beta : 3);
  const points = distinct([
    first,
    ...around.slice(0, RESTARTS).map(({ u }) => smoothSearch(oriented, u, { known: first })),
  ]);
  const failed = around.filter(({ g }) => g < 0).map(({ u }) => u);
  const isSimple = first && failed.length === 0 && points[0].beta > first.beta - 1e-6 && oriented.isSmooth;
  return { oriented, sign, points: isSimple ? points : searchWidely(oriented, sign, points, failed) };
}

/** What makes an answer from the nearest design point alone doubtful. */
export function designWarnings({ points: [nearest, ...others] }: Design): string[] {
  const comparable = others.filter(({ beta }) => normalCdf(-beta) > 0.05 * normalCdf(-nearest.beta));
  const warnings: string[] = [];
  if (comparable.length > 0) {
    const next = `the next at a distance of ${showNumber(comparable[0].beta, 4)}`;
    warnings.push(`There are other design points, ${next}. This pf counts only the nearest; a simulation counts all.`);
  }
  if (nearest.isCorner) warnings.push("The design point is a corner, where FORM can be far wrong. Use a simulation.");
  return warnings;
}

/** Eq. 7 of docs/methods/reliability.md. */
export function form(design: Design): Estimate {
  return {
    ...fromBeta(design.sign * design.points[0].beta),
    method: "FORM: the limit state linearised at its design point",
    warnings: designWarnings(design),
  };
}

export interface DesignValue {
  readonly value: number;
  /** Positive for a variable that resists failure. The squares sum to 1. */
  readonly alpha: number;
}

/**
 * Each variable at the design point. α (Eq. 8) is the gradient by the correlated normals z, so the variables' order
 * does not matter.
 */
export function designValues({ oriented: { space }, sign, points: [{ u, direction }] }: Design): DesignValue[] {
  const byZ = space.gradientByZ(direction);
  const alphas = scaled(byZ, -sign / norm(byZ));
  return space.physical(u).map((value, i) => ({ value, alpha: alphas[i] }));
}
