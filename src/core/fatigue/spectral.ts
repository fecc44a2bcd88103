// "Eq." numbers are those of docs/methods/fatigue.md.
import type { Polyline } from "../numerics/polyline";
import { rayleighCycleDamage, type SnCurve, weibullCycleDamage } from "./sn-curve";

export const SPECTRAL_METHODS = ["dirlik", "narrow band", "tovo benasciutti"] as const;
export type SpectralMethod = (typeof SPECTRAL_METHODS)[number];

/** What the methods need to know of a stationary Gaussian stress. */
export interface StressProcess {
  readonly rms: number;
  /** Upcrossings of the mean, and peaks, per second. */
  readonly crossingRate: number;
  readonly peakRate: number;
  /** The bandwidth parameters m₁/√(m₀m₂) and m₂/√(m₀m₄). Both are 1 for a single frequency. */
  readonly alpha1: number;
  readonly alpha2: number;
}

/** Closer to 1 than this, the wide-band formulas are 0/0 in rounding, and differ from their limit by less than 1e-4. */
const NARROW_ALPHA2 = 1 - 1e-6;

/** The three-point Gauss rule on 0 to 1. It is exact up to degree 5, which is f⁴ times a straight line. */
const GAUSS_RULE = [
  { place: 0.5 - Math.sqrt(0.15), weight: 5 / 18 },
  { place: 0.5, weight: 8 / 18 },
  { place: 0.5 + Math.sqrt(0.15), weight: 5 / 18 },
];

/** The exact moments of the straight lines (Eq. 6). Differences of powers would lose their digits in a narrow band. */
function moments({ x, y }: Polyline): Record<"m0" | "m1" | "m2" | "m4", number> {
  let [m0, m1, m2, m4] = [0, 0, 0, 0];
  for (let i = 1; i < x.length; i++) {
    const width = x[i] - x[i - 1];
    for (const { place, weight } of GAUSS_RULE) {
      const frequency = x[i - 1] + place * width;
      const squared = frequency * frequency;
      const area = weight * width * ((1 - place) * y[i - 1] + place * y[i]);
      m0 += area;
      m1 += area * frequency;
      m2 += area * squared;
      m4 += area * squared * squared;
    }
  }
  return { m0, m1, m2, m4 };
}

/** From a one-sided spectrum against Hz, linear between its points (Eq. 7). Undefined if the stress does not vary. */
export function stressProcess(spectrum: Polyline): StressProcess | undefined {
  const { m0, m1, m2, m4 } = moments(spectrum);
  if (m2 === 0) return undefined;
  const [crossingRate, peakRate] = [Math.sqrt(m2 / m0), Math.sqrt(m4 / m2)];
  const alpha2 = crossingRate / peakRate;
  return { rms: Math.sqrt(m0), crossingRate, peakRate, alpha1: Math.max(alpha2, m1 / m0 / crossingRate), alpha2 };
}

/** Eq. 8. */
function narrowBand({ rms, crossingRate }: StressProcess, curve: SnCurve): number {
  return crossingRate * rayleighCycleDamage(curve, rms);
}

/** Eq. 9, by Dirlik (1985): the ranges mix one exponential and two Rayleigh distributions. His Q reduces to 1.25·D₁. */
function dirlik({ rms, peakRate, alpha1, alpha2 }: StressProcess, curve: SnCurve): number {
  const d1 = (2 * alpha2 * (alpha1 - alpha2)) / (1 + alpha2 ** 2);
  const rest = 1 - alpha2 - d1 + d1 ** 2;
  const r = (alpha2 * (1 - alpha1) - d1 ** 2) / rest;
  const d2 = rest / (1 - r);
  const exponential = weibullCycleDamage(curve, 2 * rms * 1.25 * d1, 1);
  const [lesser, full] = [Math.abs(r), 1].map((factor) => rayleighCycleDamage(curve, factor * rms));
  return peakRate * (d1 * exponential + d2 * lesser + (1 - d1 - d2) * full);
}

/** Eq. 10, by Benasciutti and Tovo (2005): a weighted mean of the narrow-band count and the count of simple ranges. */
function tovoBenasciutti(process: StressProcess, curve: SnCurve): number {
  const { rms, peakRate, alpha1, alpha2 } = process;
  const gap = alpha1 - alpha2;
  const weight = (gap * (1.112 * (1 - alpha1) * (1 - alpha2) * Math.exp(2.11 * alpha2) + gap)) / (1 - alpha2) ** 2;
  return weight * narrowBand(process, curve) + (1 - weight) * peakRate * rayleighCycleDamage(curve, alpha2 * rms);
}

/** Miner's damage per second. */
export function spectralDamageRate(process: StressProcess, curve: SnCurve, method: SpectralMethod): number {
  if (method === "narrow band" || process.alpha2 > NARROW_ALPHA2) return narrowBand(process, curve);
  return method === "dirlik" ? dirlik(process, curve) : tovoBenasciutti(process, curve);
}
