import { valueOutput } from "../../cells";
import { InputError, NoAnswerError, showNumber } from "../../core/errors";
import { factoredForce, LOADS } from "../../core/stays/combination";
import { declareFunction } from "../declare";
import { forces, resistance } from "./force-table";
import { bridgeType, combinationName, readLoadFactors, resistanceFactor, ultimateOptions } from "./limit-states";

export const cableUltimateDcr = declareFunction({
  name: "CABLE_ULTIMATE_DCR",
  family: "Stay cables",
  summary: "Demand over capacity of each stay at the ultimate limit state, from its forces by load.",
  methodPage: "stay-cables",
  arguments: { forces, resistance },
  options: { bridge_type: bridgeType, ...ultimateOptions, resistance_factor: resistanceFactor },
  outputs: {
    dcr: valueOutput("Factored force times importance, over resistance_factor times the resistance; above 1 fails."),
    demand: valueOutput("The factored force.", "any"),
  },
  example: {
    arguments: [
      [
        ["DC", "DW", "PS", "LL"],
        [1000, 200, 600, 400],
      ],
      4000,
    ],
    expected: {
      value: 0.75,
      relativeTolerance: 1e-12,
      source: "Ali and Saleem (2020), Eqs. 6 and 7: (1.25 × 1600 + 1.5 × 200 + 1.75 × 400) / 4000",
    },
  },
  compute(inputs, call) {
    const { forces, bridge_type: type } = inputs;
    if (LOADS.every((load) => forces[load] === undefined))
      throw new InputError(`forces has a row without a force; it needs one of ${LOADS.join(", ")}.`);
    call.method(`Load and resistance factors (${combinationName(type)})`);
    const acting = LOADS.filter((load) => forces[load]);
    const demand = factoredForce(forces, readLoadFactors(inputs, type, acting));
    return {
      dcr() {
        if (demand < 0) {
          throw new NoAnswerError(
            `The factored force is ${showNumber(demand)}, a compression: the stay would be slack, and has no DCR.`,
          );
        }
        return (inputs.importance * demand) / (inputs.resistance_factor * inputs.resistance);
      },
      demand: () => demand,
    };
  },
});
