import { each, number, valueOutput } from "../../cells";
import { normalCdf } from "../../core/numerics/special";
import { cableEstimate, cableSafetyFactor, cableState, totalLoad } from "../../core/reliability/cable";
import { declareFunction } from "../declare";
import { cableArguments, cableCost, cableOptions, readCable } from "./cable-inputs";
import { requireAffordable } from "./shared";

/** About how many values of β the root search asks for. */
const TRIALS = 15;

export const cableSafetyFactorFunction = declareFunction({
  name: "CABLE_SAFETY_FACTOR",
  family: "Stay cables",
  summary: "Safety factor that gives a stay a target reliability index.",
  methodPage: "reliability",
  arguments: {
    target_beta: each(
      number({
        about: "The reliability index to reach.",
        min: 0,
        max: 37,
        synonyms: ["target β", "target reliability index"],
        usual: { max: 10 },
      }),
    ),
    ...cableArguments,
  },
  options: cableOptions,
  outputs: { factor: valueOutput("Uncorroded nominal resistance over total nominal load.") },
  example: {
    arguments: [4, 0.1, 500, 0],
    expected: { value: 1 / 0.6, relativeTolerance: 1e-9, source: "Closed form for a fixed load: 1/(1 − 4 × 0.1)" },
  },
  cost: (inputs) => TRIALS * cableCost(inputs),
  compute(inputs, call) {
    const cable = call.once("cable", () => readCable(inputs));
    const { method, target_beta } = inputs;
    call.note("The resistance and the loads are independent.");

    const simulated = (): number => {
      const { samples, seed } = inputs;
      const failures = Math.round(samples * normalCdf(-target_beta));
      requireAffordable(cableState(cable, totalLoad(cable)), samples, TRIALS);
      call.method(`Monte Carlo: the factor at which ${failures} of ${samples} samples fail`);
      if (failures < 100) call.warn(`Only ${failures} samples fail at this factor; draw more.`);
      return cableSafetyFactor(cable, target_beta, { samples, seed });
    };
    return {
      factor() {
        if (method === "monte carlo") return simulated();
        const factor = cableSafetyFactor(cable, target_beta, method);
        const estimate = cableEstimate(cable, factor * totalLoad(cable), method);
        call.method(estimate.method);
        for (const warning of estimate.warnings) call.warn(warning);
        return factor;
      },
    };
  },
});
