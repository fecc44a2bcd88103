import { each, number, valueOutput } from "../../cells";
import { NoAnswerError } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { normalQuantile } from "../../core/numerics/special";
import { MAX_SAFETY_FACTOR } from "../../core/storm/risk";
import { declareFunction } from "../declare";
import { bridgeBlock } from "./bridge";
import { checkRisk, readRisk, riskCost, riskOptions } from "./risk";

const positionOutput = valueOutput("The section that the result is for, as a share of the span.");

export const pfStormFunction = declareFunction({
  name: "PF_STORM",
  family: "Storms",
  summary: "Probability that one storm breaks the deck of a suspension bridge in lateral bending.",
  methodPage: "storms",
  arguments: {
    bridge: bridgeBlock,
    safety_factor: each(
      number({
        about: "The section's strength over its mean moment at the design speed.",
        above: 0,
        max: MAX_SAFETY_FACTOR,
        synonyms: ["factor of safety", "FoS", "SF"],
      }),
    ),
  },
  options: riskOptions,
  outputs: {
    pf: valueOutput("Probability of failure in one storm."),
    beta: valueOutput("The reliability index of pf."),
    "lifetime pf": valueOutput("Probability of failure within life."),
    "mean life": valueOutput("Mean time to failure.", "years"),
    "standard error": valueOutput("The standard error of a simulated pf."),
    position: positionOutput,
  },
  example: {
    arguments: ["forth", 2],
    expected: {
      value: 7.716e-3,
      relativeTolerance: 1e-3,
      source: "An independent SciPy program, test/reference/storms.py",
    },
  },
  cost: riskCost,
  compute(inputs, call) {
    const { bridge, safety_factor: factor } = inputs;
    const risk = call.once("risk", () => readRisk(inputs, call));
    const result = lazy(() => risk.at(factor));
    if (call.explaining) checkRisk(risk, factor, call);
    const yearlyRate = (): number => {
      if (inputs.speed !== undefined) call.note("lifetime pf and mean life take every storm to peak at this speed.");
      return bridge.storms_per_year * result().pf;
    };
    return {
      pf: () => result().pf,
      beta() {
        const { pf } = result();
        if (pf > 0 && pf < 1) return -normalQuantile(pf);
        throw new NoAnswerError(`pf is ${pf === 0 ? "below 1e-300" : "1"}, so beta has no finite value.`);
      },
      "lifetime pf": () => -Math.expm1(-bridge.life * yearlyRate()),
      "mean life": () => 1 / yearlyRate(),
      "standard error"() {
        const found = result();
        if ("standardError" in found) return found.standardError;
        throw new NoAnswerError('Only the method "simulation" has a standard error.');
      },
      position: () => risk.section.position,
    };
  },
});

export const stormSafetyFactorFunction = declareFunction({
  name: "STORM_SAFETY_FACTOR",
  family: "Storms",
  summary: "The safety factor that gives a suspension bridge's deck a target failure probability in one storm.",
  methodPage: "storms",
  arguments: {
    bridge: bridgeBlock,
    target_pf: each(
      number({
        about: "The probability of failure in one storm.",
        min: 1e-100,
        below: 1,
        synonyms: ["target probability"],
      }),
    ),
  },
  options: riskOptions,
  outputs: { factor: valueOutput("The safety factor at which PF_STORM gives target_pf."), position: positionOutput },
  example: {
    arguments: ["forth", 7.716e-3],
    expected: { value: 2, relativeTolerance: 1e-3, source: "An independent SciPy program, test/reference/storms.py" },
  },
  cost: riskCost,
  compute(inputs, call) {
    const risk = call.once("risk", () => readRisk(inputs, call));
    const factor = lazy(() => risk.factorFor(inputs.target_pf));
    if (call.explaining) checkRisk(risk, factor(), call);
    return { factor, position: () => risk.section.position };
  },
});
