import { each, number, optional, tableOutput, valueOutput } from "../../cells";
import type { OutputRows } from "../../cells/output";
import { toExcelDate } from "../../cells/time";
import { timingOf } from "../../core/climate/observed-time";
import { gringortenExceedance } from "../../core/probability/gumbel-fit";
import { declareFunction } from "../declare";
import { confidence } from "./extreme-fit";
import { warnOfExtrapolation } from "./extreme-warnings";
import { resultsByThreshold } from "./peaks-by-threshold";
import { fitPeaks, type ObservedStorms, observeStorms, type PeaksFit } from "./peaks-fit";
import { describeStorms, warnOfFit } from "./peaks-warnings";
import { RETURN_PERIOD } from "./period-field";
import { readRecord, recordCost, speedSeries, timeSeries } from "./record-fields";
import { refuseCodeInRecord } from "./suspect-values";

/** Rough milliseconds for one limit on a few hundred peaks, and for the table of thresholds. */
const EXTRA_COST: Readonly<Record<string, number>> = { lower: 5, upper: 5, all: 5, "by threshold": 300 };

function observedPeaks({ peaks, years }: ObservedStorms): OutputRows {
  return [...peaks]
    .sort((a, b) => a.speed - b.speed)
    .map(({ time, speed }, i) => [
      years / (peaks.length * gringortenExceedance(i + 1, peaks.length)),
      speed,
      toExcelDate(time),
    ]);
}

export const peaksSpeedFunction = declareFunction({
  name: "PEAKS_SPEED",
  family: "Wind climate",
  summary: "Wind speed of a given return period from the peaks of all storms above a threshold, in m/s.",
  methodPage: "wind-climate",
  arguments: {
    times: timeSeries,
    speeds: speedSeries,
    threshold: number({
      about: "A storm is a run of speeds above this.",
      quantity: "speed",
      above: 0,
      synonyms: ["threshold speed"],
    }),
    return_period: each(number({ about: "The mean time between storms above the speed.", above: 0, ...RETURN_PERIOD })),
  },
  options: {
    separation: number({
      about: "A storm ends when the speed stays at or below the threshold for longer than this.",
      quantity: "hours",
      min: 0,
      default: 48,
      synonyms: ["storm separation", "separation time"],
      usual: { max: 2000 },
    }),
    years: optional(
      number({
        about: "The time in which these storms were observed. Give it for a list of storms, or a record of one season.",
        quantity: "years",
        above: 0,
        synonyms: ["record length", "years observed"],
        usual: { max: 1000 },
      }),
      "the time observed",
    ),
    resolution: optional(
      number({
        about: 'The step to which the speeds are rounded, such as 1 or "1 kt"; 0 takes them as unrounded.',
        quantity: "speed",
        min: 0,
        max: 10,
        synonyms: ["rounding", "rounding step"],
        usual: { max: 3 },
      }),
      "found from the readings",
    ),
    confidence,
  },
  outputs: {
    speed: valueOutput("The speed that one storm in return_period exceeds.", "speed"),
    peaks: valueOutput("The number of storms."),
    scale: valueOutput("The scale of the generalised Pareto distribution.", "speed"),
    shape: valueOutput("Its shape, positive for a heavy tail."),
    rate: valueOutput("Storms a year.", "rate per year"),
    lower: valueOutput("The speed's lower confidence limit, by profile likelihood.", "speed"),
    upper: valueOutput("Its upper confidence limit.", "speed"),
    "years observed": valueOutput("The time over which the storms are counted.", "years"),
    "fitted threshold": valueOutput(
      "Where the distribution starts: for rounded speeds, midway between two of their values.",
      "speed",
    ),
    observed: tableOutput("The peaks in order, at Gringorten's plotting positions, each with its Excel date.", {
      "return period": "years",
      speed: "speed",
      time: "number",
    }),
    "by threshold": tableOutput("The result for a range of thresholds. Trust a speed that they agree on.", {
      threshold: "speed",
      peaks: "number",
      speed: "speed",
      lower: "speed",
      upper: "speed",
    }),
  },
  example: {
    arguments: [
      ["2019-01-08", "2019-11-02", "2020-02-09", "2020-12-27", "2021-03-11", "2022-02-18", "2023-07-05", "2024-01-21"],
      [20.4, 21.1, 24.6, 22.3, 20.9, 29.8, 23.2, 21.7],
      20,
      10,
    ],
    expected: {
      value: 28.093074,
      relativeTolerance: 1e-6,
      source: "SciPy's genpareto, fitted by Nelder and Mead's method",
    },
  },
  cost: (inputs, output) => recordCost(inputs) + (EXTRA_COST[output] ?? 0),
  compute(inputs, call) {
    // The inputs are read inside `once`, which shares a value only between cases where they are equal.
    const source = () =>
      call.once("record", () => {
        refuseCodeInRecord(inputs.speeds, call);
        const record = readRecord(inputs, call);
        return { record, timing: timingOf(record) };
      });
    const storms = (): ObservedStorms =>
      call.once("storms", () => {
        const found = observeStorms(source(), inputs.threshold, inputs);
        if (call.explaining) describeStorms(found, source().timing, inputs, call);
        return found;
      });
    const fitted = (): PeaksFit =>
      call.once("fit", () => {
        const fit = fitPeaks(storms(), inputs.threshold);
        warnOfFit(fit, storms(), call);
        return fit;
      });
    const { peaks, years, threshold, grid } = storms();
    const { return_period: returnPeriod } = inputs;
    call.method(
      `Generalised Pareto distribution fitted to storm peaks by maximum likelihood${grid ? " for grouped values" : ""}`,
    );
    warnOfExtrapolation(years, returnPeriod, call);
    return {
      speed: () => fitted().speed(returnPeriod),
      peaks: () => peaks.length,
      scale: () => fitted().scale,
      shape: () => fitted().shape,
      rate: () => peaks.length / years,
      lower: () => fitted().limit("lower", returnPeriod, inputs.confidence),
      upper: () => fitted().limit("upper", returnPeriod, inputs.confidence),
      "years observed": () => years,
      "fitted threshold": () => threshold,
      observed: () => observedPeaks(storms()),
      "by threshold": () => resultsByThreshold(source(), inputs),
    };
  },
});
