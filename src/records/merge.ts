import { SECONDS_PER_DAY } from "../core/constants";
import { InputError, showNumber } from "../core/errors";
import { ask, type CheckedAnswers } from "./answers";
import { isoTime } from "./csv";
import type { Findings } from "./findings";
import type { WindRecord } from "./readings";

function isIncreasing(time: Float64Array): boolean {
  for (let row = 1; row < time.length; row++) if (!(time[row] > time[row - 1])) return false;
  return true;
}

/** The rows in order of time; rows of one time stay in the order that they were read in. */
function timeOrder(time: Float64Array, findings: Findings): Uint32Array {
  const order = new Uint32Array(time.length).map((_, row) => row);
  if (time.every((value, row) => row === 0 || value >= time[row - 1])) return order;
  findings.understood("the rows were not in order of time, and have been sorted");
  // An Array's sort merges the runs that are in order already, as whole files are.
  order.set(Array.from(order).sort((a, b) => time[a] - time[b]));
  return order;
}

/** A missing value contradicts nothing. The tolerance is the rounding of our own CSV. */
function differ(a: number, b: number): boolean {
  return Math.abs(a - b) > 1e-6;
}

function showReading(speed: number, direction: number): string {
  return `${showNumber(speed)} m/s${Number.isNaN(direction) ? "" : ` from ${showNumber(direction)}°`}`;
}

/** Sorts the rows by time and leaves one for each time. */
export function merge(rows: WindRecord, repeats: CheckedAnswers["repeats"], findings: Findings): WindRecord {
  const total = rows.time.length;
  const isUntimed = rows.time.every(Number.isNaN);
  if (isUntimed || isIncreasing(rows.time)) {
    return { time: rows.time.slice(), speed: rows.speed.slice(), direction: rows.direction.slice() };
  }
  if (rows.time.some(Number.isNaN))
    throw new InputError("Some of the files have times and some have none. Read them separately.");
  const [time, speed, direction] = [0, 1, 2].map(() => new Float64Array(total));
  const conflict = `a repeated time with other values; ${repeats === "all" ? "every row" : `the ${repeats ?? "first"} row`} is kept`;
  let [last, conflicts] = [-1, 0];
  const order = timeOrder(rows.time, findings);
  for (let at = 0; at < total; at++) {
    const row = order[at];
    const when = rows.time[row];
    const newSpeed = rows.speed[row];
    const newDirection = rows.direction[row];
    if (when !== time[last]) last++;
    else if (
      Number.isNaN(newSpeed - speed[last]) ||
      !(differ(newSpeed, speed[last]) || differ(newDirection, direction[last]))
    ) {
      const isJoin =
        Number.isNaN(newSpeed) !== Number.isNaN(speed[last]) &&
        Number.isNaN(newDirection) !== Number.isNaN(direction[last]);
      if (isJoin) findings.count("understood", "joined to another row of the same time", () => isoTime(when));
      else findings.count("skipped", "a repeated time with the same or missing values, merged", () => isoTime(when));
      // Each row fills the other's gaps, and a direction that came with a speed goes before one that came alone.
      const isFuller = Number.isNaN(speed[last]) && !Number.isNaN(newSpeed + newDirection);
      if (isFuller || Number.isNaN(direction[last])) direction[last] = newDirection;
      if (Number.isNaN(speed[last])) speed[last] = newSpeed;
      continue;
    } else {
      conflicts++;
      const both = (): string =>
        `${isoTime(when)}: ${showReading(speed[last], direction[last])}, then ${showReading(newSpeed, newDirection)}`;
      findings.count(repeats === "all" ? "understood" : "skipped", conflict, both, "repeats");
      if (repeats === "all") last++;
      else if (repeats !== "last") continue;
    }
    time[last] = when;
    speed[last] = newSpeed;
    direction[last] = newDirection;
  }
  // A few conflicts come from summer time or a revision. Many mean several series in one.
  const lacksClock = conflicts > 0 && time.every((seconds) => seconds % SECONDS_PER_DAY === 0);
  if (!repeats && (conflicts > last + 1 || ((conflicts >= 10 || lacksClock) && 4 * conflicts >= total))) {
    ask(
      "repeats",
      `${conflicts} of ${total} rows repeat a time with other values, as when stations or heights are mixed, or the clock's column was not found. Which should be kept?`,
    );
  }
  const trimmed = (values: Float64Array): Float64Array => (last + 1 === total ? values : values.slice(0, last + 1));
  return { time: trimmed(time), speed: trimmed(speed), direction: trimmed(direction) };
}
