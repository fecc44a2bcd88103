import { type ComplexArray, ComplexSolver, normalise } from "../numerics/complex-matrix";
import type { Deck } from "./deck";
import { LATERAL, TORSION, VERTICAL } from "./shapes";
import type { CriticalPoint } from "./stability";
import type { AeroelasticSystem } from "./system";

export interface CriticalMotion {
  readonly kind: "flutter" | "galloping" | "divergence";
  /** Each mode's share of the kinetic energy. */
  readonly shares: readonly number[];
}

/** An oscillation is galloping if B²∫|θ|² is below this share of ∫(|y|² + |z|²). */
const GALLOPING_TWIST = 0.01;

/** ∫|motion|² dx of a combination of modes. */
function squareIntegral({ count, overlaps }: Deck, motion: number, { re, im }: ComplexArray): number {
  const entries = overlaps[4 * motion] ?? new Float64Array(0);
  return entries.reduce((sum, entry, at) => {
    const [i, j] = [Math.floor(at / count), at % count];
    return sum + entry * (re[i] * re[j] + im[i] * im[j]);
  }, 0);
}

/** How the deck moves at a critical point: the null vector of E, by inverse iteration. */
export function criticalMotion(system: AeroelasticSystem, { speed, omega }: CriticalPoint): CriticalMotion {
  const { deck } = system;
  const solver = new ComplexSolver(deck.count);
  system.writeDynamicStiffness(solver.matrix, system.selfExcited(speed, omega), { re: 0, im: omega });
  solver.factor();
  // Any start will do that has no pattern in common with the modes.
  const vector = { re: deck.omegas.map((_, i) => Math.cos(i)), im: deck.omegas.map((_, i) => Math.sin(i)) };
  for (let pass = 0; pass < 2; pass++) normalise(solver.solve(vector));
  const shares = Array.from(vector.re, (re, i) => re * re + vector.im[i] ** 2);
  if (omega === 0) return { kind: "divergence", shares };
  const translation = squareIntegral(deck, LATERAL, vector) + squareIntegral(deck, VERTICAL, vector);
  return {
    kind: squareIntegral(deck, TORSION, vector) < GALLOPING_TWIST * translation ? "galloping" : "flutter",
    shares,
  };
}
