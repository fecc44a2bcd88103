// Cross-wind amplitude of a slender member in its first mode, by EN 1991-1-4, Annex E, from secondary sources.
// "Eq." numbers are those of docs/methods/vortex.md.
import { NoAnswerError } from "../errors";
import { interpolate, type Polyline } from "../numerics/polyline";

export const SUPPORTS = ["cantilever", "pinned", "clamped"] as const;
export type Support = (typeof SUPPORTS)[number];

export const SECTION_SHAPES = ["circle", "square"] as const;
export type SectionShape = (typeof SECTION_SHAPES)[number];

export interface Member {
  /** Across the wind. */
  readonly depth: number;
  readonly length: number;
  readonly frequency: number;
  readonly massPerLength: number;
  readonly logDecrement: number;
  readonly airDensity: number;
  readonly strouhal: number;
}

/** Kinematic viscosity of air, m²/s. */
const AIR_VISCOSITY = 15e-6;

type OfReynolds = (reynolds: number) => number;

function clamp(value: number, low: number, high: number): number {
  return Math.min(high, Math.max(low, value));
}

/** A coefficient that is linear in ln Re between its points, and constant outside them. */
function byReynolds(reynoldsNumbers: readonly number[], values: readonly number[]): OfReynolds {
  const line: Polyline = { x: reynoldsNumbers.map(Math.log), y: values };
  return (reynolds) => interpolate(line, Math.max(Math.log(reynolds), line.x[0]));
}

interface SectionData {
  readonly strouhal: number;
  /** c_lat of approach 1. */
  readonly lateralCoefficient: OfReynolds;
  /** C_c and K_a of approach 2. */
  readonly excitation: OfReynolds;
  readonly aerodynamicDamping: OfReynolds;
}

export const SECTIONS: Readonly<Record<SectionShape, SectionData>> = {
  circle: {
    strouhal: 0.18,
    lateralCoefficient: byReynolds([3e5, 5e5, 5e6, 1e7], [0.7, 0.2, 0.2, 0.3]),
    excitation: byReynolds([1e5, 5e5, 1e6], [0.02, 0.005, 0.01]),
    aerodynamicDamping: byReynolds([1e5, 5e5, 1e6], [2, 0.5, 1]),
  },
  square: { strouhal: 0.12, lateralCoefficient: () => 1.1, excitation: () => 0.04, aerodynamicDamping: () => 6 },
};

/** K, the mode shape factor. */
export const MODE_FACTORS: Readonly<Record<Support, number>> = { cantilever: 0.13, pinned: 0.1, clamped: 0.11 };

/** K_w, the correlation length factor, from the share of the length over which the vortices act together. */
const CORRELATION_FACTORS: Readonly<Record<Support, (share: number) => number>> = {
  cantilever: (share) => 1 - (1 - share) ** 3,
  pinned: (share) => Math.sin(0.5 * Math.PI * share),
  clamped: (share) => share + Math.sin(Math.PI * share) / Math.PI,
};
const MAX_CORRELATION_FACTOR = 0.6;

/** Eq. 1. */
export function criticalSpeed({ depth, frequency, strouhal }: Member): number {
  return (depth * frequency) / strouhal;
}

/** Eq. 2. */
export function scrutonNumber({ logDecrement, massPerLength, airDensity, depth }: Member): number {
  return (2 * logDecrement * massPerLength) / (airDensity * depth ** 2);
}

/** Eq. 3. */
export function reynoldsNumber(member: Member): number {
  return (member.depth * criticalSpeed(member)) / AIR_VISCOSITY;
}

/** Eq. 7: the factor on the lateral coefficient, which falls to 0 where the wind never reaches the critical speed. */
export function rareWindFactor(member: Member, designSpeed: number): number {
  return clamp(3 - (2.4 * criticalSpeed(member)) / designSpeed, 0, 1);
}

const TOLERANCE = 1e-10;
/** Each step leaves at most 0.6 of the error, so about 45 steps are the most that are needed. */
const MAX_STEPS = 200;

/** Approach 1, Eqs. 4 to 6. The correlation length grows with the amplitude, so the two are iterated together. */
export function amplitudeByApproach1(
  member: Member,
  support: Support,
  modeFactor: number,
  lateralCoefficient: number,
): number {
  const { depth, length, strouhal } = member;
  const fullyCorrelated = (modeFactor * lateralCoefficient) / (strouhal ** 2 * scrutonNumber(member));
  let ratio = 0;
  for (let step = 0; step < MAX_STEPS; step++) {
    const share = Math.min(1, (clamp(4.8 + 12 * ratio, 6, 12) * depth) / length);
    const next = fullyCorrelated * Math.min(MAX_CORRELATION_FACTOR, CORRELATION_FACTORS[support](share));
    if (Math.abs(next - ratio) <= TOLERANCE * next) return next * depth;
    ratio = next;
  }
  throw new NoAnswerError("The amplitude of approach 1 did not converge. Check the units of depth, length and mass.");
}

/** a_L², the square of the amplitude over the depth at which the vibration limits itself. */
const LIMITING_RATIO_SQUARED = 0.16;

/** Approach 2, Eqs. 8 to 11, for a cantilever. */
export function amplitudeByApproach2(member: Member, shape: SectionShape): number {
  const { depth, length, massPerLength, airDensity, strouhal } = member;
  const reynolds = reynoldsNumber(member);
  const excitation = SECTIONS[shape].excitation(reynolds);
  const aerodynamicDamping = SECTIONS[shape].aerodynamicDamping(reynolds);
  // The structure's damping over the negative damping of the wind.
  const z = scrutonNumber(member) / (4 * Math.PI * aerodynamicDamping);
  const c1 = 0.5 * LIMITING_RATIO_SQUARED * (1 - z);
  const c2 =
    (LIMITING_RATIO_SQUARED * airDensity * depth ** 3 * excitation ** 2) /
    (massPerLength * aerodynamicDamping * strouhal ** 4 * length);
  const root = Math.sqrt(c1 ** 2 + c2);
  // The two forms are equal. The second keeps its digits in a well-damped member, where c1 is close to −root.
  const variance = c1 >= 0 ? c1 + root : c2 / (root - c1);
  const peakFactor = Math.SQRT2 * (1 + 1.2 * Math.atan(0.75 * z ** 4));
  return depth * peakFactor * Math.sqrt(variance);
}

/** The width of the step at each edge of lock-in, as a share of the critical speed. */
const EDGE_WIDTH = 1e-4;

/** Eq. 12: rows of speed and amplitude, with the full amplitude in a band around the critical speed. */
export function lockInBand(speed: number, amplitude: number, bandwidth: number): [number, number][] {
  const [low, high] = [1 - bandwidth / 2, 1 + bandwidth / 2];
  return [
    [speed * (low - EDGE_WIDTH), 0],
    [speed * low, amplitude],
    [speed * high, amplitude],
    [speed * (high + EDGE_WIDTH), 0],
  ];
}
