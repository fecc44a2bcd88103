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
  let runStep = times[from + 1] - times[from];
  for (let i = from + 1; i < to; i++) {
    const step = times[i] - times[i - 1];
    if (!isSameStep(step, runStep)) {
      runStart = i - 1;
      runStep = step;
    }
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
  let needed = Math.ceil((times.length - 1) / 2);
  for (const { start, end, interval, perDay } of stretches) {
    for (let i = Math.max(start, 1); i < end && needed > 0; i++)
      if (perDay || isSameStep(times[i] - times[i - 1], interval)) needed--;
  }
  return needed === 0;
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
function coveredByDays({ times, speeds }: TimedRecord, start: number, end: number, perDay: number): number {
  let seconds = 0;
  for (let i = start, day = Number.NaN, count = 0; i < end; i++) {
    const today = Math.floor(times[i] / SECONDS_PER_DAY);
    if (today !== day) [day, count] = [today, 0];
    if (!Number.isNaN(speeds[i]) && count++ < perDay) seconds += SECONDS_PER_DAY / perDay;
  }
  return seconds;
}

/** Each reading stands for the time up to the next row, or for one interval before a gap. */
function coveredBySteps({ times, speeds }: TimedRecord, start: number, end: number, interval: number): number {
  const gap = GAP * interval;
  let seconds = 0;
  for (let i = start; i < end; i++) {
    if (Number.isNaN(speeds[i])) continue;
    if (i + 1 < times.length && times[i + 1] - times[i] < gap) seconds += times[i + 1] - times[i];
    else seconds += interval;
  }
  return seconds;
}

/** The seconds that the readings in the rows from `from` up to `to` stand for (docs/methods/wind-climate.md, equation 1). */
export function coveredSeconds(record: TimedRecord, stretches: readonly Stretch[], from: number, to: number): number {
  let seconds = 0;
  for (const stretch of stretches) {
    const { interval, perDay } = stretch;
    const [start, end] = [Math.max(from, stretch.start), Math.min(to, stretch.end)];
    seconds += perDay ? coveredByDays(record, start, end, perDay) : coveredBySteps(record, start, end, interval);
  }
  return seconds;
}
