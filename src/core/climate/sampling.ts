// How often a record is read, and how much time each reading stands for.
import { SECONDS_PER_DAY } from "../constants";
import { dailyPatternParts } from "./daily-pattern";
import { commonestStep, isSameStep } from "./steps";
import type { TimedRecord } from "./timed-record";

/** So many equal steps in a row show a sampling interval, where fewer could be missing readings. */
const STEADY_RUN = 16;
/** A step of this many intervals has a reading missing. */
const GAP = 1.5;

/** The rows from `start` up to `end`, which are read in one way. */
export interface Stretch {
  readonly start: number;
  readonly end: number;
  /** The seconds between readings; in a daily pattern, the longest of its steps. */
  readonly interval: number;
  /** Set where the readings are at fixed, unevenly spaced hours. */
  readonly perDay?: number;
}

/** Divides ordered times where their sampling interval changes. */
function evenStretches(times: Float64Array, from: number, to: number): Stretch[] {
  const changes: Omit<Stretch, "end">[] = [];
  let runStart = from;
  for (let i = from + 1; i < to; i++) {
    if (!isSameStep(times[i] - times[i - 1], times[runStart + 1] - times[runStart])) runStart = i - 1;
    if (i - runStart !== STEADY_RUN) continue;
    const interval = (times[i] - times[runStart]) / STEADY_RUN;
    const last = changes.at(-1);
    if (!last || !isSameStep(interval, last.interval)) changes.push({ start: last ? runStart : from, interval });
  }
  if (changes.length === 0) changes.push({ start: from, interval: commonestStep(times.subarray(from, to)) });
  return changes.map((change, at) => ({ ...change, end: changes[at + 1]?.start ?? to }));
}

export function samplingStretches(record: TimedRecord): Stretch[] {
  const parts = dailyPatternParts(record);
  return parts.flatMap(({ start, pattern }, at) => {
    const end = parts[at + 1]?.start ?? record.times.length;
    if (!pattern) return evenStretches(record.times, start, end);
    return { start, end, interval: pattern.longestStep, perDay: pattern.perDay };
  });
}

/** Whether at least half of the steps are the sampling interval. If not, nothing tells a gap from a long step. */
export function isRegular({ times }: TimedRecord, stretches: readonly Stretch[]): boolean {
  let regular = 0;
  for (const { start, end, interval, perDay } of stretches) {
    for (let i = Math.max(start, 1); i < end; i++)
      if (perDay || isSameStep(times[i] - times[i - 1], interval)) regular++;
  }
  return 2 * regular >= times.length - 1;
}

/** The number of places where rows are missing. */
export function countGaps({ times }: TimedRecord, stretches: readonly Stretch[]): number {
  let gaps = 0;
  for (const { start, end, interval } of stretches) {
    for (let i = start + 1; i < end; i++) if (times[i] - times[i - 1] >= GAP * interval) gaps++;
  }
  return gaps;
}

/** Each reading stands for an equal part of its day. Extra readings add nothing to a full day. */
function coverDays(
  { times, speeds }: TimedRecord,
  { start, end }: Stretch,
  perDay: number,
  covered: Float64Array,
): void {
  for (let i = start, day = Number.NaN, count = 0; i < end; i++) {
    const today = Math.floor(times[i] / SECONDS_PER_DAY);
    if (today !== day) [day, count] = [today, 0];
    if (!Number.isNaN(speeds[i]) && count++ < perDay) covered[i] = SECONDS_PER_DAY / perDay;
  }
}

/** Each reading stands for the time up to the next row, or for one interval before a gap. */
function coverSteps({ times, speeds }: TimedRecord, { start, end, interval }: Stretch, covered: Float64Array): void {
  for (let i = start; i < end; i++) {
    const step = i + 1 < times.length ? times[i + 1] - times[i] : Infinity;
    if (!Number.isNaN(speeds[i])) covered[i] = step < GAP * interval ? step : interval;
  }
}

/** The seconds that each row stands for; 0 without a speed (docs/methods/wind-climate.md, equation 1). */
export function coveredSeconds(record: TimedRecord, stretches: readonly Stretch[]): Float64Array {
  const covered = new Float64Array(record.times.length);
  for (const stretch of stretches) {
    if (stretch.perDay) coverDays(record, stretch, stretch.perDay, covered);
    else coverSteps(record, stretch, covered);
  }
  return covered;
}
