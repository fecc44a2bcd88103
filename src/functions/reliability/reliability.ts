import { choice, number, optional, tableOutput, text, type ValuesOf, valueOutput } from "../../cells";
import type { OutputRows } from "../../cells/output";
import { InputError } from "../../core/errors";
import { lazy } from "../../core/lazy";
import type { Estimate } from "../../core/reliability/estimate";
import type { Expression } from "../../core/reliability/expression/expression";
import { MAX_LIMIT_STATE_LENGTH, parseLimitState } from "../../core/reliability/expression/parse";
import { resultName } from "../../core/reliability/expression/tokens";
import { type Design, designValues, findDesign, form } from "../../core/reliability/form";
import { mvfosm } from "../../core/reliability/mvfosm";
import { limitStateOf, type Problem } from "../../core/reliability/problem";
import { simulate } from "../../core/reliability/simulate";
import { sorm } from "../../core/reliability/sorm";
import { seed } from "../common-fields";
import { declareFunction } from "../declare";
import { correlationField, fullCorrelation } from "./correlation";
import { estimateOutputs, joinMonteCarlo, monteCarloSplit, requireAffordable, samplesField } from "./shared";
import { checkUnits } from "./variable-units";
import { describeVariables, readVariables, type SheetVariable } from "./variables";
import { variablesField } from "./variables-table";

const required = {
  limit_state: text({
    about: 'A formula in the variables, as text, that is below 0 at failure: "R - D - c*V^2".',
    synonyms: ["limit state function", "performance function", "margin"],
    maxLength: MAX_LIMIT_STATE_LENGTH,
  }),
  variables: variablesField,
};

const options = {
  method: choice(["auto", "mvfosm", "form", "sorm", "monte carlo", "importance", "subset"], {
    about: "How pf is found. auto picks a simulation that suits the problem.",
    default: "auto",
    aliases: { "importance sampling": "importance", "subset simulation": "subset" },
  }),
  samples: optional(
    samplesField("Samples to draw, in place of target_cov; for subset, in each level."),
    "as target_cov needs",
  ),
  target_cov: number({
    about: "The coefficient of variation of pf at which to stop.",
    min: 1e-4,
    max: 0.5,
    default: 0.02,
    usual: { min: 0.001 },
  }),
  correlation: optional(correlationField),
  seed,
};

type Inputs = ValuesOf<typeof required & typeof options>;

/** A subset run has about this many levels, and an importance sample costs about this many plain ones. */
const PASSES = 10;

/** In "R = S" the name on the left is a variable, so the text is an equation and not a margin with a name. */
function refuseEquation(limitState: string, { inputs }: Expression, variables: readonly SheetVariable[]): void {
  const name = resultName(limitState)?.toLowerCase();
  const isNamed = (other: string): boolean => other.toLowerCase() === name;
  const variable = variables.find((other) => isNamed(other.name));
  if (!variable || [...inputs.keys()].some(isNamed)) return;
  throw new InputError(
    `limit_state is a comparison of ${variable.name}, which is never below 0. Write the margin: "R - S" fails where R < S.`,
  );
}

function problemOf(inputs: Inputs): Problem & { readonly variables: readonly SheetVariable[] } {
  const expression = parseLimitState(inputs.limit_state);
  const variables = readVariables(inputs.variables, expression);
  refuseEquation(inputs.limit_state, expression, variables);
  const { correlation } = inputs;
  return { expression, variables, correlation: correlation && fullCorrelation(correlation, variables) };
}

/** FORM is usually far quicker than this, but any limit state can call for its wide search. */
function cost(inputs: Inputs): number {
  if (["form", "sorm", "mvfosm"].includes(inputs.method)) return 30;
  return inputs.samples === undefined ? 300 : 2 + 1e-5 * inputs.samples * inputs.variables.rows.length;
}

/** In each variable's own unit. One that the limit state does not depend on stands at its median. */
function designTable(variables: readonly SheetVariable[], design: Design): OutputRows {
  const values = designValues(design);
  const byName = new Map(design.oriented.space.variables.map(({ name }, i) => [name, values[i]]));
  return variables.map(({ name, marginal, unit, label }) => {
    const { value, alpha } = byName.get(name) ?? { value: marginal.at(0), alpha: 0 };
    return [name, value / (unit?.size ?? 1), unit?.text ?? label ?? "", alpha, alpha * alpha];
  });
}

export const reliabilityFunction = declareFunction({
  name: "RELIABILITY",
  family: "Reliability",
  summary: "Probability that a limit state of random variables falls below 0.",
  methodPage: "reliability",
  arguments: required,
  options,
  outputs: {
    pf: valueOutput("The probability of failure."),
    beta: valueOutput("The reliability index, −Φ⁻¹(pf)."),
    cov: valueOutput("The coefficient of variation of pf: the sampling error of a simulation."),
    "design point": tableOutput(
      "FORM's most likely point of failure, whatever the method. alpha is positive for a resistance; importance is its square.",
      { name: "number", value: "number", unit: "number", alpha: "number", importance: "number" },
    ),
  },
  example: {
    arguments: [
      "R - S",
      [
        ["name", "distribution", "mean", "sd"],
        ["R", "normal", 100, 8],
        ["S", "normal", 70, 6],
      ],
    ],
    expected: {
      value: 1.3498980316300946e-3,
      // Three times the default target_cov.
      relativeTolerance: 0.06,
      source: "Closed form for normal variables: Φ(−30/√(8² + 6²))",
    },
  },
  cost,
  split(inputs) {
    if (inputs.method !== "monte carlo" || inputs.samples === undefined) return undefined;
    return monteCarloSplit(() => limitStateOf(problemOf(inputs)).state, inputs.samples, inputs.seed);
  },
  compute(inputs, call) {
    const problem = problemOf(inputs);
    const { state, unused } = limitStateOf(problem);
    checkUnits(problem.expression, problem.variables, call);
    describeVariables(problem.variables, call);
    if (unused.length > 0) {
      const names = unused.slice(0, 5).map(({ name }) => name);
      call.warn(`limit_state does not use ${names.join(", ")}${unused.length > 5 ? " and others" : ""}.`);
    }
    const design = lazy(() => findDesign(state));

    const estimate = (): Estimate => {
      const { method } = inputs;
      if (method === "mvfosm") return mvfosm(state);
      if (method === "form" || method === "sorm") return (method === "form" ? form : sorm)(design());
      const { samples } = inputs;
      if (samples === undefined) return simulate(state, method, { targetCov: inputs.target_cov }, inputs.seed);
      if (method === "monte carlo") return joinMonteCarlo(call, samples);
      requireAffordable(state, samples, PASSES);
      return simulate(state, method, { samples }, inputs.seed);
    };
    return { ...estimateOutputs(call, estimate), "design point": () => designTable(problem.variables, design()) };
  },
});
