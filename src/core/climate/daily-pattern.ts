// Finds where a record is read at fixed, unevenly spaced hours of the day, such as 09:00 and 15:00.
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../constants";
import { isSameStep } from "./steps";
import type { TimedRecord } from "./timed-record";

/** The times of day at which a station takes its readings. */
export interface DailyPattern {
  readonly perDay: number;
  /** In seconds. */
  readonly longestStep: number;
  readonly isUneven: boolean;
}

/** Rows from `start` up to the next part's. Without a pattern they are evenly spaced, or have no fixed hours. */
export interface PatternPart {
  readonly start: number;
  readonly pattern?: DailyPattern;
}

/** The record is examined a month at a time, because stations change their hours. */
const MONTH = 30 * SECONDS_PER_DAY;
const LEAST_DAYS = 5;
/** A fixed hour has a reading on at least this share of the days. */
const USUALLY = 0.5;
/** Any other hour has one on less than this share. A share between the two is a sign of readings missing at random. */
const SELDOM = 0.2;
/** The share of the readings that must be at the fixed hours. */
const MOSTLY = 0.8;
/** Hours that are kept for fewer months than this are missing readings, unless those months are half of the record. */
const LEAST_MONTHS = 6;

/** The fixed hours of one month's times, with each time of day rounded to `bin` seconds. */
function patternOf(times: Float64Array, bin: number): DailyPattern | undefined {
  const counts = new Int32Array(SECONDS_PER_DAY / bin);
  const midnight = SECONDS_PER_DAY * Math.floor(times[0] / SECONDS_PER_DAY);
  let days = 0;
  for (let i = 0, dayStart = -counts.length; i < times.length; i++) {
    // "| 0" rounds down, and is faster than Math.round.
    const bins = ((times[i] - midnight) / bin + 0.5) | 0;
    if (bins - dayStart >= counts.length) {
      dayStart = bins - (bins % counts.length);
      days++;
    }
    counts[bins - dayStart]++;
  }
  if (days < LEAST_DAYS) return undefined;
  const hours: number[] = [];
  let held = 0;
  for (let at = 0; at < counts.length; at++) {
    if (counts[at] <= Math.max(1, SELDOM * days)) continue;
    if (counts[at] < USUALLY * days) return undefined;
    hours.push(at * bin);
    held += Math.min(counts[at], days);
  }
  if (held < MOSTLY * times.length) return undefined;
  const steps = hours.map((hour, at) => (hours[at + 1] ?? hours[0] + SECONDS_PER_DAY) - hour).sort((a, b) => a - b);
  const longestStep = steps[steps.length - 1];
  return { perDay: hours.length, longestStep, isUneven: !isSameStep(longestStep, steps[(steps.length - 1) >> 1]) };
}

/** To the minute, or else to the hour: an observer may be a few minutes early or late. */
function findPattern(times: Float64Array): DailyPattern | undefined {
  return times.length < LEAST_DAYS ? undefined : (patternOf(times, 60) ?? patternOf(times, SECONDS_PER_HOUR));
}

/** A sheet may have a row for every hour and speeds at only some, or rows at the fixed hours with speeds missing. */
function patternOfMonth({ times, speeds }: TimedRecord, start: number, end: number): DailyPattern | undefined {
  const rows = times.subarray(start, end);
  const ofRows = findPattern(rows);
  if (ofRows?.isUneven || !speeds.subarray(start, end).includes(Number.NaN)) return ofRows;
  const ofReadings = findPattern(rows.filter((_, at) => !Number.isNaN(speeds[start + at])));
  return ofReadings?.isUneven ? ofReadings : ofRows;
}

/** Divides a record where it takes up or leaves an uneven daily pattern. A month that shows nothing continues the last. */
export function dailyPatternParts(record: TimedRecord): PatternPart[] {
  const { times } = record;
  const months: Required<PatternPart>[] = [];
  let examined = 0;
  for (let start = 0, end = 0; start < times.length; start = end, examined++) {
    const limit = SECONDS_PER_DAY * Math.floor(times[start] / SECONDS_PER_DAY) + MONTH;
    while (end < times.length && times[end] < limit) end++;
    const pattern = patternOfMonth(record, start, end);
    if (pattern) months.push({ start, pattern });
  }
  const keyOf = (pattern?: DailyPattern): number => (pattern?.isUneven ? pattern.perDay : 0);
  const counts = new Map<number, number>();
  for (const { pattern } of months) counts.set(keyOf(pattern), (counts.get(keyOf(pattern)) ?? 0) + 1);

  const parts: PatternPart[] = [];
  for (const { start, pattern } of months) {
    if ((counts.get(keyOf(pattern)) ?? 0) < Math.min(LEAST_MONTHS, examined / 2)) continue;
    const last = parts.at(-1);
    if (last && keyOf(last.pattern) === keyOf(pattern)) continue;
    parts.push({ start: last ? start : 0, pattern: pattern.isUneven ? pattern : undefined });
  }
  return parts.length > 0 ? parts : [{ start: 0 }];
}
