import { each, number, type Series, valueOutput } from "../../cells";
import { NoAnswerError, showNumber } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { type Call, declareFunction } from "../declare";
import { extremeCost, fitMaxima, fitOptions, observedMaxima, observedOutput } from "./extreme-fit";
import { warnOfExtrapolation } from "./extreme-warnings";
import { annualSpeedMaxima } from "./maxima-series";

/** A speed this many times the largest of the maxima is probably in their unit, and not in m/s. */
const FAR_ABOVE = 1.5;

function warnOfSpeed(speed: number, { values, unitFactor = 1 }: Series, call: Call): void {
  if (values.every((maximum) => maximum > speed)) {
    call.warn(
      `speed is ${showNumber(speed)} m/s, below all of the maxima. Annual maxima give no return period under a year, however often a speed is exceeded.`,
    );
  } else if (unitFactor !== 1 && values.every((maximum) => FAR_ABOVE * maximum < speed)) {
    call.warn(
      `speed is ${showNumber(speed)} m/s, far above the maxima. If it is in their unit, type the unit with it.`,
    );
  }
}

export const returnPeriodFunction = declareFunction({
  name: "RETURN_PERIOD",
  family: "Wind climate",
  summary: "Return period of a given wind speed from annual maxima, in years: the inverse of RETURN_SPEED.",
  methodPage: "wind-climate",
  arguments: {
    maxima: annualSpeedMaxima,
    speed: each(
      number({
        about: "The speed whose return period is wanted. A bare number is in m/s, whatever the unit of maxima.",
        quantity: "speed",
        above: 0,
        synonyms: ["wind speed", "design speed", "velocity"],
      }),
    ),
  },
  options: fitOptions,
  outputs: {
    years: valueOutput("The speed is exceeded in one year out of this many.", "years"),
    probability: valueOutput("The chance that the speed is exceeded in one year."),
    observed: observedOutput,
  },
  example: {
    arguments: [[24.1, 27.5, 22.8, 30.2, 25.6, 23.9, 28.4, 26.3, 33, 25], 35],
    expected: { value: 40.02645401, relativeTolerance: 1e-9, source: "SciPy's gumbel_r, fitted by NumPy's polyfit" },
  },
  cost: ({ maxima }) => extremeCost(maxima.values.length, "speed"),
  compute(inputs, call) {
    const { maxima, speed } = inputs;
    const { description, fitted } = fitMaxima(inputs, call);
    call.method(description);
    // docs/methods/wind-climate.md, equation 11.
    const probability = lazy(() => {
      const chance = -Math.expm1(-Math.exp(-fitted().variate(speed)));
      if (chance > 0) warnOfExtrapolation(maxima.values.length, 1 / chance, call);
      warnOfSpeed(speed, maxima, call);
      return chance;
    });
    const years = (): number => {
      if (Number.isFinite(1 / probability())) return 1 / probability();
      const { location, scale, shape } = fitted();
      const reason =
        shape < 0
          ? `the fitted GEV ends at ${showNumber(location - scale / shape, 4)} m/s. Compare "distribution", "gumbel"`
          : "its chance in a year is too small to compute. Check its unit";
      throw new NoAnswerError(`speed is ${showNumber(speed)} m/s, which has no return period: ${reason}.`);
    };
    return { years, probability, observed: () => observedMaxima(maxima.values) };
  },
});
