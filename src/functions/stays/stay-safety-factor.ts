import { valueOutput } from "../../cells";
import { NoAnswerError } from "../../core/errors";
import { leastSafetyFactor, worstStay } from "../../core/stays/check";
import { declareFunction } from "../declare";
import { bridge } from "./bridge";
import { hasStaysToSize, USUAL_SAFETY_FACTOR } from "./read-bridge";
import { checkCost, lostNames, Scenario, scenarioOptions } from "./scenario";

const USUAL_TRIALS = 7;

export const staySafetyFactor = declareFunction({
  name: "STAY_SAFETY_FACTOR",
  family: "Stay cables",
  summary: "The least safety factor at which every stay passes in fatigue and at the ultimate limit state.",
  methodPage: "stay-cables",
  arguments: { bridge },
  options: scenarioOptions,
  outputs: {
    factor: valueOutput("The least factor with every DCR at most 1, rounded up to four decimals."),
    "governing stay": valueOutput("The stay whose DCR is 1 at that factor."),
    "limit state": valueOutput('"fatigue" or "ultimate", whichever governs.'),
    "lost stays": valueOutput('The stays lost: those that "worst" or "worst pair" found at that factor.'),
  },
  example: {
    arguments: ["extradosed", ["dc", "dw", "ps", "pi", "ll", "im"].map((load) => [`${load}_factor`, 1.3])],
    expected: {
      value: 1.7643,
      relativeTolerance: 2e-4,
      source: "with one factor on every load, 1.3 × utilisation 0.95 × strength 2000 / yield 1400",
    },
  },
  cost: (inputs) => USUAL_TRIALS * checkCost(inputs),
  compute(inputs, call) {
    const scenario = new Scenario(inputs, call);
    const { stays } = scenario.bridge;
    if (!hasStaysToSize(stays)) {
      throw new NoAnswerError(
        'stays gives the area of every stay, so no DCR depends on the safety factor. For the factor that the stays really have, use STAY_CHECK with "output", "least safety factor". To size them, leave the areas out.',
      );
    }
    const greatestDcr = (trial: number): number => worstStay(scenario.check(trial).checks).dcr;
    const factor = leastSafetyFactor(greatestDcr, USUAL_SAFETY_FACTOR[inputs.bridge.bridge_type]);
    const outcome = scenario.check(factor);
    scenario.explain(outcome);
    const { stay } = worstStay(outcome.checks);
    const { fatigue, ultimate } = outcome.checks[stay];
    return {
      factor: () => factor,
      "governing stay": () => stays[stay].name,
      "limit state": () => (fatigue > ultimate ? "fatigue" : "ultimate"),
      "lost stays": () => lostNames(outcome),
    };
  },
});
