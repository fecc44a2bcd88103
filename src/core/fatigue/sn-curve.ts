// "Eq." numbers are those of docs/methods/fatigue.md.
import { gammaLower, gammaUpper } from "../numerics/incomplete-gamma";
import { logGamma } from "../numerics/special";

/** Eq. 1: N = cycles·(stress/range)^slope, where `stress` and `cutoff` are stress ranges. */
export interface SnParameters {
  readonly stress: number;
  readonly cycles: number;
  readonly slope: number;
  /** Where the slope changes, at or beyond `cycles`, and the slope from there on. */
  readonly knee?: { readonly cycles: number; readonly slope: number };
  /** Ranges below it do no damage. */
  readonly cutoff?: number;
}

/** One straight line of the curve, on logarithmic axes. It holds for from ≤ range < to. */
export interface SnBranch {
  readonly from: number;
  readonly to: number;
  readonly stress: number;
  readonly cycles: number;
  readonly slope: number;
}

/** The branches from the highest ranges down. The last begins at the cut-off, or at 0. */
export type SnCurve = readonly SnBranch[];

function rangeOnBranch({ stress, cycles, slope }: SnParameters | SnBranch, endurance: number): number {
  return stress * (cycles / endurance) ** (1 / slope);
}

export function snCurve(parameters: SnParameters): SnCurve {
  const { stress, cycles, slope, knee, cutoff = 0 } = parameters;
  const kneeRange = knee ? rangeOnBranch(parameters, knee.cycles) : 0;
  const upper = { from: Math.max(kneeRange, cutoff), to: Infinity, stress, cycles, slope };
  if (!knee || kneeRange <= cutoff) return [upper];
  return [upper, { from: cutoff, to: kneeRange, stress: kneeRange, cycles: knee.cycles, slope: knee.slope }];
}

/** Eq. 2: multiplying every range by a partial factor is the same as dividing the curve's stresses by it. */
export function factoredCurve(curve: SnCurve, factor: number): SnCurve {
  return curve.map(({ from, to, stress, cycles, slope }) => ({
    from: from / factor,
    to: to / factor,
    stress: stress / factor,
    cycles,
    slope,
  }));
}

/** Eq. 4: the constant range that does this damage in so many cycles, on the curve's first slope. */
export function equivalentRange(curve: SnCurve, damage: number, cycles: number): number {
  return rangeOnBranch(curve[0], cycles / damage);
}

/** Goodman's correction, Eq. 5: the range that does the same damage about a mean of 0. Compression gets no credit. */
export function goodmanRange(range: number, mean: number, tensileStrength: number): number {
  return range / (1 - Math.max(0, mean) / tensileStrength);
}

export function cutoffOf(curve: SnCurve): number {
  return curve[curve.length - 1].from;
}

/** The curve with its last branch continued to a range of 0. */
export function withoutCutoff(curve: SnCurve): SnCurve {
  return [...curve.slice(0, -1), { ...curve[curve.length - 1], from: 0 }];
}

/** 1/N, the damage of one cycle in Miner's rule (Eq. 3); 0 below the cut-off. */
export function cycleDamage(curve: SnCurve, range: number): number {
  for (const { from, stress, cycles, slope } of curve) {
    if (range >= from) return (range / stress) ** slope / cycles;
  }
  return 0;
}

/** The range that lasts this many cycles. The curve runs level at its cut-off. */
export function rangeAtCycles(curve: SnCurve, endurance: number): number {
  for (const branch of curve) {
    const range = rangeOnBranch(branch, endurance);
    if (range >= branch.from) return range;
  }
  return cutoffOf(curve);
}

/** The share of a gamma distribution between two values, taken from the nearer tail. */
function gammaShare(shape: number, from: number, to: number): number {
  if (from === 0) return gammaLower(shape, to);
  return to < shape ? gammaLower(shape, to) - gammaLower(shape, from) : gammaUpper(shape, from) - gammaUpper(shape, to);
}

/** The mean damage of a cycle whose range is Weibull-distributed. Each branch adds an incomplete gamma function. */
export function weibullCycleDamage(curve: SnCurve, scale: number, shape: number): number {
  if (scale === 0) return 0;
  let damage = 0;
  for (const { from, to, stress, cycles, slope } of curve) {
    const order = 1 + slope / shape;
    const share = gammaShare(order, (from / scale) ** shape, (to / scale) ** shape);
    if (share > 0) damage += (share * Math.exp(logGamma(order) + slope * Math.log(scale / stress))) / cycles;
  }
  return damage;
}

/** The mean damage of a cycle of a narrow-band Gaussian stress, whose range is twice a Rayleigh amplitude. */
export function rayleighCycleDamage(curve: SnCurve, rms: number): number {
  return weibullCycleDamage(curve, 2 * Math.SQRT2 * rms, 2);
}
