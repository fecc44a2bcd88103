// Nataf's model: the variables are functions of correlated standard normals. By Mehler's formula, two of them whose
// normals have the correlation r have the Pearson correlation Σ aₖ·bₖ·rᵏ, with aₖ and bₖ their Hermite coefficients.
// This is Eq. 4 of docs/methods/reliability.md.
import { InputError, NoAnswerError, showNumber } from "../errors";
import { findRoot } from "../numerics/roots";
import { normalPdf } from "../numerics/special";
import { cholesky } from "../numerics/symmetric";
import type { Marginal, Variable } from "../probability/marginal";
import { dot, zeros } from "./vector";

const TERMS = 60;
/** The trapezoid rule converges geometrically on these smooth integrands, which vanish before |z| = 20. */
const STEP = 1 / 8;
const REACH = 20;
/** The most by which the terms left out may change a correlation. */
const TOLERANCE = 1e-4;

/** Coefficients 1 to TERMS of (x − mean)/sd in the orthonormal Hermite polynomials. All their squares sum to 1. */
function hermiteCoefficients(marginal: Marginal): number[] {
  if (marginal.distribution === "normal") return [1];
  const coefficients = zeros(TERMS);
  for (let z = -REACH; z <= REACH; z += STEP) {
    const weight = (STEP * normalPdf(z) * (marginal.at(z) - marginal.mean)) / marginal.sd;
    for (let k = 1, before = 1, polynomial = z; k <= TERMS; k++) {
      coefficients[k - 1] += weight * polynomial;
      const next = (z * polynomial - Math.sqrt(k) * before) / Math.sqrt(k + 1);
      before = polynomial;
      polynomial = next;
    }
  }
  return coefficients;
}

function normalCorrelation(pearson: number, a: number[], b: number[], pair: string): number {
  const pearsonAt = (r: number): number => {
    let sum = 0;
    for (let k = Math.min(a.length, b.length) - 1; k >= 0; k--) sum = r * (sum + a[k] * b[k]);
    return sum;
  };
  const [least, most] = [pearsonAt(-1), pearsonAt(1)];
  const leftOut = Math.sqrt(Math.abs((1 - dot(a, a)) * (1 - dot(b, b))));
  const what = `the correlation of ${pair}`;
  if (pearson > least && pearson < most) {
    const r = findRoot((trial) => pearsonAt(trial) - pearson, -1, 1, { what, tolerance: 1e-12 });
    if (leftOut * Math.abs(r) ** (TERMS + 1) < TOLERANCE) return r;
  } else if (leftOut < TOLERANCE || pearson < 0) {
    const range = `between ${showNumber(least, 3)} and ${showNumber(most, 3)}`;
    throw new InputError(`The correlation of ${pair} is ${showNumber(pearson)}; their distributions allow ${range}.`);
  }
  throw new NoAnswerError(`The tails of ${pair} are too heavy to give them a correlation of ${showNumber(pearson)}.`);
}

/** The lower Cholesky factor of the normals' correlations, for the variables' own (Pearson) correlations. */
export function natafFactor(variables: readonly Variable[], pearson: Float64Array): Float64Array {
  const size = variables.length;
  const expansions: number[][] = [];
  const expansion = (i: number): number[] => (expansions[i] ??= hermiteCoefficients(variables[i].marginal));
  const normal = pearson.slice();
  for (let i = 0; i < size; i++) {
    for (let j = 0; j < i; j++) {
      if (pearson[i * size + j] === 0) continue;
      const pair = `${variables[j].name} and ${variables[i].name}`;
      normal[i * size + j] = normalCorrelation(pearson[i * size + j], expansion(i), expansion(j), pair);
    }
  }
  const factor = cholesky(normal, size);
  if (factor) return factor;
  throw new InputError(
    "correlation is not positive definite once corrected for these distributions (Nataf's model). " +
      "Weaken its strongest entries.",
  );
}
