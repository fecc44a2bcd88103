// PEAKS_SPEED for a range of thresholds, to show whether the result depends on the one chosen.
import type { OutputRows } from "../../cells/output";
import { InputError, NoAnswerError } from "../../core/errors";
import { fitPeaks, observeStorms, type PeaksSettings, type PeaksSource } from "./peaks-fit";

const STEPS = 24;
/** The range starts at this share of the threshold given. */
const LOWEST = 0.8;
/** It ends where about this many storms are left. */
const FEWEST_PEAKS = 10;

interface Inputs extends PeaksSettings {
  readonly threshold: number;
  readonly return_period: number;
  readonly confidence: number;
}

/** The threshold given, and others at even steps. None is below the lowest reading, where a list of storms is incomplete. */
function thresholdsToTry(source: PeaksSource, inputs: Inputs): number[] {
  const { threshold } = inputs;
  const { lowestSpeed, largestSpeed } = source.timing;
  const low = Math.max(LOWEST * Math.min(threshold, LOWEST * largestSpeed), Math.min(threshold, lowestSpeed));
  const peaks = observeStorms(source, low, inputs).peaks.map(({ speed }) => speed);
  const high = Math.max(threshold, peaks.sort((a, b) => b - a)[Math.min(FEWEST_PEAKS, peaks.length >> 1)] ?? 0);
  const others = Array.from({ length: STEPS + 1 }, (_, at) => low + ((high - low) * at) / STEPS);
  return [threshold, ...others].sort((a, b) => a - b);
}

/** Thresholds that round to one edge share a row, and one that has no fit has none. */
export function resultsByThreshold(source: PeaksSource, inputs: Inputs): OutputRows {
  const { return_period: returnPeriod, confidence } = inputs;
  const rows: number[][] = [];
  let failure: unknown;
  let previous = -Infinity;
  for (const threshold of thresholdsToTry(source, inputs)) {
    const storms = observeStorms(source, threshold, inputs);
    if (storms.threshold <= previous + 1e-6) continue;
    previous = storms.threshold;
    try {
      const { speed, limit } = fitPeaks(storms, threshold);
      const limits = [limit("lower", returnPeriod, confidence), limit("upper", returnPeriod, confidence)];
      rows.push([storms.threshold, storms.peaks.length, speed(returnPeriod), ...limits]);
    } catch (error) {
      if (!(error instanceof InputError || error instanceof NoAnswerError)) throw error;
      failure ??= error;
    }
  }
  if (rows.length === 0) throw failure;
  return rows;
}
