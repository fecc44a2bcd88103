// Speeds that are possible, and so are kept, but may be a wrong unit, an undeclared code or a faulty sensor.
import { SECONDS_PER_HOUR } from "../core/constants";
import { counted, showNumber } from "../core/errors";
import { isoTime } from "./csv";
import type { Findings } from "./findings";
import type { WindRecord } from "./readings";
import type { SpeedDescription } from "./wind/speed-description";
import { HIGH_MEAN } from "./wind/unit-signs";

/** Fewer readings may all be of one storm. */
const ROWS_TO_JUDGE_MEAN = 1000;
/** In m/s. A storm passes through lower speeds on its way to this. */
const STORM = 25;
const LARGEST_OVER_NEXT = 1.5;
/** A spike is more than twice the readings before and after it, and more than this above them, in m/s. */
const SPIKE_HEIGHT = 10;
/** Between readings further apart, a whole storm can come and go. */
const SPIKE_NEIGHBOURS = 3 * SECONDS_PER_HOUR;
const MAX_SPIKES_LISTED = 10;

interface Spike {
  readonly row: number;
  readonly before: number;
  readonly after: number;
}

function findSpikes({ time, speed }: WindRecord): Spike[] {
  const spikes: Spike[] = [];
  let [before, row] = [-1, -1];
  for (let after = 0; after < speed.length; after++) {
    if (Number.isNaN(speed[after])) continue;
    if (before >= 0 && speed[row] > SPIKE_HEIGHT) {
      const around = Math.max(speed[before], speed[after]);
      const isNear = !(Math.max(time[row] - time[before], time[after] - time[row]) > SPIKE_NEIGHBOURS);
      if (isNear && speed[row] > around + Math.max(around, SPIKE_HEIGHT)) spikes.push({ row, before, after });
    }
    before = row;
    row = after;
  }
  return spikes;
}

function noteSpikes(record: WindRecord, findings: Findings): void {
  const { time, speed } = record;
  const spikes = findSpikes(record).sort((a, b) => speed[b.row] - speed[a.row]);
  if (spikes.length === 0) return;
  const examples = spikes.slice(0, MAX_SPIKES_LISTED).map(({ row, before, after }) => {
    const [peak, from, to] = [row, before, after].map((at) => showNumber(speed[at], 3));
    return `${isoTime(time[row]) || `row ${row + 1}`}: ${peak} m/s, between ${from} and ${to}`;
  });
  const text = `${counted(spikes.length, "lone spike")}, kept: over twice the speed before and after. A spike may be a squall or a faulty reading, and may set a year's maximum`;
  findings.warning(text, "missing", examples);
}

export function noteImplausible(
  record: WindRecord,
  largest: number,
  mean: number,
  { statistic }: SpeedDescription,
  findings: Findings,
): void {
  const { speed: speeds } = record;
  if (speeds.length >= ROWS_TO_JUDGE_MEAN && mean > HIGH_MEAN && statistic !== "gust") {
    findings.assumed(`the unit is right, though a mean speed of ${showNumber(mean, 3)} m/s is rare`, "unit");
  }
  let next = 0;
  for (let row = 0; row < speeds.length; row++) if (speeds[row] < largest && speeds[row] > next) next = speeds[row];
  if (largest > STORM && next > 0 && largest > LARGEST_OVER_NEXT * next) {
    findings.assumed(
      `${showNumber(largest)} m/s is a reading and not a code for a missing value, though the next highest is ${showNumber(next)} m/s`,
      "missing",
    );
  }
  noteSpikes(record, findings);
}
