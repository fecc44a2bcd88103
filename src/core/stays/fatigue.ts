export interface FatigueRule {
  /** The basic allowable stress range, Pa. */
  readonly basicRange: number;
  readonly gamma: number;
}

/**
 * The correction for mean stress: Ali and Saleem (2020), Eqs. 4 and 5. They are multiplied through by the greatest
 * stress, which may then be 0.
 */
export function meanStressCorrection(min: number, max: number): number {
  return min <= -max ? (1.3 * (max - min)) / (1.6 * max - min) : (max - min) / (max - 0.9 * min);
}

/** Their Eqs. 2 and 3, which are Eq. 2 of stay-cables.md. For min ≤ max and max ≥ 0. */
export function fatigueDcr(min: number, max: number, { basicRange, gamma }: FatigueRule): number {
  return min === max ? 0 : (gamma * (max - min)) / (basicRange * meanStressCorrection(min, max));
}
