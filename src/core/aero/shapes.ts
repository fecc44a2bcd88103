import type { ComplexArray } from "../numerics/complex-matrix";

/** Downwind, up, and nose-up in radians. Arrays by motion or by force are in this order. */
export const MOTIONS = ["lateral", "vertical", "torsion"] as const;
export type Motion = (typeof MOTIONS)[number];
export const [LATERAL, VERTICAL, TORSION] = [0, 1, 2];

/** A function of position along the deck, as coefficients of the basis functions of its `Shapes`. */
export type Curve = Float64Array;

/** Mode shapes, and the exact integrals of their combinations over the deck. */
export interface Shapes {
  readonly from: number;
  readonly to: number;
  /** The length of a curve. */
  readonly size: number;
  /** By mode, then by motion; undefined where the mode has no such motion. */
  readonly curves: readonly (readonly (Curve | undefined)[])[];
  /** The constant 1. */
  readonly uniform: Curve;
  valueAt(mode: number, motion: number, position: number): number;
  /** The weights w for which ∫f·curve dx = Σ f[i]·w[i], for any curve f. */
  weights(curve: Curve): Float64Array;
  /** ∫∫f(x)·conj f(x′)·exp(−decay·|x − x′|) dx dx′ for each curve f. `decay` is per metre. */
  coherentSquares(curves: readonly ComplexArray[], decay: number): number[];
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** ∫a·b dx, where a missing curve is 0. */
export function overlap(shapes: Shapes, a: Curve | undefined, b: Curve | undefined): number {
  return a && b ? dot(a, shapes.weights(b)) : 0;
}

/** The integrals of exp(−t·s) over a segment, s from 0 to 1, against the segment's two linear shape functions. */
export interface SegmentCoherence {
  /** exp(−t). */
  readonly across: number;
  /** ∫(1 − s)·exp(−t·s) and ∫s·exp(−t·s). */
  readonly near: number;
  readonly far: number;
  /** ∫∫s·s′·exp(−t·|s − s′|) and ∫∫s·(1 − s′)·exp(−t·|s − s′|). */
  readonly same: number;
  readonly opposite: number;
}

export function segmentCoherence(t: number): SegmentCoherence {
  // mₖ = ∫sᵏ·exp(−t·s). The recurrence between them is stable upwards for large t, and downwards for small t.
  const across = Math.exp(-t);
  let m0: number;
  let m1: number;
  let m3: number;
  if (t > 0.25) {
    m0 = (1 - across) / t;
    m1 = (m0 - across) / t;
    m3 = ((3 * (2 * m1 - across)) / t - across) / t;
  } else {
    let sum = 0.25;
    for (let k = 5, term = 0.25; term > 1e-16; k++) {
      term *= t / k;
      sum += term;
    }
    m3 = across * sum;
    m1 = ((t * (t * m3 + across)) / 3 + across) / 2;
    m0 = t * m1 + across;
  }
  const same = (2 / 3) * m0 - m1 + m3 / 3;
  return { across, near: m0 - m1, far: m1, same, opposite: m0 - m1 - same };
}
