// A stay as the limit state R − ΣS (Ali and Saleem 2020, section 4), with independent variables.
import { InputError, NoAnswerError, showNumber } from "../errors";
import { findPositiveRoot } from "../numerics/roots";
import { normalCdf, normalQuantile } from "../numerics/special";
import type { Variable } from "../probability/marginal";
import { type Distribution, marginal } from "../probability/marginal";
import type { Estimate } from "./estimate";
import { ExpressionBuilder } from "./expression/expression";
import { findDesign, form } from "./form";
import { LimitState } from "./limit-state";
import { countUntil } from "./monte-carlo";
import { mvfosm } from "./mvfosm";
import { NormalSpace } from "./normal-space";
import { sorm } from "./sorm";

export interface Scatter {
  /** The mean over the nominal value. */
  readonly bias: number;
  readonly cov: number;
  readonly distribution: Distribution;
}

/** A negative load relieves the stay; its size has the distribution. */
export interface Load extends Scatter {
  readonly name: string;
  readonly nominal: number;
}

export interface Cable {
  /** Its bias includes the loss of area to corrosion. */
  readonly resistance: Scatter;
  readonly loads: readonly Load[];
}

export type Approximation = "form" | "mvfosm" | "sorm";
export type CableMethod = Approximation | { readonly samples: number; readonly seed: number };

/** Fewer expected failures than this place a quantile too roughly to design by. */
const LEAST_FAILURES = 10;

/** A variable, and the sign with which it enters the margin. */
interface Term extends Variable {
  readonly sign: number;
}

function termOf(name: string, signed: number, { bias, cov, distribution }: Scatter): Term {
  const mean = Math.abs(signed) * bias;
  return { name, sign: Math.sign(signed), marginal: marginal(name, distribution, mean, cov * mean) };
}

function termsOf({ resistance, loads }: Cable, nominal: number): Term[] {
  const terms = [termOf("resistance", nominal, resistance), ...loads.map((s) => termOf(s.name, -s.nominal, s))];
  if (terms.some((term) => term.marginal.sd > 0)) return terms;
  throw new InputError("resistance_cov and load_covs are all 0; at least one must be above 0.");
}

function stateOf(terms: readonly Term[]): LimitState {
  const builder = new ExpressionBuilder();
  const [resistance, ...loads] = terms.map(({ name, marginal: { mean, sd } }) =>
    sd > 0 ? builder.input(name) : builder.number(mean),
  );
  const margin = loads.reduce(
    (sum, load, i) => builder.apply(terms[i + 1].sign < 0 ? "subtract" : "add", sum, load),
    resistance,
  );
  return new LimitState(builder.finish(margin), new NormalSpace(terms.filter((term) => term.marginal.sd > 0)));
}

export function cableState(cable: Cable, resistance: number): LimitState {
  return stateOf(termsOf(cable, resistance));
}

/** 1 if bounded distributions keep the stay from ever failing, −1 if from ever holding, and otherwise 0. */
function certainty(terms: readonly Term[]): number {
  const marginAt = (z: number): number =>
    terms.reduce((sum, term) => sum + term.sign * term.marginal.at(term.sign * z), 0);
  if (marginAt(-Infinity) >= 0) return 1;
  return marginAt(Infinity) <= 0 ? -1 : 0;
}

function approximate(terms: readonly Term[], method: Approximation): Estimate {
  const state = stateOf(terms);
  if (method === "mvfosm") return mvfosm(state);
  if (state.space.variables.every((variable) => variable.marginal.distribution === "normal")) {
    return { ...mvfosm(state), method: `${method.toUpperCase()}, which is exact for normal variables` };
  }
  const certain = certainty(terms);
  if (certain !== 0) {
    throw new NoAnswerError(
      `With these bounded distributions the stay ${certain > 0 ? "never" : "always"} fails, so beta is infinite.`,
    );
  }
  return (method === "form" ? form : sorm)(findDesign(state));
}

export function cableEstimate(cable: Cable, resistance: number, method: Approximation): Estimate {
  return approximate(termsOf(cable, resistance), method);
}

export function totalLoad({ loads }: Cable): number {
  return loads.reduce((sum, { nominal }) => sum + nominal, 0);
}

/** No factor helps a resistance that can be 0 or less, as a normal one can. */
function requireReachable(cable: Cable, target: number, method: CableMethod): void {
  const scatter: Scatter = method === "mvfosm" ? { ...cable.resistance, distribution: "normal" } : cable.resistance;
  const { at } = termOf("resistance", 1, scatter).marginal;
  if (at(-target) > 0) return;
  const most = findPositiveRoot((beta) => at(-beta), target, { what: "the largest beta" });
  throw new NoAnswerError(
    `target_beta is ${showNumber(target)}, but a ${scatter.distribution} resistance with resistance_cov ` +
      `${showNumber(scatter.cov)} keeps beta below ${showNumber(most, 4)} at any factor. A lognormal one has no such limit.`,
  );
}

function betaOf(terms: readonly Term[], method: CableMethod): number {
  if (typeof method === "string") {
    const certain = method === "mvfosm" ? 0 : certainty(terms);
    // Any finite value beyond the target steers the root search.
    return certain === 0 ? approximate(terms, method).beta : 1000 * certain;
  }
  const { failures, samples } = countUntil(stateOf(terms), method.seed, () => false, method.samples);
  return -normalQuantile((failures + 0.5) / (samples + 1));
}

/** The nominal resistance over the total nominal load at which β meets its target. Simulations reuse their samples. */
export function cableSafetyFactor(cable: Cable, target: number, method: CableMethod): number {
  requireReachable(cable, target, method);
  const isSampled = typeof method !== "string";
  const needed = Math.ceil(LEAST_FAILURES / normalCdf(-target));
  if (isSampled && method.samples < needed) {
    throw new NoAnswerError(
      `samples is ${method.samples}, too few for target_beta ${showNumber(target)}: ` +
        `${LEAST_FAILURES} failures take about ${showNumber(needed, 2)} samples. Draw more, or use "sorm".`,
    );
  }
  const total = totalLoad(cable);
  const shortfall = (factor: number): number => betaOf(termsOf(cable, factor * total), method) - target;
  const what = `a factor that gives target_beta ${showNumber(target)}`;
  const guess =
    method === "form" || method === "mvfosm" ? 1.5 / cable.resistance.bias : cableSafetyFactor(cable, target, "form");
  return findPositiveRoot(shortfall, guess, { what, tolerance: guess * (isSampled ? 1e-5 : 1e-11) });
}
