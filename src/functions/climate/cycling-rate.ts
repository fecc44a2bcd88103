import { valueOutput } from "../../cells";
import { yearlyRise } from "../../core/climate/record-statistics";
import { commonestStep } from "../../core/climate/steps";
import { withoutGaps } from "../../core/climate/timed-record";
import { SECONDS_PER_YEAR } from "../../core/constants";
import { requireFittable, standardDeviation } from "../../core/probability/sample";
import { declareFunction } from "../declare";
import { crossingOptions } from "./parent-speed";
import { readRecord, recordCost, showInterval, speedSeries, timeSeries } from "./record-fields";
import { warnOfImpossibleSpeeds } from "./suspect-values";

const MOST_STEPS = 0.9;

export const cyclingRateFunction = declareFunction({
  name: "CYCLING_RATE",
  family: "Wind climate",
  summary: "How often a record's speed rises and falls, in cycles a year, for PARENT_SPEED and DESIGN_WIND.",
  methodPage: "wind-climate",
  arguments: { times: timeSeries, speeds: speedSeries },
  options: { rate_ratio: crossingOptions.rate_ratio },
  outputs: { rate: valueOutput("Cycles a year.", "rate per year") },
  example: {
    arguments: [
      ["2024-03-01 00:00", "2024-03-01 01:00", "2024-03-01 02:00", "2024-03-01 03:00", "2024-03-01 04:00"],
      [4, 4, 5, 6, 6],
    ],
    expected: {
      value: (2 * 8760) / 4 / (2 * Math.PI * 0.36),
      relativeTolerance: 1e-12,
      source: "By hand: the speed rises 2 m/s in 4 hours, and its deviation is 1 m/s",
    },
  },
  cost: recordCost,
  compute(inputs, call) {
    const record = withoutGaps(readRecord(inputs, call));
    warnOfImpossibleSpeeds(inputs.speeds, call);
    requireFittable(record.speeds, "speeds");
    const interval = commonestStep(record.times);
    const { rise, pairs } = yearlyRise(record, interval);
    const steps = record.times.length - 1;
    call.method(`The rises between ${pairs} pairs of readings ${showInterval(interval)} apart`);
    call.note("The rate depends on the sampling interval. Use it with the c and k of the same record.");
    if (pairs < MOST_STEPS * steps) {
      call.warn(`${steps - pairs} of the ${steps} steps are gaps or have another sampling interval, and are left out.`);
    }
    if (pairs * interval < SECONDS_PER_YEAR / 2)
      call.warn("The record is short: under half a year, so it misses seasons.");
    return { rate: () => rise / (2 * Math.PI * inputs.rate_ratio * standardDeviation(record.speeds)) };
  },
});
