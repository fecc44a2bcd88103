import { ComplexSolver, complexZeros } from "../numerics/complex-matrix";
import type { Deck } from "./deck";
import { alongWindFactor, type StaticCoefficients } from "./quasi-steady";
import { type Curve, dot, MOTIONS } from "./shapes";
import type { AeroelasticSystem } from "./system";

/** For each mode, the sum over the three forces of factor × shape: the modal load that a wind causes per length. */
export function loadCurves(deck: Deck, factorOf: (force: number) => number): Curve[] {
  const factors = MOTIONS.map((_, force) => (deck.moves(force) ? factorOf(force) : 0));
  return deck.shapes.curves.map((curves, mode) => {
    const load = new Float64Array(deck.shapes.size);
    for (const [force, curve] of curves.entries()) {
      const factor = factors[force] * deck.scale(mode, force);
      if (curve) for (let i = 0; i < load.length; i++) load[i] += factor * curve[i];
    }
    return load;
  });
}

/** The modal coordinates under the mean wind: Eq. 7 of docs/methods/buffeting.md. */
export function meanResponse(system: AeroelasticSystem, section: StaticCoefficients, speed: number): Float64Array {
  const { deck, airDensity } = system;
  const weights = deck.shapes.weights(deck.shapes.uniform);
  const loads = complexZeros(deck.count);
  for (const [mode, curve] of loadCurves(deck, (force) => alongWindFactor(section, force)).entries()) {
    loads.re[mode] = 0.25 * airDensity * speed * speed * deck.width * dot(curve, weights);
  }
  const solver = new ComplexSolver(deck.count);
  system.writeDynamicStiffness(solver.matrix, system.selfExcited(speed, 0), { re: 0, im: 0 });
  solver.factor();
  return solver.solve(loads).re;
}
