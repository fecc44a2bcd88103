import { number, tableOutput } from "../../cells";
import type { OutputRows } from "../../cells/output";
import { type RecordYear, recordYears } from "../../core/climate/record-statistics";
import { isRegular, type Stretch, samplingStretches } from "../../core/climate/sampling";
import type { TimedRecord } from "../../core/climate/timed-record";
import { NoAnswerError, showNumber } from "../../core/errors";
import { type Call, declareFunction } from "../declare";
import { warnOfCoarseReadings } from "./coarse-readings";
import { listBriefly } from "./list-briefly";
import { readRecord, recordCost, showInterval, speedSeries, timeSeries } from "./record-fields";
import { refuseCodeInRecord, warnOfOutliers } from "./suspect-values";

const COLUMNS = { year: "number", maximum: "speed", coverage: "number" } as const;

function toRows(years: readonly RecordYear[]): OutputRows {
  return years.map(({ year, maximum, coverage }) => [year, maximum, coverage]);
}

function showStretch({ interval, perDay }: Stretch): string {
  return perDay ? `${perDay} fixed hours a day` : showInterval(interval);
}

function describeSampling(record: TimedRecord, stretches: readonly Stretch[], call: Call): void {
  const intervals = [...new Set(stretches.map(showStretch))];
  if (!isRegular(record, stretches)) {
    call.warn(
      `The step between readings is irregular, so the coverage is a guess. It assumes a reading every ${listBriefly(intervals)}. Check that each year is well observed.`,
    );
  } else if (intervals.length > 1) {
    call.warn(
      `The sampling interval changes (${listBriefly(intervals)}). Coverage follows it, but maxima from different intervals may not be comparable.`,
    );
  } else call.note(`A reading is expected ${stretches[0].perDay ? "at" : "every"} ${intervals[0]}.`);
}

function warnOfEmptyYears(years: readonly RecordYear[], call: Call): void {
  const empty = years.slice(1).flatMap(({ year }, at) => {
    const from = years[at].year + 1;
    return from === year ? [] : from === year - 1 ? `${from}` : `${from} to ${year - 1}`;
  });
  if (empty.length > 0) call.warn(`These years have no reading, and so no row: ${listBriefly(empty)}.`);
}

function keepCovered(years: readonly RecordYear[], least: number, call: Call): RecordYear[] {
  const isKept = ({ coverage }: RecordYear): boolean => coverage >= least - 1e-9;
  const show = ({ year, coverage }: RecordYear): string => `${year} (${showNumber(coverage, 3)})`;
  const dropped = years.filter((year) => !isKept(year));
  if (dropped.length === years.length) {
    const best = years.reduce((a, b) => (b.coverage > a.coverage ? b : a));
    throw new NoAnswerError(
      `No year reaches the min_coverage of ${showNumber(least)}. The best covered is ${show(best)}.`,
    );
  }
  if (dropped.length > 0) call.warn(`These years are left out for low coverage: ${listBriefly(dropped.map(show))}.`);
  const kept = years.filter(isKept);
  if (call.explaining)
    warnOfOutliers(
      Float64Array.from(kept, ({ maximum }) => maximum),
      "annual maxima",
      call,
    );
  return kept;
}

export const annualMaximaFunction = declareFunction({
  name: "ANNUAL_MAXIMA",
  family: "Wind climate",
  summary: "The largest speed of each well-covered year of a wind record, in m/s.",
  methodPage: "wind-climate",
  arguments: { times: timeSeries, speeds: speedSeries },
  options: {
    min_coverage: number({
      about: "A year is left out if it has less than this share of its expected readings.",
      min: 0,
      max: 1,
      default: 0.8,
      synonyms: ["minimum coverage", "completeness", "availability"],
    }),
    year_start: number({
      about:
        "The month in which each year starts, such as 7 to keep a northern winter whole. A year is named for its start.",
      integer: true,
      min: 1,
      max: 12,
      default: 1,
      synonyms: ["start month", "first month"],
    }),
  },
  outputs: {
    table: tableOutput("A row for each year that is kept, ready for RETURN_SPEED and TYPHOON_FACTOR.", COLUMNS),
    "every year": tableOutput(
      "The same for every year with a reading, whatever its coverage. Do not fit it: a part of a year has too low a maximum.",
      COLUMNS,
    ),
  },
  example: {
    arguments: [
      ["2022-10-01", "2023-01-01", "2023-04-01", "2023-07-01", "2023-10-01"],
      [19.4, 24.1, 17.2, 15.8, 21.5],
    ],
    expected: { value: 2023, relativeTolerance: 0, source: "2022 has one of its four readings, and 2023 has them all" },
  },
  cost: recordCost,
  compute(inputs, call) {
    const { year_start: firstMonth } = inputs;
    call.method(
      `The largest speed of each ${firstMonth === 1 ? "calendar year" : `year, starting with month ${firstMonth}`}`,
    );
    refuseCodeInRecord(inputs.speeds, call);
    const record = readRecord(inputs, call);
    const stretches = samplingStretches(record);
    const years = recordYears(record, stretches, firstMonth);
    if (call.explaining) {
      describeSampling(record, stretches, call);
      warnOfCoarseReadings(inputs.speeds, stretches, call);
      warnOfEmptyYears(years, call);
    }
    return { table: () => toRows(keepCovered(years, inputs.min_coverage, call)), "every year": () => toRows(years) };
  },
});
