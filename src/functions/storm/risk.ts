// What PF_STORM and STORM_SAFETY_FACTOR share: their options, and the failure probability against the safety factor.
import { choice, number, optional, type ValuesOf } from "../../cells";
import { NoAnswerError, showNumber } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { type Formula, factorFor, formulaCurve, type Loading, simulatedCurve } from "../../core/storm/risk";
import type { Section } from "../../core/storm/section";
import { type Simulated, Simulation } from "../../core/storm/simulation";
import { seed } from "../common-fields";
import type { Call } from "../declare";
import { type BridgeEntries, readClimate, WIND_SPEED } from "./bridge";
import { checkMeanMoment, checkTerms, readSection, refined, responseCost, sectionOf } from "./section";

const METHODS = {
  upper: "Upper bound, by Rice's crossing rate",
  lower: "Lower bound, by the worst instant",
  estimate: "Estimate, by first passage of the resonant envelope under background gusts",
  simulation: "Simulation of the Gaussian moment",
};

/** Standard errors, as shares of pf, above which a simulation gives a warning, and no answer. */
const ERROR_FOR_WARNING = 0.05;
const ERROR_FOR_NO_ANSWER = 0.5;
/** What a simulation of effort 1 holds once all its strata are drawn. */
const SIMULATION_BYTES = 1e6;

export const riskOptions = {
  method: choice(["upper", "lower", "estimate", "simulation"], {
    about: "A bound, a fast estimate between the bounds, or a simulation of some seconds.",
    default: "upper",
  }),
  speed: optional(
    number({ about: "Takes one storm with this peak mean speed at deck height.", ...WIND_SPEED }),
    "any storm of the climate",
  ),
  seed,
  effort: number({
    about: "Multiplies a simulation's time; four times the effort halves its standard error.",
    min: 0.1,
    max: 25,
    default: 1,
  }),
};

type RiskInputs = ValuesOf<typeof riskOptions> & { readonly bridge: BridgeEntries };

export interface Risk {
  readonly section: Section;
  readonly loading: Loading;
  /** The method, or for a simulation the formula that stands in for it in checks. */
  readonly formula: Formula;
  at(safetyFactor: number): Simulated | { readonly pf: number };
  factorFor(targetPf: number): number;
  /** The formula's pf with more terms, over its pf as given. */
  termsRatio(safetyFactor: number): number;
}

export function riskCost(inputs: RiskInputs): number {
  return inputs.method === "simulation" ? 3000 * inputs.effort : 2 * responseCost(inputs.bridge.terms);
}

function formulaRisk(section: Section, loading: Loading, formula: Formula): Risk {
  const pf = formulaCurve(section, loading, formula);
  const finer = lazy(() => formulaCurve(refined(section), loading, formula));
  return {
    section,
    loading,
    formula,
    at: (factor) => ({ pf: pf(factor) }),
    factorFor: (target) => factorFor(pf, target, 2),
    termsRatio: (factor) => finer()(factor) / pf(factor),
  };
}

function simulatedRisk(section: Section, loading: Loading, simulation: Simulation): Risk {
  const simulated = simulatedCurve(section, loading, simulation);
  const estimated = formulaRisk(section, loading, "estimate");
  return {
    ...estimated,
    at: (factor) => requireMeasurable(simulated(factor)),
    factorFor(target) {
      const factor = factorFor((trial) => simulated(trial).pf, target, estimated.factorFor(target));
      requireMeasurable(simulated(factor));
      return factor;
    },
  };
}

function requireMeasurable(result: Simulated): Simulated {
  if (result.standardError < ERROR_FOR_NO_ANSWER * result.pf) return result;
  throw new NoAnswerError(
    `The simulation saw ${result.pf > 0 ? "too few failures" : "no failure"} in ${result.storms} storms, so pf is ` +
      'too small for it to measure. Use the method "estimate", or raise effort.',
  );
}

export function readRisk(inputs: RiskInputs, call: Call): Risk {
  const { bridge, method, speed } = inputs;
  const sectionInputs = readSection(bridge, call);
  const loading: Loading = {
    designSpeed: bridge.design_speed,
    course: { shape: bridge.storm_shape, growth: bridge.storm_growth },
    peaks: speed ?? readClimate(bridge, call),
  };
  const way = method === "simulation" ? { seed: inputs.seed, effort: inputs.effort } : method;
  call.method(`${METHODS[method]}, on the model of Konishi et al. (1968)`);
  return call.cached("storm risk", [sectionInputs, loading, way], () => {
    const section = sectionOf(sectionInputs, call);
    if (typeof way === "string") return formulaRisk(section, loading, way);
    const { course } = loading;
    const simulation = call.cached(
      "storm simulation",
      [sectionInputs, course, way, speed],
      () => new Simulation(section, course, way),
      way.effort * SIMULATION_BYTES,
    );
    return simulatedRisk(section, loading, simulation);
  });
}

/** The warnings of "all" for one safety factor. */
export function checkRisk(risk: Risk, factor: number, call: Call): void {
  const { section, loading, formula } = risk;
  checkMeanMoment(section, call);
  checkTerms(section.buffeting.bridge, "pf", risk.termsRatio(factor), 0.05, call);
  const result = risk.at(factor);
  if (result.pf === 0) call.warn("pf is below 1e-300, too small to show.");
  if (!("standardError" in result)) {
    if (formula === "estimate" && typeof loading.peaks === "number") {
      call.warn(
        "For one storm the estimate can be off by 20% or more, the more so as pf falls. Check it by simulation.",
      );
    }
  } else if (result.standardError > ERROR_FOR_WARNING * result.pf) {
    const share = showNumber((100 * result.standardError) / result.pf, 2);
    call.warn(`The simulation's standard error is ${share}% of pf. Raise effort to narrow it.`);
  }
}
