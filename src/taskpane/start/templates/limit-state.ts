import { reliabilityFunction } from "../../../functions/reliability/reliability";
import { entryRows } from "../declared-inputs";
import { callOf, PROBABILITY } from "../notation";
import type { Template } from "./template";

const VARIABLES = [
  ["name", "distribution", "mean", "cov"],
  ["R", "lognormal", 5200, 0.1],
  ["D", "normal", 1500, 0.07],
  ["c", "lognormal", 1.1, 0.15],
  ["V", "gumbel", 26, 0.12],
];
const EMPTY_ROWS = 4;

export const limitStateTemplate: Template = {
  name: "Limit state",
  title: "A limit state of your own",
  summary: "Failure probability, β and importance factors for any formula of random variables.",
  introduction:
    "The example is made up: a resistance R against a dead load D and a wind load c·V², in kN, with V in m/s.",
  layOut(sheet) {
    const stack = sheet.stack(30, 16, 14, 14, 14, 14, 14, 14);
    const limitState = stack.heading("Limit state").wideInput("it fails where this is below 0", "R - D - c*V^2");
    stack.note("It may use + - * / ^, comparisons, IF, MIN, MAX, ABS, SQRT, EXP, LN, LOG10, SIN, COS, TAN and PI.");
    stack
      .heading("Variables")
      .note(
        "Add variables in the empty rows. Units are not converted, so keep them consistent. Distributions: normal, lognormal, gumbel, weibull, frechet, gamma, exponential, uniform, constant.",
      );
    const variables = stack.table(VARIABLES, { emptyRows: EMPTY_ROWS });
    const options = stack.heading("Options").block(
      entryRows(reliabilityFunction, [
        ["method", "auto"],
        ["target_cov", 0.02],
      ]),
    );

    const call = (output: "pf" | "beta" | "cov" | "design point"): string =>
      callOf(reliabilityFunction, [limitState, variables.range, options], { output });
    stack.heading("Results").result("probability of failure", PROBABILITY, call("pf"));
    stack.result("reliability index β", "0.00", call("beta"));
    stack.result("c.o.v. of that probability", "0.000", call("cov"));
    const count = VARIABLES.length - 1;
    const formats = ["General", "0.00", "General", "0.000", "0.000"];
    stack.heading("Design point").spill(call("design point"), count, formats, count + EMPTY_ROWS);
  },
};
