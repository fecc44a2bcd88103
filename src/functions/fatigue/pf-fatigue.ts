import { type CellField, each, number, valueOutput } from "../../cells";
import { InputError, NoAnswerError, showNumber } from "../../core/errors";
import { fatigueBeta } from "../../core/fatigue/fatigue-reliability";
import { normalCdf } from "../../core/numerics/special";
import { type Call, declareFunction } from "../declare";
import { serviceLife } from "./service-life";
import { snSlope } from "./sn-entries";

/** In years. A longer fatigue life than this usually means that most ranges are below a cut-off. */
const LONG_FATIGUE_LIFE = 10_000;

/** The curve is not among the inputs, so only a very small damage shows that a cut-off may be near. */
function describeCutoff(damage: number, life: number, call: Call): void {
  const advice = "compute the damage with an sn_cutoff of 0, and give the curve's last slope as sn_slope here";
  if (damage * LONG_FATIGUE_LIFE < life) {
    call.warn(
      `damage is ${showNumber(damage, 3)}. If it is so small because the ranges are near or below the S-N curve's cut-off, pf is far too low: ${advice}.`,
    );
  } else call.note(`The S-N curve is taken to have one slope. If many ranges are near or below a cut-off, ${advice}.`);
}

function cov(about: string, usualValue: number): CellField<number> {
  return number({ about, min: 0, max: 2, default: usualValue, usual: { min: 0.01, max: 1.5 } });
}

export const pfFatigueFunction = declareFunction({
  name: "PF_FATIGUE",
  family: "Fatigue",
  summary: "Probability that a detail has failed in fatigue by a given age, from its damage sum.",
  methodPage: "fatigue-by-age",
  arguments: {
    damage: number({
      about: "Miner's sum over life, on a design S-N curve and without partial factors.",
      min: 0,
      synonyms: ["miner sum", "miner's sum", "damage sum", "fatigue damage"],
    }),
    years: each(number({ about: "The age.", quantity: "years", min: 0, usual: { max: 1000 }, synonyms: ["age"] })),
  },
  options: {
    life: number({ ...serviceLife, about: "The time in which the damage is done." }),
    sn_slope: number({ ...snSlope, about: "The slope m of the S-N curve where it does most damage.", default: 3 }),
    sn_margin: number({
      about: "Standard deviations of ln N by which the S-N curve lies below the mean curve; 0 for a mean curve.",
      min: 0,
      default: 2,
      usual: { max: 4 },
    }),
    sn_cov: cov("Coefficient of variation of the cycles to failure.", 0.58),
    miner_cov: cov("Coefficient of variation of Miner's sum at failure.", 0.3),
    stress_cov: cov("Coefficient of variation of the true stress over the computed stress.", 0.2245),
  },
  outputs: {
    pf: valueOutput("The probability of fatigue failure by that age."),
    beta: valueOutput("The reliability index, −Φ⁻¹(pf)."),
  },
  example: {
    arguments: [1, 100],
    expected: { value: 0.1104, relativeTolerance: 5e-4, source: "SciPy quadrature, in test/reference/fatigue.py" },
  },
  cost: () => 0.002,
  compute(inputs, call) {
    call.method("Lognormal life, Miner's sum and stress (Wirsching's format)");
    call.note("The damage is taken to be on a design S-N curve without partial factors, and to grow evenly with age.");
    const scatter = {
      slope: inputs.sn_slope,
      margin: inputs.sn_margin,
      lifeCov: inputs.sn_cov,
      minerCov: inputs.miner_cov,
      stressCov: inputs.stress_cov,
    };
    if (scatter.lifeCov === 0 && scatter.minerCov === 0 && scatter.stressCov === 0) {
      throw new InputError("sn_cov, miner_cov and stress_cov are all 0; at least one must be above 0.");
    }
    if (call.explaining) describeCutoff(inputs.damage, inputs.life, call);
    // docs/methods/fatigue-by-age.md, Eq. 1.
    const damage = (inputs.damage * inputs.years) / inputs.life;
    return {
      pf: () => (damage > 0 ? normalCdf(-fatigueBeta(damage, scatter)) : 0),
      beta: () => {
        if (damage > 0) return fatigueBeta(damage, scatter);
        throw new NoAnswerError(`${inputs.years === 0 ? "years" : "damage"} is 0, so pf is 0 and beta is infinite.`);
      },
    };
  },
});
