// The peaks of the storms above a threshold, as excesses ready for a fit.
import type { Excesses } from "../probability/pareto-fit";
import { edgeFor, findGrid, type Grid, gridOfStep, intervalCentre } from "./rounding";
import type { TimedRecord } from "./timed-record";

export interface StormPeak {
  readonly time: number;
  readonly speed: number;
}

export interface Storms {
  /** The threshold of the fit. For rounded speeds it is the edge between two intervals. */
  readonly threshold: number;
  /** Undefined where the speeds count as unrounded. */
  readonly grid: Grid | undefined;
  readonly peaks: readonly StormPeak[];
}

/** A storm is a run of speeds above the threshold, none more than `separation` seconds after the one before. */
function stormPeaks({ times, speeds }: TimedRecord, threshold: number, separation: number): StormPeak[] {
  const peaks: StormPeak[] = [];
  let previous = -Infinity;
  for (let i = 0; i < times.length; i++) {
    if (!(speeds[i] > threshold)) continue;
    // Excel dates that were rounded for print are up to a second off.
    if (times[i] - previous > separation + 1) peaks.push({ time: times[i], speed: speeds[i] });
    else if (speeds[i] > peaks[peaks.length - 1].speed) peaks[peaks.length - 1] = { time: times[i], speed: speeds[i] };
    previous = times[i];
  }
  return peaks;
}

/** `resolution` is the step of the speeds: 0 if they are unrounded, and undefined to find it from those above the threshold. */
export function findStorms(record: TimedRecord, threshold: number, separation: number, resolution?: number): Storms {
  const { speeds } = record;
  const above: number[] = [];
  for (let i = 0; i < speeds.length; i++) if (speeds[i] > threshold) above.push(speeds[i]);
  const grid = resolution === undefined ? findGrid(above) : gridOfStep(resolution, above);
  const edge = grid ? edgeFor(threshold, grid, above) : threshold;
  return { threshold: edge, grid, peaks: stormPeaks(record, edge, separation) };
}

export function excessesOf({ threshold, grid, peaks }: Storms): Excesses {
  if (!grid) return Float64Array.from(peaks, ({ speed }) => speed - threshold);
  const counts = new Map<number, number>();
  for (const { speed } of peaks) {
    const centre = intervalCentre(speed, grid);
    counts.set(centre, (counts.get(centre) ?? 0) + 1);
  }
  return Array.from(counts, ([centre, count]) => ({
    from: Math.max(0, centre - grid.step / 2 - threshold),
    to: centre + grid.step / 2 - threshold,
    count,
  }));
}
