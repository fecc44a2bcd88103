// Equation numbers are those of docs/methods/wind-climate.md.
import { SECONDS_PER_YEAR } from "../constants";
import { coveredSeconds, type Stretch } from "./sampling";
import { isSameStep } from "./steps";
import type { TimedRecord } from "./timed-record";

export interface RecordYear {
  /** The calendar year in which it starts. */
  readonly year: number;
  readonly maximum: number;
  /** The share of the year that its readings stand for (equation 1). */
  readonly coverage: number;
}

/** Every year with a reading. `firstMonth` runs from 1 to 12. */
export function recordYears(record: TimedRecord, stretches: readonly Stretch[], firstMonth: number): RecordYear[] {
  const { times, speeds } = record;
  const startOf = (year: number): number => Date.UTC(year, firstMonth - 1, 1) / 1000;
  const years: RecordYear[] = [];
  for (let i = 0; i < times.length; ) {
    const date = new Date(Math.round(1000 * times[i]));
    const year = date.getUTCFullYear() - (date.getUTCMonth() + 1 < firstMonth ? 1 : 0);
    const end = startOf(year + 1);
    let maximum = -1;
    const first = i;
    do {
      if (speeds[i] > maximum) maximum = speeds[i];
    } while (++i < times.length && times[i] < end);
    const seconds = coveredSeconds(record, stretches, first, i);
    // The last reading's interval can reach into the next year.
    if (maximum >= 0) years.push({ year, maximum, coverage: Math.min(1, seconds / (end - startOf(year))) });
  }
  return years;
}

/** The longest time for which every speed is 0: its first and last time. */
export function longestCalm({ times, speeds }: TimedRecord): [from: number, to: number] {
  let longest: [number, number] = [0, 0];
  for (let i = 0, start = 0; i < times.length; i++) {
    if (speeds[i] !== 0) start = i + 1;
    else if (speeds[i + 1] !== 0 && times[i] - times[start] > longest[1] - longest[0])
      longest = [times[start], times[i]];
  }
  return longest;
}

/** The sum of the rises between readings one interval apart, per year of such pairs (equation 2), and the number of pairs. */
export function yearlyRise({ times, speeds }: TimedRecord, interval: number): { rise: number; pairs: number } {
  let rises = 0;
  let seconds = 0;
  let pairs = 0;
  for (let i = 1; i < times.length; i++) {
    const step = times[i] - times[i - 1];
    if (!isSameStep(step, interval)) continue;
    rises += Math.max(0, speeds[i] - speeds[i - 1]);
    seconds += step;
    pairs++;
  }
  return { rise: (rises * SECONDS_PER_YEAR) / seconds, pairs };
}
