import { InputError, showNumber } from "../errors";
import { cholesky } from "../numerics/symmetric";
import type { Variable } from "../probability/marginal";
import type { Expression } from "./expression/expression";
import { LimitState } from "./limit-state";
import { NormalSpace } from "./normal-space";

export interface Problem {
  readonly expression: Expression;
  /** Constants included. */
  readonly variables: readonly Variable[];
  /** The Pearson matrix of all the variables, row by row. */
  readonly correlation?: Float64Array;
}

/** The variable that a name means: the one spelt so, or else the only one that differs from it by case alone. */
export function variableFinder<Named extends { readonly name: string }>(
  variables: readonly Named[],
  place: string,
): (name: string) => Named {
  const exact = new Map(variables.map((variable) => [variable.name, variable]));
  return (name) => {
    const known = exact.get(name);
    if (known) return known;
    const alike = variables.filter((variable) => variable.name.toLowerCase() === name.toLowerCase());
    if (alike.length === 1) return alike[0];
    const names = (alike.length > 0 ? alike : variables).map((variable) => variable.name);
    const listed = `${names.slice(0, 8).join(", ")}${names.length > 8 ? ", …" : ""}`.slice(0, 120);
    const why = alike.length > 0 ? "could be any of" : "is not among the variables:";
    throw new InputError(`${place} names "${name.slice(0, 40)}", which ${why} ${listed}.`);
  };
}

/** The expression with constants as numbers, and one input for each random variable however it is spelt. */
function bind({ expression, variables }: Problem): { bound: Expression; used: Set<Variable> } {
  const find = variableFinder(variables, "limit_state");
  const inputs = new Map<string, number>();
  const numbers = [...expression.numbers];
  const sameVariable = new Map<number, number>();
  const used = new Set<Variable>();
  for (const [spelling, slot] of expression.inputs) {
    const variable = find(spelling);
    const first = inputs.get(variable.name);
    used.add(variable);
    if (variable.marginal.sd === 0) numbers[slot] = variable.marginal.mean;
    else if (first === undefined) inputs.set(variable.name, slot);
    else sameVariable.set(slot, first);
  }
  const slotOf = (slot: number): number => sameVariable.get(slot) ?? slot;
  const steps =
    sameVariable.size === 0
      ? expression.steps
      : expression.steps.map((s) => ({ ...s, a: slotOf(s.a), b: slotOf(s.b) }));
  return { bound: { ...expression, inputs, numbers, steps }, used };
}

/** The rows of the variables that are correlated with another. */
function correlatedRows(variables: readonly Variable[], correlation: Float64Array): Set<number> {
  const size = variables.length;
  const rows = new Set<number>();
  for (const [i, { name, marginal }] of variables.entries()) {
    const j = correlation.subarray(i * size, (i + 1) * size).findIndex((entry, column) => column !== i && entry !== 0);
    if (j < 0) continue;
    if (marginal.sd === 0) {
      const pair = `${name} and ${variables[j].name} is ${showNumber(correlation[i * size + j])}`;
      throw new InputError(`The correlation of ${pair}; it must be 0, since ${name} is a constant.`);
    }
    rows.add(i);
  }
  if (cholesky(correlation, size)) return rows;
  throw new InputError("correlation is not positive definite: no variables can have all these correlations at once.");
}

/** The limit state over the random variables that matter to it, and the variables that it does not name. */
export function limitStateOf(problem: Problem): { state: LimitState; unused: Variable[] } {
  const { variables, correlation } = problem;
  const { bound, used } = bind(problem);
  if (bound.inputs.size === 0) throw new InputError("limit_state names no random variable; it needs at least one.");
  const correlated = correlation ? correlatedRows(variables, correlation) : new Set<number>();
  const rows = [...variables.keys()].filter((i) => correlated.has(i) || bound.inputs.has(variables[i].name));
  const pearson =
    correlation && correlated.size > 0
      ? Float64Array.from(rows.flatMap((i) => rows.map((j) => correlation[i * variables.length + j])))
      : undefined;
  const space = new NormalSpace(
    rows.map((i) => variables[i]),
    pearson,
  );
  return { state: new LimitState(bound, space), unused: variables.filter((variable) => !used.has(variable)) };
}
