import { rowOutput, tableOutput, valueOutput } from "../../cells";
import type { OutputRows } from "../../cells/output";
import { lazy } from "../../core/lazy";
import { sorted } from "../../core/probability/sample";
import type { Weibull } from "../../core/probability/weibull-fit";
import { declareFunction } from "../declare";
import { speedSeries } from "./record-fields";
import { warnOfImpossibleSpeeds } from "./suspect-values";
import {
  describeWeibullMethod,
  FEW_SPEEDS,
  requireWeibullFit,
  weibullCost,
  weibullOptions,
  withoutCalms,
} from "./weibull-method";

const MOST_PAPER_POINTS = 200;

/** The share of speeds above each gap between neighbouring values, thinned to even steps of speed. */
function paperPoints(speeds: Float64Array, { c, k }: Weibull): OutputRows {
  const ordered = sorted(speeds);
  const count = ordered.length;
  const spacing = (ordered[count - 1] - ordered[0]) / MOST_PAPER_POINTS;
  const rows: number[][] = [];
  let previous = -Infinity;
  for (let i = 1; i < count; i++) {
    const speed = (ordered[i - 1] + ordered[i]) / 2;
    if (ordered[i] === ordered[i - 1] || speed - previous < spacing) continue;
    rows.push([speed, (count - i) / count, Math.exp(-((speed / c) ** k))]);
    previous = speed;
  }
  return rows;
}

export const weibullFitFunction = declareFunction({
  name: "WEIBULL_FIT",
  family: "Wind climate",
  summary: "Weibull scale c, in m/s, and shape k of a record of wind speeds.",
  methodPage: "wind-climate",
  arguments: { speeds: speedSeries },
  options: weibullOptions,
  outputs: {
    parameters: rowOutput("c and k, side by side.", { c: "speed", k: "number" }),
    c: valueOutput("The scale.", "speed"),
    k: valueOutput("The shape."),
    "calm share": valueOutput("The share of speeds that are 0, and so are not fitted."),
    paper: tableOutput("For Weibull paper: the share of the speeds above 0 that exceed each speed.", {
      speed: "speed",
      observed: "number",
      fitted: "number",
    }),
  },
  example: {
    arguments: [[3.2, 0, 5.1, 7.4, 4.4, 9.8, 6.1, 2.3, 5.7, 11.6]],
    expected: {
      value: 6.9988940491,
      relativeTolerance: 1e-9,
      source: "The root of the likelihood equation, by SciPy's brentq",
    },
  },
  cost: weibullCost,
  compute(inputs, call) {
    const { values } = inputs.speeds;
    const moving = withoutCalms(values);
    call.method(describeWeibullMethod(inputs));
    warnOfImpossibleSpeeds(inputs.speeds, call);
    const fitted = lazy(() => {
      const result = requireWeibullFit(moving, inputs);
      if (result.used < FEW_SPEEDS) call.warn(`The record is short: the fit rests on ${result.used} speeds.`);
      return result;
    });
    return {
      parameters: () => [[fitted().c, fitted().k]],
      c: () => fitted().c,
      k: () => fitted().k,
      "calm share": () => (values.length - moving.length) / values.length,
      paper: () => paperPoints(moving, fitted()),
    };
  },
});
