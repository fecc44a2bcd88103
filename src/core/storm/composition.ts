// The fluctuating moment as broad background turbulence plus one narrow resonance for each mode:
// Eq. S7 of docs/methods/storms.md.
import { integrateMany } from "../numerics/quadrature";
import type { Section } from "./section";

export interface Resonance {
  /** Of the variance. */
  readonly share: number;
  readonly omega: number;
  /** The rate at which the correlation of its amplitude decays. */
  readonly decayRate: number;
}

export interface Background {
  readonly share: number;
  /** Its own σ̇/σ. */
  readonly omega: number;
  /** The geometric mean of its frequencies, which for a Markov process is the decay rate of its correlation. */
  readonly decayRate: number;
}

/** The shares sum to 1. */
export interface Composition {
  readonly background: Background;
  /** In the order of the modes. */
  readonly resonances: readonly Resonance[];
}

export function compositionOf({ buffeting, gauge }: Section, speed: number): Composition {
  const spectrum = buffeting.spectrum(gauge, speed);
  const first = buffeting.modes[0].omega;
  // The background is what lies below the first mode, without that mode's amplification. Here y = ln(ω₁/ω).
  const integrands = (y: number, values: Float64Array): void => {
    const omega = first * Math.exp(-y);
    values[0] = omega * spectrum(omega) * (1 - (omega / first) ** 2) ** 2;
    values[1] = values[0] * omega * omega;
    values[2] = values[0] * y;
  };
  const knee = Math.log1p(first / buffeting.gustOmega(speed));
  const [variance, slopeVariance, logSum] = integrateMany(integrands, 3, [0, knee, knee + 8], {
    what: "the background response",
    relative: 1e-2,
  });
  // The variance of a resonance is π times its half-width times its height.
  const decayRates = buffeting.modes.map((mode) => buffeting.decayRate(mode, speed));
  const variances = buffeting.modes.map(({ omega }, k) => Math.PI * decayRates[k] * spectrum(omega));
  const total = variances.reduce((sum, part) => sum + part, variance);
  return {
    background: {
      share: variance / total,
      omega: Math.sqrt(slopeVariance / variance),
      decayRate: first * Math.exp(-logSum / variance),
    },
    resonances: buffeting.modes.map(({ omega }, k) => ({
      share: variances[k] / total,
      omega,
      decayRate: decayRates[k],
    })),
  };
}
