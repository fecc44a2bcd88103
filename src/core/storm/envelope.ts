// Eqs. S16 and S17 of docs/methods/storms.md: the survival of a Rayleigh envelope through a storm, given a rate of
// failure that depends on its height and on time.

const CELLS = 64;

/** A span of time in the rising half of a storm. */
export interface Step {
  readonly seconds: number;
  readonly barrier: number;
}

/** A rate, given the barrier and the envelope's height. */
export type Rate = (barrier: number, height: number) => number;

export class Envelope {
  private readonly heights = new Float64Array(CELLS);
  /** The Rayleigh probability of each cell, and its density over the cell width at each edge. */
  private readonly masses = new Float64Array(CELLS);
  private readonly conductances = new Float64Array(CELLS + 1);

  /** Of unit scale, followed up to the height `top`, through the steps that lead to a storm's peak. */
  constructor(
    top: number,
    private readonly steps: readonly Step[],
  ) {
    const width = top / CELLS;
    for (let i = 0, above = 1; i < CELLS; i++) {
      const next = i + 1 < CELLS ? Math.exp(-0.5 * ((i + 1) * width) ** 2) : 0;
      this.heights[i] = (i + 0.5) * width;
      this.masses[i] = above - next;
      this.conductances[i + 1] = (i + 1) * next;
      above = next;
    }
  }

  /** The expected integral of a rate over the whole storm. */
  expected(rate: Rate): number {
    let sum = 0;
    for (const { seconds, barrier } of this.steps) {
      for (let i = 0; i < CELLS; i++) sum += 2 * seconds * this.masses[i] * rate(barrier, this.heights[i]);
    }
    return sum;
  }

  /**
   * −ln of the probability of surviving the whole storm, by implicit steps of Eq. S16. The envelope is
   * reversible and the storm symmetric, so given the height at the peak its two halves are alike and independent.
   */
  cumulativeHazard(hazard: Rate, decayRate: number): number {
    const { heights, masses, conductances } = this;
    // Both are kept, since each loses its digits when the other is small.
    const failed = new Float64Array(CELLS);
    const survived = new Float64Array(CELLS).fill(1);
    const carry = new Float64Array(CELLS);
    for (const { seconds, barrier } of this.steps) {
      for (let i = 0, lastCarry = 0, lastFailed = 0, lastSurvived = 0; i < CELLS; i++) {
        const mixing = (decayRate * seconds) / masses[i];
        const down = mixing * conductances[i];
        const up = mixing * conductances[i + 1];
        const exposure = seconds * hazard(barrier, heights[i]);
        // The second term of e^x − 1 belongs only where the envelope stays in its cell for the step.
        const loss = exposure * (1 + (0.5 * exposure) / (1 + up));
        const pivot = 1 / (1 + loss + up + down * (1 - lastCarry));
        lastCarry = carry[i] = up * pivot;
        lastFailed = failed[i] = (failed[i] + loss + down * lastFailed) * pivot;
        lastSurvived = survived[i] = (survived[i] + down * lastSurvived) * pivot;
      }
      for (let i = CELLS - 2; i >= 0; i--) {
        failed[i] += carry[i] * failed[i + 1];
        survived[i] += carry[i] * survived[i + 1];
      }
    }
    let [failure, survival] = [0, Number.MIN_VALUE];
    for (let i = 0; i < CELLS; i++) {
      failure += masses[i] * failed[i] * (2 - failed[i]);
      survival += masses[i] * survived[i] ** 2;
    }
    return failure < 0.5 ? -Math.log1p(-failure) : -Math.log(survival);
  }
}
