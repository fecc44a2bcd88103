import type { Gustiness } from "./section";

export type StormShape = "triangular" | "gaussian";

/** How the mean load rises and falls, against τ = |t|/T₀ (Eqs. 25 and 26). */
export interface Profile {
  /** The τ at which the storm begins and ends. */
  readonly end: number;
  /** 1 − U(t)²/U², and its derivative. */
  drop(tau: number): number;
  slope(tau: number): number;
  /** The τ of a given drop; `end` if the load never drops so far. */
  timeOf(drop: number): number;
}

export const PROFILES: Readonly<Record<StormShape, Profile>> = {
  triangular: { end: 1, drop: (tau) => tau, slope: () => 1, timeOf: (drop) => Math.min(drop, 1) },
  gaussian: {
    end: 3,
    drop: (tau) => -Math.expm1(-2 * tau * tau),
    slope: (tau) => 4 * tau * Math.exp(-2 * tau * tau),
    timeOf: (drop) => Math.min(Math.sqrt(-0.5 * Math.log1p(-Math.min(drop, 1))), 3),
  },
};

export interface StormCourse {
  readonly shape: StormShape;
  /** U²/T₀. */
  readonly growth: number;
}

/** One storm on one section. In units of σ, the barrier (docs/methods/storms.md, Eq. S2) is `level` + drop(τ)/`intensity`. */
export interface Storm extends Gustiness {
  readonly shape: StormShape;
  /** T₀. */
  readonly duration: number;
  readonly level: number;
}

/** `limitSpeed`, √n·U_d, is the mean speed that breaks the section without any gust. */
export function stormOf(course: StormCourse, speed: number, gustiness: Gustiness, limitSpeed: number): Storm {
  const { intensity, omega } = gustiness;
  const level = ((limitSpeed / speed) ** 2 - 1) / intensity;
  return { shape: course.shape, duration: (speed * speed) / course.growth, intensity, omega, level };
}
