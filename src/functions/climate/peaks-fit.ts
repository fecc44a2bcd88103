// The storms above one threshold, and the fit to their peaks. Equation numbers are those of docs/methods/wind-climate.md.
import { type ObservedTime, observedTime, type Timing } from "../../core/climate/observed-time";
import { excessesOf, findStorms, type Storms } from "../../core/climate/storm-peaks";
import type { TimedRecord } from "../../core/climate/timed-record";
import { counted, InputError, NoAnswerError, showNumber } from "../../core/errors";
import { type Excesses, fitPareto, type Pareto } from "../../core/probability/pareto-fit";
import { paretoBound } from "../../core/probability/pareto-limits";
import { canFit, MIN_FIT_SIZE } from "../../core/probability/sample";
import { inverseLogTransform } from "../../core/probability/shape-search";

const MAX_PEAKS_FOR_LIMITS = 10_000;
/** Two groups give one proportion, which cannot fix both a scale and a shape. */
const LEAST_GROUPS = 3;

export interface PeaksSource {
  readonly record: TimedRecord;
  readonly timing: Timing;
}

export interface PeaksSettings {
  readonly separation: number;
  readonly years: number | undefined;
  readonly resolution: number | undefined;
}

export interface ObservedStorms extends Storms {
  /** What the record itself shows. */
  readonly observed: ObservedTime;
  /** The time over which the storms are counted. */
  readonly years: number;
}

export interface PeaksFit extends Pareto {
  speed(returnPeriod: number): number;
  limit(side: "lower" | "upper", returnPeriod: number, confidence: number): number;
}

export function observeStorms(
  { record, timing }: PeaksSource,
  threshold: number,
  settings: PeaksSettings,
): ObservedStorms {
  const storms = findStorms(record, threshold, settings.separation, settings.resolution);
  const observed = observedTime(timing, storms.threshold, storms.peaks.length);
  return { ...storms, observed, years: settings.years ?? observed.years };
}

function fittableExcesses(storms: Storms, typedThreshold: number): Excesses {
  const { length } = storms.peaks;
  const excesses = excessesOf(storms);
  const isExact = excesses instanceof Float64Array;
  if (
    isExact
      ? canFit(excesses)
      : length >= MIN_FIT_SIZE && new Set(excesses.map(({ from }) => from)).size >= LEAST_GROUPS
  )
    return excesses;
  const variety = isExact ? "that are not all equal" : `with ${LEAST_GROUPS} different speeds among them`;
  throw new InputError(
    `threshold is ${showNumber(typedThreshold)} m/s, which leaves ${counted(length, "storm peak")}; a fit needs at least ${MIN_FIT_SIZE} ${variety}.`,
  );
}

export function fitPeaks(storms: ObservedStorms, typedThreshold: number): PeaksFit {
  const { peaks, threshold, years } = storms;
  const excesses = fittableExcesses(storms, typedThreshold);
  const fit = fitPareto(excesses);
  /** ln(λR) of equation 17. */
  const variateOf = (returnPeriod: number): number => {
    const between = years / peaks.length;
    if (returnPeriod >= between) return Math.log(returnPeriod / between);
    throw new NoAnswerError(
      `return_period is ${showNumber(returnPeriod)} years, less than the ${showNumber(between, 3)} years between storms, so its speed is below the threshold.`,
    );
  };
  return {
    ...fit,
    speed: (returnPeriod) => threshold + fit.scale * inverseLogTransform(variateOf(returnPeriod), fit.shape),
    limit(side, returnPeriod, confidence) {
      if (peaks.length > MAX_PEAKS_FOR_LIMITS) {
        throw new InputError(
          `threshold leaves ${peaks.length} storm peaks; confidence limits take at most ${MAX_PEAKS_FOR_LIMITS}.`,
        );
      }
      const p = (1 + (side === "lower" ? -confidence : confidence)) / 2;
      return threshold + paretoBound(excesses, fit, variateOf(returnPeriod), p);
    },
  };
}
