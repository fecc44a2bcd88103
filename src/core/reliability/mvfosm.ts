import { NoAnswerError } from "../errors";
import { type Estimate, fromBeta } from "./estimate";
import type { LimitState } from "./limit-state";

/** The mean-value first-order second-moment method, Eq. 6 of docs/methods/reliability.md. */
export function mvfosm(state: LimitState): Estimate {
  const { variables, correlation, dimension } = state.space;
  const { value, gradient } = state.linearised(variables.map(({ marginal }) => marginal.mean));
  const terms = gradient.map((slope, i) => slope * variables[i].marginal.sd);
  let variance = 0;
  for (let i = 0; i < dimension; i++) {
    variance += terms[i] * terms[i];
    for (let j = 0; correlation && j < i; j++) variance += 2 * correlation[i * dimension + j] * terms[i] * terms[j];
  }
  if (!(variance > 0 && Number.isFinite(value + variance))) {
    throw new NoAnswerError('limit_state has no usable slope at the means, so "mvfosm" does not apply. Use "auto".');
  }
  const isNormal = variables.every(({ marginal }) => marginal.distribution === "normal");
  return {
    ...fromBeta(value / Math.sqrt(variance)),
    method: "MVFOSM: the limit state linearised at the means",
    warnings: isNormal ? [] : ["MVFOSM uses only means and deviations; the distributions have no effect."],
  };
}
