import { alignSeries, number, type Series, series, time } from "../../cells";
import { longestCalm } from "../../core/climate/record-statistics";
import { type TimedRecord, tidyRecord } from "../../core/climate/timed-record";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../core/constants";
import { showNumber } from "../../core/errors";
import type { Call } from "../declare";

/** No real calm lasts this long. */
const LONGEST_CALM_DAYS = 14;

export const speedSeries = series(
  number({
    about: "Wind speeds; 0 is a calm.",
    quantity: "speed",
    min: 0,
    synonyms: ["speed", "wind speed", "mean speed", "velocity", "wind velocity", "ws", "wspd"],
  }),
);
export const timeSeries = series(
  time({ about: "The time of each speed, in any order.", synonyms: ["time", "date", "date time", "timestamp"] }),
);

/** Rough milliseconds to order and scan a record. */
export function recordCost({ speeds }: { readonly speeds: Series }): number {
  return 0.05 + 2e-4 * speeds.byRow.length;
}

export function showInterval(seconds: number): string {
  if (seconds >= 2 * SECONDS_PER_DAY) return `${showNumber(seconds / SECONDS_PER_DAY, 3)} days`;
  if (seconds >= SECONDS_PER_HOUR - 30) return `${showNumber(seconds / SECONDS_PER_HOUR, 3)} h`;
  return seconds >= 60 ? `${showNumber(seconds / 60, 3)} min` : `${showNumber(seconds, 3)} s`;
}

function warnOfLongCalm(record: TimedRecord, call: Call): void {
  const [from, to] = longestCalm(record);
  if (to - from <= LONGEST_CALM_DAYS * SECONDS_PER_DAY) return;
  call.warn(
    `Every speed is 0 for ${showInterval(to - from)} from ${new Date(1000 * from).toISOString().slice(0, 10)}, which counts as calm. If the readings are missing there, put #N/A in their place.`,
  );
}

export function readRecord({ times, speeds }: Readonly<Record<"times" | "speeds", Series>>, call: Call): TimedRecord {
  const record = tidyRecord(...alignSeries(times, speeds));
  if (call.explaining) warnOfLongCalm(record, call);
  if (record.untimed > 0) call.warn(`Speeds without a time are left out: ${record.untimed} of them.`);
  if (record.conflicts > 0) {
    call.warn(
      `Rows that repeat a time with another speed: ${record.conflicts}. The largest speed at each time is used.`,
    );
  }
  return record;
}
