import { valueOutput } from "../../cells";
import { declareFunction } from "../declare";
import {
  annualReturnPeriod,
  estimateExtreme,
  extremeCost,
  extremeOptions,
  observedMaxima,
  observedOutput,
} from "./extreme-fit";
import { annualSpeedMaxima } from "./maxima-series";

export const returnSpeedFunction = declareFunction({
  name: "RETURN_SPEED",
  family: "Wind climate",
  summary: "Wind speed of a given return period from annual maxima, with confidence limits, in m/s.",
  methodPage: "wind-climate",
  arguments: {
    maxima: annualSpeedMaxima,
    return_period: annualReturnPeriod,
  },
  options: extremeOptions,
  outputs: {
    speed: valueOutput("The speed that a year's maximum exceeds with probability 1/return_period.", "speed"),
    lower: valueOutput("Its lower confidence limit.", "speed"),
    upper: valueOutput("Its upper confidence limit.", "speed"),
    location: valueOutput("The fitted location; 0 for a Fréchet.", "speed"),
    scale: valueOutput("The fitted scale.", "speed"),
    shape: valueOutput("0 for a Gumbel; ξ for a GEV, positive for a heavy tail; the exponent 1/ξ for a Fréchet."),
    observed: observedOutput,
  },
  example: {
    arguments: [[24.1, 27.5, 22.8, 30.2, 25.6, 23.9, 28.4, 26.3, 33, 25], 50],
    expected: { value: 35.597015371, relativeTolerance: 1e-9, source: "NumPy's polyfit on Gringorten's positions" },
  },
  cost: ({ maxima }, output) => extremeCost(maxima.values.length, output),
  compute(inputs, call) {
    const maxima = inputs.maxima.values;
    const { description, fitted, speed, limit } = estimateExtreme(inputs, call);
    call.method(description);
    return {
      speed,
      lower: () => limit("lower"),
      upper: () => limit("upper"),
      location: () => fitted().location,
      scale: () => fitted().scale,
      shape: () => fitted().shape,
      observed: () => observedMaxima(maxima),
    };
  },
});
