// What RETURN_SPEED, RETURN_PERIOD and TYPHOON_FACTOR share: the fit to annual maxima, its limits and its warnings.
import { choice, each, number, optional, type Series, tableOutput, type ValuesOf } from "../../cells";
import type { OutputRows } from "../../cells/output";
import { type AnnualExtremes, DISTRIBUTIONS, fitAnnualExtremes } from "../../core/climate/annual-extremes";
import { InputError, NoAnswerError, showNumber } from "../../core/errors";
import { FIT_METHODS, type FitMethod, gringortenExceedance } from "../../core/probability/gumbel-fit";
import { simulatedRecords } from "../../core/probability/gumbel-limits";
import { requireFittable, sorted } from "../../core/probability/sample";
import { seed } from "../common-fields";
import type { Call } from "../declare";
import { warnOfExtrapolation, warnOfShape, warnOfShortRecord } from "./extreme-warnings";
import { RETURN_PERIOD } from "./period-field";

const MAX_MAXIMA_FOR_LIMITS = 10_000;

export const annualReturnPeriod = each(
  number({ about: "The speed is exceeded in one year out of this many.", above: 1, ...RETURN_PERIOD }),
);

export const fitOptions = {
  distribution: choice(DISTRIBUTIONS, {
    about: "The distribution of the annual maxima.",
    default: "gumbel",
    aliases: { fréchet: "frechet" },
  }),
  method: optional(
    choice(FIT_METHODS, {
      about: "How to fit it: least squares on Gringorten's positions, maximum likelihood, moments or L-moments.",
      aliases: { "maximum likelihood": "mle", pwm: "l-moments", "probability weighted moments": "l-moments" },
      synonyms: ["fit", "fitting method"],
    }),
    "gringorten; mle for gev",
  ),
};

export const confidence = number({
  about: "The chance that the true value lies between the lower and upper limits.",
  min: 0.5,
  max: 0.999,
  default: 0.9,
  synonyms: ["confidence level"],
});

export const extremeOptions = { ...fitOptions, confidence, seed };

export const observedOutput = tableOutput("The maxima in order, at Gringorten's plotting positions.", {
  "return period": "years",
  speed: "speed",
});

type FitInputs = ValuesOf<typeof fitOptions> & { readonly maxima: Series };
type ExtremeInputs = FitInputs & ValuesOf<typeof extremeOptions> & { readonly return_period: number };

const DISTRIBUTION_NAMES = { gumbel: "Gumbel", gev: "GEV", frechet: "Fréchet" };
const METHOD_NAMES = {
  gringorten: "Gringorten's method",
  mle: "maximum likelihood",
  moments: "moments",
  "l-moments": "L-moments",
};

export interface MaximaFit {
  readonly description: string;
  fitted(): AnnualExtremes;
}

export interface ExtremeEstimate extends MaximaFit {
  speed(): number;
  limit(side: "lower" | "upper"): number;
}

/** Rough milliseconds, for `count` maxima. */
export function extremeCost(count: number, output: string): number {
  const hasLimits = output === "lower" || output === "upper" || output === "all";
  return hasLimits ? 30 + 1e-4 * count * simulatedRecords(count) : 0.05 + 0.002 * count;
}

export function observedMaxima(maxima: Float64Array): OutputRows {
  return Array.from(sorted(maxima), (speed, i) => [1 / gringortenExceedance(i + 1, maxima.length), speed]);
}

function requireAboveZero(speed: number, what: string, returnPeriod: number): number {
  if (speed > 0) return speed;
  throw new NoAnswerError(
    `The ${what} for a return_period of ${showNumber(returnPeriod, 10)} years is below 0. The maxima scatter too widely for so short a period.`,
  );
}

/** Only maximum likelihood keeps every value inside the distribution. */
function warnOfUpperEnd(fit: AnnualExtremes, largest: number, call: Call): void {
  if (fit.variate(largest) < Infinity) return;
  call.warn(
    `The fitted GEV ends at ${showNumber(fit.location - fit.scale / fit.shape, 4)} m/s, below the largest of the maxima, so its speeds are too low. Use "method", "mle", or a Gumbel fit.`,
  );
}

export function fitMaxima(inputs: FitInputs, call: Call): MaximaFit {
  const methodOf = (): FitMethod => inputs.method ?? (inputs.distribution === "gev" ? "mle" : "gringorten");
  // The inputs are read inside `once`, which shares the fit only between cases where they are equal.
  const fitted = (): AnnualExtremes =>
    call.once("extremes", () => {
      requireFittable(inputs.maxima.values, "maxima");
      const ordered = sorted(inputs.maxima.values);
      const fit = fitAnnualExtremes(ordered, inputs.distribution, methodOf());
      warnOfShortRecord(ordered.length, call);
      if (inputs.distribution === "gev") {
        warnOfShape(fit.shape, "GEV", call);
        warnOfUpperEnd(fit, ordered[ordered.length - 1], call);
      }
      return fit;
    });
  const description = `${DISTRIBUTION_NAMES[inputs.distribution]} distribution fitted to ${inputs.maxima.values.length} maxima by ${METHOD_NAMES[methodOf()]}`;
  return { description, fitted };
}

export function estimateExtreme(inputs: ExtremeInputs, call: Call): ExtremeEstimate {
  const { values: maxima } = inputs.maxima;
  const { return_period: returnPeriod } = inputs;
  const { description, fitted } = fitMaxima(inputs, call);
  const speed = (): number => {
    const fit = fitted();
    warnOfExtrapolation(maxima.length, returnPeriod, call);
    return requireAboveZero(fit.speed(returnPeriod), "fitted speed", returnPeriod);
  };
  const limit = (side: "lower" | "upper"): number => {
    if (maxima.length > MAX_MAXIMA_FOR_LIMITS) {
      throw new InputError(
        `maxima has ${maxima.length} values; confidence limits take at most ${MAX_MAXIMA_FOR_LIMITS}.`,
      );
    }
    const sign = side === "lower" ? -1 : 1;
    const services = { seed: () => inputs.seed, cached: call.cached.bind(call) };
    const bound = fitted().bound(returnPeriod, (1 + sign * inputs.confidence) / 2, services);
    if (sign * (bound - speed()) >= 0) return requireAboveZero(bound, `${side} limit`, returnPeriod);
    call.warn(`The ${side} limit has been widened to the fitted speed, which lay outside the confidence interval.`);
    return speed();
  };
  return { description, fitted, speed, limit };
}
