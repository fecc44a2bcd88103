import { NoAnswerError } from "../errors";
import { logNormalCdf } from "../numerics/special";
import { cholesky } from "../numerics/symmetric";
import { type Estimate, fromBeta, fromLogPf } from "./estimate";
import { type Design, designWarnings } from "./form";
import type { LimitState } from "./limit-state";
import type { DesignPoint } from "./smooth-search";
import { dot, moved, norm, type Vector } from "./vector";

/** For central differences of the exact gradient. */
const STEP = 1e-4;
/** Breitung's formula grows without limit as a factor 1 + βκ nears 0. Below these it gives an error, and a warning. */
const LEAST_FACTOR = 0.01;
const DOUBTFUL_FACTOR = 0.2;

function doesNotApply(reason: string): NoAnswerError {
  return new NoAnswerError(`Breitung's SORM formula does not apply: ${reason}. Use a simulation instead.`);
}

/** I + βK, with K the boundary's curvature. Its eigenvalues are the factors 1 + βκ, and 1 along the normal. */
function curvatureFactors(state: LimitState, { u, beta, direction }: DesignPoint): Float64Array {
  const size = u.length;
  const gradientAt = (point: Vector): Vector => state.tangentAt(point).gradient;
  const alongBoundary = (vector: Vector): Vector => moved(vector, -dot(vector, direction), direction);
  const slope = norm(gradientAt(u));
  const matrix = new Float64Array(size * size);
  for (let i = 0; i < size; i++) {
    const tangent = alongBoundary(u.map((_, j) => Number(i === j)));
    const change = moved(gradientAt(moved(u, STEP, tangent)), -1, gradientAt(moved(u, -STEP, tangent)));
    // A smooth gradient turns by about κ·STEP; one that turns by 1% has crossed a kink.
    if (!(norm(change) < 0.01 * slope)) throw doesNotApply("the limit state is not smooth at the design point");
    for (const [j, entry] of alongBoundary(change).entries()) {
      matrix[i * size + j] = Number(i === j) + (beta * entry) / (2 * STEP * slope);
    }
  }
  return matrix;
}

function eigenvaluesExceed(matrix: Float64Array, size: number, least: number): boolean {
  const shifted = matrix.map((entry, at) => (at % (size + 1) === 0 ? entry - least : entry));
  return cholesky(shifted, size) !== undefined;
}

/**
 * Breitung's formula, Eq. 9 of docs/methods/reliability.md. If the origin fails it gives the probability of being safe.
 */
export function sorm(design: Design): Estimate {
  const [point] = design.points;
  if (point.isCorner) throw doesNotApply("the design point is a corner, which has no curvature");
  const size = point.u.length;
  const matrix = curvatureFactors(design.oriented, point);
  const factor = eigenvaluesExceed(matrix, size, LEAST_FACTOR) && cholesky(matrix, size);
  if (!factor) throw doesNotApply(`the boundary's curvature κ makes 1 + βκ less than ${LEAST_FACTOR}`);
  let logPf = logNormalCdf(-point.beta);
  for (let i = 0; i < size; i++) logPf -= Math.log(factor[i * size + i]);
  if (logPf >= 0) throw doesNotApply("the curvatures give a probability above 1");

  const warnings = designWarnings(design);
  if (!eigenvaluesExceed(matrix, size, DOUBTFUL_FACTOR)) {
    warnings.push(
      `A curvature κ makes 1 + βκ less than ${DOUBTFUL_FACTOR}, where Breitung's formula can be far wrong.`,
    );
  }
  if (point.beta < 1) warnings.push("Breitung's formula holds for large |beta|, and here it is below 1.");
  return { ...fromBeta(design.sign * fromLogPf(logPf).beta), method: "SORM by Breitung's formula", warnings };
}
