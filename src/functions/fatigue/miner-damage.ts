import { choice, number, optional, tableOutput, valueOutput } from "../../cells";
import { InputError } from "../../core/errors";
import { rangeClasses } from "../../core/fatigue/histogram";
import { cycleDamage, equivalentRange, type SnCurve } from "../../core/fatigue/sn-curve";
import { REFERENCE_CYCLES } from "../../core/fatigue/standard-curves";
import { declareFunction } from "../declare";
import { curveBlock } from "./curve-block";
import { noteCutoff } from "./cutoff-note";
import { bins, cyclesTable, goodmanRanges, stressPerRange, warnOfUnusualRanges } from "./cycles-table";
import { curveOutput, curveRows, readSnCurve } from "./sn-entries";

function requireStrength(strength: number | undefined): number {
  if (strength !== undefined) return strength;
  throw new InputError('tensile_strength is missing; mean_stress "goodman" needs it.');
}

export const minerDamageFunction = declareFunction({
  name: "MINER_DAMAGE",
  family: "Fatigue",
  summary: "Fatigue damage of counted cycles by Miner's rule; 1 is failure.",
  methodPage: "fatigue",
  arguments: { cycles: cyclesTable, curve: curveBlock },
  options: {
    repeats: number({
      about: "How many times the table's cycles occur.",
      min: 0,
      default: 1,
      synonyms: ["repetitions"],
    }),
    modulus: optional(
      number({
        about: "Young's modulus, for ranges of strain.",
        quantity: "stress",
        above: 0,
        usual: { min: 1000, max: 1e6 },
        synonyms: ["Young's modulus", "elastic modulus", "modulus of elasticity"],
      }),
    ),
    mean_stress: choice(["none", "goodman"], {
      about: "The correction for a tensile mean stress. Goodman's needs a mean column and tensile_strength.",
      default: "none",
      synonyms: ["mean stress correction"],
    }),
    tensile_strength: optional(
      number({
        about: "Ultimate tensile strength of the material, for Goodman's correction.",
        quantity: "stress",
        above: 0,
        usual: { min: 30, max: 7000 },
        synonyms: ["ultimate tensile strength", "UTS", "f_u"],
      }),
    ),
    bins,
  },
  outputs: {
    damage: valueOutput("Miner's sum of count over cycles to failure."),
    "equivalent range": valueOutput(
      "The constant range that does the same damage in 2 million cycles, on the curve's first slope (Δσ_E,2).",
      "stress",
    ),
    histogram: tableOutput("Cycles and damage in equal classes from 0, each given by its upper edge.", {
      range: "stress",
      count: "number",
      damage: "number",
    }),
    curve: curveOutput,
  },
  example: {
    arguments: [
      [
        ["range", "count"],
        [142, 1000],
        [71, 20_000],
        [20, 1e9],
      ],
      "EN 71",
    ],
    expected: {
      value: 0.014,
      relativeTolerance: 1e-12,
      source: "1000/250,000 + 20,000/2e6; 20 MPa is below the cut-off",
    },
  },
  cost: ({ cycles }) => 0.05 + 2e-4 * cycles.rows.length,
  compute(inputs, call) {
    const isGoodman = inputs.mean_stress === "goodman";
    call.method(`Miner's rule, with ${isGoodman ? "Goodman's" : "no"} correction for mean stress`);
    const { cycles, repeats } = inputs;
    const curve = readSnCurve(inputs.curve, call);
    const toStress = stressPerRange(inputs, call);
    const ranges = isGoodman
      ? goodmanRanges(cycles, toStress, requireStrength(inputs.tensile_strength), call)
      : cycles.rows.map(({ range }) => range * toStress);
    if (call.explaining) warnOfUnusualRanges(ranges, call);
    const counts = cycles.rows.map(({ count }) => count * repeats);
    const damageOn = (line: SnCurve): number =>
      ranges.reduce((sum, range, i) => sum + counts[i] * cycleDamage(line, range), 0);
    const damage = damageOn(curve);
    noteCutoff(curve, damageOn, call);
    return {
      damage: () => damage,
      "equivalent range": () => equivalentRange(curve, damage, REFERENCE_CYCLES),
      histogram: () => {
        const { edges, sum } = rangeClasses(ranges, inputs.bins);
        const damages = ranges.map((range, i) => counts[i] * cycleDamage(curve, range));
        const [classCounts, classDamages] = [sum(counts), sum(damages)];
        return edges.map((edge, at) => [edge, classCounts[at], classDamages[at]]);
      },
      curve: () => curveRows(curve),
    };
  },
});
