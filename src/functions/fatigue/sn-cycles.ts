import { each, number, valueOutput } from "../../cells";
import { NoAnswerError } from "../../core/errors";
import { cutoffOf, cycleDamage } from "../../core/fatigue/sn-curve";
import { declareFunction } from "../declare";
import { curveBlock } from "./curve-block";
import { RANGE_SYNONYMS } from "./cycles-table";
import { curveOutput, curveRows, readSnCurve, showStress } from "./sn-entries";

export const snCyclesFunction = declareFunction({
  name: "SN_CYCLES",
  family: "Fatigue",
  summary: "Cycles to failure at a constant stress range, from an S-N curve.",
  methodPage: "fatigue",
  arguments: {
    range: each(
      number({
        about: "The stress range.",
        quantity: "stress",
        min: 0,
        usual: { max: 3000 },
        synonyms: RANGE_SYNONYMS,
      }),
    ),
    curve: curveBlock,
  },
  options: {},
  outputs: { cycles: valueOutput("Cycles to failure; #N/A below the cut-off."), curve: curveOutput },
  example: {
    arguments: [142, "EN 71"],
    expected: { value: 250_000, relativeTolerance: 1e-12, source: "2e6 × (71/142)³" },
  },
  cost: () => 0.002,
  compute({ range, curve: entries }, call) {
    call.method("S-N curve of stress ranges, straight on logarithmic axes");
    const curve = call.once("curve", () => readSnCurve(entries, call));
    return {
      cycles: () => {
        if (range > 0 && range >= cutoffOf(curve)) return 1 / cycleDamage(curve, range);
        const where = range > 0 ? `below the cut-off of ${showStress(cutoffOf(curve))}` : "not a cycle";
        throw new NoAnswerError(`range is ${showStress(range)}, which is ${where}: it does no damage.`);
      },
      curve: () => curveRows(curve),
    };
  },
});
