// The time in which storms could have been seen, which sets their yearly rate.
import { SECONDS_PER_YEAR } from "../constants";
import { countGaps, coveredSeconds, isRegular, type Stretch, samplingStretches } from "./sampling";
import type { TimedRecord } from "./timed-record";

/** What a record's times and gaps show, whatever the threshold. Durations are in years. */
export interface Timing {
  readonly stretches: readonly Stretch[];
  readonly isRegular: boolean;
  /** From the first reading to the last. */
  readonly span: number;
  /** The span less the time after each row that has no speed. */
  readonly spanWithoutBlanks: number;
  /** The time that the readings stand for, if the step is regular. */
  readonly covered: number;
  /** The longest time between two readings. */
  readonly longestStep: number;
  readonly gaps: number;
  readonly lowestSpeed: number;
  readonly largestSpeed: number;
  readonly meanSpeed: number;
}

export function timingOf(record: TimedRecord): Timing {
  const { times, speeds } = record;
  const stretches = samplingStretches(record);
  let first = -1;
  let last = -1;
  let count = 0;
  let sum = 0;
  let lowestSpeed = Infinity;
  let largestSpeed = 0;
  let blank = 0;
  let longestStep = 0;
  for (let i = 0; i < times.length; i++) {
    if (Number.isNaN(speeds[i])) continue;
    if (first < 0) first = i;
    else {
      blank += times[i] - times[last + 1];
      if (times[i] - times[last] > longestStep) longestStep = times[i] - times[last];
    }
    last = i;
    count++;
    sum += speeds[i];
    if (speeds[i] < lowestSpeed) lowestSpeed = speeds[i];
    if (speeds[i] > largestSpeed) largestSpeed = speeds[i];
  }
  const span = times[last] - times[first];
  return {
    stretches,
    isRegular: isRegular(record, stretches),
    span: span / SECONDS_PER_YEAR,
    spanWithoutBlanks: (span - blank) / SECONDS_PER_YEAR,
    covered: coveredSeconds(record, stretches, 0, times.length) / SECONDS_PER_YEAR,
    longestStep: longestStep / SECONDS_PER_YEAR,
    gaps: countGaps(record, stretches),
    lowestSpeed,
    largestSpeed,
    meanSpeed: sum / count,
  };
}

/** Everyday wind falls below this share of any threshold for storms. */
const EVERYDAY_WIND = 0.75;
/** Rows that were picked for their wind cover less than this share of their span. */
const SPARSE = 1 / 3;

/**
 * Whether the rows were picked for their high wind, so that the time between them is calm and not missing. Either no
 * speed is low, or the rows come in short runs with about one run for each storm (more, if they were filtered by speed).
 */
function isListOfStorms(timing: Timing, threshold: number, storms: number): boolean {
  const { lowestSpeed, meanSpeed, covered, spanWithoutBlanks, gaps } = timing;
  if (lowestSpeed > EVERYDAY_WIND * threshold) return true;
  const isFiltered = lowestSpeed > meanSpeed / 2;
  return covered < SPARSE * spanWithoutBlanks && gaps >= storms / 2 && (isFiltered || gaps <= 2 * storms);
}

export interface ObservedTime {
  readonly kind: "regular record" | "irregular record" | "list of storms";
  readonly years: number;
}

/** Rows without a speed are never observed time. Missing rows are left out too, where a regular step shows them. */
export function observedTime(timing: Timing, threshold: number, storms: number): ObservedTime {
  if (isListOfStorms(timing, threshold, storms)) return { kind: "list of storms", years: timing.spanWithoutBlanks };
  if (timing.isRegular) return { kind: "regular record", years: timing.covered };
  return { kind: "irregular record", years: timing.spanWithoutBlanks };
}
