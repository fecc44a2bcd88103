import { InputError } from "../errors";

/** Speeds in order of time, one for each time. */
export interface TimedRecord {
  /** Seconds since 1970. */
  readonly times: Float64Array;
  /** NaN where a row has a time and no speed. */
  readonly speeds: Float64Array;
  /** Rows whose speed differs from an earlier one at the same time. */
  readonly conflicts: number;
  /** Rows with a speed and no time. */
  readonly untimed: number;
}

/** The rows that have a time, in order of it. */
function rowsInOrder(times: Float64Array): Uint32Array | number[] {
  const rows = new Uint32Array(times.length);
  let count = 0;
  let ordered = true;
  for (let row = 0; row < times.length; row++) {
    if (Number.isNaN(times[row])) continue;
    if (count > 0 && times[row] < times[rows[count - 1]]) ordered = false;
    rows[count++] = row;
  }
  const timed = rows.subarray(0, count);
  // An Array's sort is a merge of runs, so a reversed record or files joined out of order take linear time.
  return ordered ? timed : Array.from(timed).sort((a, b) => times[a] - times[b]);
}

/** Stops counting at `most`. */
function countPresent(values: Float64Array, most = values.length): number {
  let count = 0;
  for (let i = 0; i < values.length && count < most; i++) if (!Number.isNaN(values[i])) count++;
  return count;
}

/** The rows as they stand, if their times rise and only empty rows lie before and after them. Most records are so. */
function recordIfTidy(times: Float64Array, speeds: Float64Array): TimedRecord | undefined {
  const isEmpty = (row: number): boolean => Number.isNaN(times[row]) && Number.isNaN(speeds[row]);
  let start = 0;
  let end = times.length;
  while (start < end && isEmpty(start)) start++;
  while (start < end && isEmpty(end - 1)) end--;
  if (end - start < 2) return undefined;
  for (let row = start + 1; row < end; row++) if (!(times[row] > times[row - 1])) return undefined;
  return { times: times.subarray(start, end), speeds: speeds.subarray(start, end), conflicts: 0, untimed: 0 };
}

/** A repeated time keeps its largest speed, whatever the order of the rows. */
function orderedRecord(rawTimes: Float64Array, rawSpeeds: Float64Array): TimedRecord {
  const rows = rowsInOrder(rawTimes);
  const times = new Float64Array(rows.length);
  const speeds = new Float64Array(rows.length);
  let count = 0;
  let conflicts = 0;
  let untimed = countPresent(rawSpeeds);
  for (let at = 0; at < rows.length; at++) {
    const time = rawTimes[rows[at]];
    const speed = rawSpeeds[rows[at]];
    if (!Number.isNaN(speed)) untimed--;
    if (count === 0 || time > times[count - 1]) {
      times[count] = time;
      speeds[count++] = speed;
    } else {
      const held = speeds[count - 1];
      if (speed > held || speed < held) conflicts++;
      if (speed > held || Number.isNaN(held)) speeds[count - 1] = speed;
    }
  }
  return { times: times.subarray(0, count), speeds: speeds.subarray(0, count), conflicts, untimed };
}

/** Orders paired rows, NaN marking a gap. The record may share its arrays with the rows. */
export function tidyRecord(times: Float64Array, speeds: Float64Array): TimedRecord {
  const record = recordIfTidy(times, speeds) ?? orderedRecord(times, speeds);
  const readings = countPresent(record.speeds, 2);
  if (readings >= 2) return record;
  throw new InputError(
    `times and speeds hold ${readings ? "one reading" : "no reading"}; a record needs at least 2 at different times.`,
  );
}

/** The record without the rows that lack a speed. */
export function withoutGaps(record: TimedRecord): TimedRecord {
  const count = countPresent(record.speeds);
  if (count === record.speeds.length) return record;
  const times = new Float64Array(count);
  const speeds = new Float64Array(times.length);
  for (let from = 0, to = 0; to < times.length; from++) {
    if (Number.isNaN(record.speeds[from])) continue;
    times[to] = record.times[from];
    speeds[to++] = record.speeds[from];
  }
  return { ...record, times, speeds };
}
