import { type Complex, complexZeros, distance, divide } from "../numerics/complex-matrix";
import { complexEigenvalues } from "../numerics/eigenvalues";
import type { AeroelasticSystem } from "./system";

/**
 * All roots ω of det E = 0 at one reduced speed: Eq. 7 of docs/methods/flutter.md. Motion is exp(iωt), so a root with
 * Im ω > 0 decays. A real root is a steady oscillation at the wind speed ω·V·B/2π.
 */
export function rootsAtReducedSpeed(system: AeroelasticSystem, reducedSpeed: number): Complex[] {
  const { count, omegas, modes, width } = system.deck;
  const air = complexZeros(count * count);
  system.writeLoads(air, system.selfExcited((reducedSpeed * width) / (2 * Math.PI), 1), { re: 0, im: 1 }, 1);
  // The eigenvalues are 1/ω, for the unknowns x and Ω·x/ω of each mode in turn. This form needs no inverse.
  const size = 2 * count;
  const matrix = complexZeros(size * size);
  for (let i = 0; i < count; i++) {
    const row = (2 * i + 1) * size;
    matrix.re[row - size + 2 * i + 1] = 1 / omegas[i];
    matrix.im[row + 2 * i + 1] = (-2 * modes[i].dampingRatio) / omegas[i];
    for (let j = 0; j < count; j++) {
      matrix.re[row + 2 * j] = (air.re[i * count + j] + (i === j ? 1 : 0)) / omegas[i];
      matrix.im[row + 2 * j] = air.im[i * count + j] / omegas[i];
    }
  }
  return complexEigenvalues(matrix, size).map((value) => divide({ re: 1, im: 0 }, value));
}

/** Pairs the roots of two reduced speeds one to one, the nearest first. */
export function pairRoots(before: readonly Complex[], after: readonly Complex[]): [Complex, Complex][] {
  const nearest = (root: Complex, others: readonly Complex[]): Complex => {
    let [best, least] = [others[0], Infinity];
    for (const other of others) {
      const gap = distance(root, other);
      if (gap < least) [best, least] = [other, gap];
    }
    return best;
  };
  const pairs: [Complex, Complex][] = [];
  const [left, right] = [[...before], [...after]];
  // Walking from a root to its nearest, and on to that one's nearest, ends at two that are nearest to each other.
  while (left.length > 0 && right.length > 0) {
    let a = left[0];
    let b = nearest(a, right);
    for (let closer = nearest(b, left); distance(closer, b) < distance(a, b); closer = nearest(b, left)) {
      a = closer;
      b = nearest(a, right);
    }
    pairs.push([a, b]);
    left.splice(left.indexOf(a), 1);
    right.splice(right.indexOf(b), 1);
  }
  return pairs;
}
