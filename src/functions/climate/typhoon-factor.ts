import { type Series, valueOutput } from "../../cells";
import { NoAnswerError, showNumber } from "../../core/errors";
import { lazy } from "../../core/lazy";
import { type Call, declareFunction } from "../declare";
import {
  annualReturnPeriod,
  type ExtremeEstimate,
  estimateExtreme,
  extremeCost,
  extremeOptions,
  observedMaxima,
  observedOutput,
} from "./extreme-fit";
import { maximaSeries } from "./maxima-series";
import { estimateParent, parentMethod, parentOptions } from "./parent-speed";
import { weibullScale, weibullShape } from "./sectors-table";

/** The classes of Matsumoto et al. (1989), section 2.3. */
const CLASSES = [1, 1.2, 1.4, 1.6, 1.8];
const [LOWEST, HIGHEST] = [CLASSES[0], CLASSES[CLASSES.length - 1]];

/** A tie goes to the higher class. */
function nearestClass(factor: number): number {
  return CLASSES.find((value) => factor < value + 0.1 - 1e-12) ?? HIGHEST;
}

export function warnOfTyphoonFactor(factor: number, call: Call): void {
  if (factor >= LOWEST && factor <= HIGHEST) return;
  call.warn(
    `The typhoon factor of ${showNumber(factor, 4)} is outside ${LOWEST} to ${HIGHEST}, the range found in Japan. Fit c and k with "method", "tail", and check that all speeds share one height and averaging time.`,
  );
}

function isKnownSpeed({ byRow, values }: Series): boolean {
  return byRow.length === 1 && values.length === 1;
}

function knownSpeed(speed: number): Omit<ExtremeEstimate, "fitted"> {
  return {
    description: "The known speed",
    speed: () => speed,
    limit: () => {
      throw new NoAnswerError("maxima is one known speed, which has no confidence limits.");
    },
  };
}

export const typhoonFactorFunction = declareFunction({
  name: "TYPHOON_FACTOR",
  family: "Wind climate",
  summary: "How far typhoons raise a return speed above what the everyday wind would give.",
  methodPage: "wind-climate",
  arguments: {
    maxima: maximaSeries(
      "Annual maxima, as a series or the table of ANNUAL_MAXIMA; or one number, the known speed for the return period.",
      "speed",
    ),
    c: weibullScale,
    k: weibullShape,
    return_period: annualReturnPeriod,
  },
  options: { ...extremeOptions, ...parentOptions, parent_method: parentMethod },
  outputs: {
    factor: valueOutput("The extreme speed over the parent speed."),
    class: valueOutput("The nearest of 1.0, 1.2, 1.4, 1.6 and 1.8."),
    "extreme speed": valueOutput("The return speed from the maxima, as RETURN_SPEED gives it.", "speed"),
    "parent speed": valueOutput("The return speed from c and k, as PARENT_SPEED gives it.", "speed"),
    lower: valueOutput("The factor's lower confidence limit, taking the parent speed as exact."),
    upper: valueOutput("The factor's upper confidence limit, taking the parent speed as exact."),
    observed: observedOutput,
  },
  example: {
    arguments: [[24.1, 27.5, 22.8, 30.2, 25.6, 23.9, 28.4, 26.3, 33, 25], 8, 2, 50],
    expected: {
      value: 1.2346212428,
      relativeTolerance: 1e-9,
      source: "Matsumoto et al. (1989), Eq. 7, evaluated with SciPy",
    },
  },
  cost: ({ maxima }, output) => (isKnownSpeed(maxima) ? 0.05 : extremeCost(maxima.values.length, output)),
  compute(inputs, call) {
    const { values } = inputs.maxima;
    const known = isKnownSpeed(inputs.maxima);
    const extreme = known ? knownSpeed(values[0]) : estimateExtreme(inputs, call);
    const parent = estimateParent(inputs, inputs.parent_method, call);
    call.method(`${extreme.description}, over ${parent.description} (Matsumoto et al. 1989, Eq. 7)`);
    const factor = lazy(() => {
      // docs/methods/wind-climate.md, equation 21.
      const ratio = extreme.speed() / parent.speed();
      warnOfTyphoonFactor(ratio, call);
      return ratio;
    });
    return {
      factor,
      class: () => nearestClass(factor()),
      "extreme speed": extreme.speed,
      "parent speed": parent.speed,
      lower: () => extreme.limit("lower") / parent.speed(),
      upper: () => extreme.limit("upper") / parent.speed(),
      observed: () => (known ? [[inputs.return_period, values[0]]] : observedMaxima(values)),
    };
  },
});
