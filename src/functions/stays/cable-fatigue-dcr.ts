import { each, number, valueOutput } from "../../cells";
import { InputError, NoAnswerError, showNumber } from "../../core/errors";
import { fatigueDcr, meanStressCorrection } from "../../core/stays/fatigue";
import { declareFunction } from "../declare";
import { gamma } from "./limit-states";

export const cableFatigueDcr = declareFunction({
  name: "CABLE_FATIGUE_DCR",
  family: "Stay cables",
  summary: "Demand over capacity of a stay in fatigue, corrected for mean stress.",
  methodPage: "stay-cables",
  arguments: {
    min_stress: each(
      number({
        about: "Least stress of the cycle; tension is positive.",
        synonyms: ["σmin", "minimum stress"],
        quantity: "stress",
        usual: { max: 2500 },
      }),
    ),
    max_stress: each(
      number({
        about: "Greatest stress of the cycle.",
        synonyms: ["σmax", "maximum stress"],
        quantity: "stress",
        min: 0,
        usual: { max: 2500 },
      }),
    ),
    basic_range: number({
      about: "Basic allowable stress range of the stay.",
      synonyms: ["allowable stress range"],
      quantity: "stress",
      above: 0,
      usual: { min: 40, max: 800 },
    }),
  },
  options: { gamma },
  outputs: {
    dcr: valueOutput("Factored stress range over the allowable range; above 1 fails."),
    correction: valueOutput("The factor on the basic range for mean stress."),
  },
  example: {
    arguments: [400, 500, 200],
    expected: {
      value: 0.84,
      relativeTolerance: 1e-12,
      source: "Ali and Saleem (2020), Eqs. 2, 3 and 5: 1.2 × 100 / (200 × 0.2 / 0.28)",
    },
  },
  compute(inputs, call) {
    const { min_stress: min, max_stress: max } = inputs;
    if (min > max) {
      throw new InputError(
        `min_stress is ${showNumber(min / 1e6)} MPa; it must be at most max_stress, ${showNumber(max / 1e6)} MPa.`,
      );
    }
    call.method("Allowable stress range with a mean-stress correction (Ali and Saleem 2020, Eqs. 2 to 5)");
    if (min < 0) call.warn("min_stress is a compression, which a stay cannot carry: it would go slack.");
    return {
      dcr: () => fatigueDcr(min, max, { basicRange: inputs.basic_range, gamma: inputs.gamma }),
      correction() {
        if (min === 0 && max === 0) throw new NoAnswerError("Both stresses are 0, so there is no stress ratio.");
        return meanStressCorrection(min, max);
      },
    };
  },
});
