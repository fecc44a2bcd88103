import { each, number, valueOutput } from "../../cells";
import { cableEstimate, cableState } from "../../core/reliability/cable";
import { declareFunction } from "../declare";
import { cableArguments, cableCost, cableOptions, readCable } from "./cable-inputs";
import { estimateOutputs, joinMonteCarlo, monteCarloSplit } from "./shared";

export const cableBetaFunction = declareFunction({
  name: "CABLE_BETA",
  family: "Stay cables",
  summary: "Reliability index of a stay under a sum of uncertain loads.",
  methodPage: "reliability",
  arguments: {
    resistance: each(
      number({
        about: "Nominal resistance, in the unit of the loads.",
        synonyms: ["capacity", "nominal resistance"],
        quantity: "any",
        above: 0,
      }),
    ),
    ...cableArguments,
  },
  options: cableOptions,
  outputs: {
    beta: valueOutput("The reliability index; negative if the stay is more likely to fail than not."),
    pf: valueOutput("The probability that the loads exceed the resistance."),
    cov: valueOutput("The coefficient of variation of pf, for Monte Carlo."),
  },
  example: {
    arguments: [1500, 0.08, [600, 300], [0.05, 0.2]],
    expected: {
      value: 4.364357804719848,
      relativeTolerance: 1e-9,
      source: "Closed form for normal variables: 600/√(120² + 30² + 60²)",
    },
  },
  cost: cableCost,
  split(inputs) {
    if (inputs.method !== "monte carlo") return undefined;
    return monteCarloSplit(() => cableState(readCable(inputs), inputs.resistance), inputs.samples, inputs.seed);
  },
  compute(inputs, call) {
    const cable = call.once("cable", () => readCable(inputs));
    const { method, resistance } = inputs;
    call.note("The resistance and the loads are independent.");
    return estimateOutputs(call, () =>
      method === "monte carlo" ? joinMonteCarlo(call, inputs.samples) : cableEstimate(cable, resistance, method),
    );
  },
});
