// What WEIBULL_FIT and WIND_SECTORS share: the choice between the plain fit and the fit to the tail.
import { choice, number, type Series, type ValuesOf } from "../../cells";
import { InputError, showNumber } from "../../core/errors";
import { canFit, MIN_FIT_SIZE, requireFittable } from "../../core/probability/sample";
import { cutTail, fitWeibull, fitWeibullTail, type Weibull } from "../../core/probability/weibull-fit";

/** With fewer speeds than this, the standard error of k is 14% or more. */
export const FEW_SPEEDS = 30;

export const weibullOptions = {
  method: choice(["mle", "tail"], {
    about: "Maximum likelihood on all speeds above 0, or on the high ones with the rest only counted.",
    default: "mle",
    aliases: { "maximum likelihood": "mle" },
    synonyms: ["fit", "fitting method"],
  }),
  tail_from: number({
    about: "The share of speeds below the tail.",
    above: 0,
    below: 1,
    default: 0.9,
    usual: { min: 0.3 },
  }),
};

export type WeibullInputs = ValuesOf<typeof weibullOptions>;

export interface CountedFit extends Weibull {
  /** How many speeds the fit took at their values. */
  readonly used: number;
}

export function weibullCost(inputs: WeibullInputs & { readonly speeds: Series }): number {
  return 0.05 + (inputs.method === "tail" ? 2e-4 : 8e-5) * inputs.speeds.byRow.length;
}

export function describeWeibullMethod(inputs: WeibullInputs): string {
  return inputs.method === "mle"
    ? "Weibull distribution by maximum likelihood"
    : `Weibull distribution by maximum likelihood, censored below the ${showNumber(inputs.tail_from)} quantile`;
}

export function withoutCalms(speeds: Float64Array): Float64Array {
  if (!speeds.includes(0)) return speeds;
  const moving = new Float64Array(speeds.length);
  let count = 0;
  for (let i = 0; i < speeds.length; i++) if (speeds[i] > 0) moving[count++] = speeds[i];
  return moving.subarray(0, count);
}

/** Undefined if the speeds, all above 0, are too few or too alike for the method. */
export function tryWeibullFit(speeds: Float64Array, inputs: WeibullInputs): CountedFit | undefined {
  if (!canFit(speeds)) return undefined;
  if (inputs.method === "mle") return { ...fitWeibull(speeds), used: speeds.length };
  const tail = cutTail(speeds, inputs.tail_from);
  return canFit(tail.above) ? { ...fitWeibullTail(tail), used: tail.above.length } : undefined;
}

export function requireWeibullFit(speeds: Float64Array, inputs: WeibullInputs): CountedFit {
  requireFittable(speeds, "speeds", " above 0");
  const fit = tryWeibullFit(speeds, inputs);
  if (fit) return fit;
  throw new InputError(
    `tail_from is ${showNumber(inputs.tail_from)}, which leaves ${cutTail(speeds, inputs.tail_from).above.length} of the ${speeds.length} speeds in the tail; a fit needs at least ${MIN_FIT_SIZE} that are not all equal. Lower it, or use "mle".`,
  );
}
