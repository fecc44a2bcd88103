// What PEAKS_SPEED says about its record: the time that it counts, and the rounding that it allows for.
import type { Series } from "../../cells";
import type { Timing } from "../../core/climate/observed-time";
import { isOnGrid, tallySpeeds } from "../../core/climate/rounding";
import { SECONDS_PER_YEAR } from "../../core/constants";
import { showNumber } from "../../core/errors";
import type { Call } from "../declare";
import { warnOfCoarseReadings } from "./coarse-readings";
import { warnOfShape, warnOfShortRecord } from "./extreme-warnings";
import type { ObservedStorms, PeaksFit, PeaksSettings } from "./peaks-fit";
import { showInterval } from "./record-fields";
import { warnOfOutliers } from "./suspect-values";

const FEW_PEAKS = 20;
/** See the measured coverage of the limits in docs/methods/wind-climate.md. */
const MANY_PEAKS = 100;
const WELL_COVERED = 0.9;
/** Among storms that come at random, a wait of this many mean waits happens once in 20,000. */
const LONG_WAIT = 10;
/** More equal peaks than this, in number and in share, do not come from speeds that are given to 0.1 m/s. */
const MANY_EQUAL = { count: 5, share: 0.15 };

function describeTime({ observed, peaks }: ObservedStorms, timing: Timing, call: Call): void {
  const years = `${showNumber(observed.years, 4)} years`;
  const coverage = observed.years / timing.span;
  if (observed.kind === "regular record") call.note(`The readings cover ${years}, without the gaps.`);
  else {
    call.warn(
      `The rows are taken as ${observed.kind === "list of storms" ? "a list of storms" : "a record with an irregular step"}, observed for the ${years} from first to last. If the time observed is different, give "years".`,
    );
    if (timing.longestStep * peaks.length > LONG_WAIT * observed.years && coverage >= WELL_COVERED) {
      call.warn(
        `The longest step, ${showInterval(timing.longestStep * SECONDS_PER_YEAR)}, counts as time without a storm. If it is a gap, the speed is too low: give "years".`,
      );
    }
  }
  if (coverage < WELL_COVERED) {
    call.warn(
      `Readings cover ${showNumber(100 * coverage, 2)}% of the record's span. The gaps are left out, and so taken to be as stormy as the rest. If they are calm time or one season, give "years".`,
    );
  }
}

function describeRounding({ grid, threshold, peaks }: ObservedStorms, isGiven: boolean, call: Call): void {
  const speeds = peaks.map(({ speed }) => speed);
  if (grid) {
    const step = `${showNumber(grid.step, 4)} m/s`;
    call.note(
      `The speeds are rounded to ${step}. Each stands for an interval of that width, and the fit starts at the edge of one, ${showNumber(threshold, 4)} m/s.`,
    );
    const others = speeds.filter((speed) => !isOnGrid(speed, grid)).length;
    if (isGiven && 2 * others > speeds.length) {
      call.warn(`resolution is ${step}, but ${others} of the ${speeds.length} peaks are not rounded to that step.`);
    }
    return;
  }
  const tally = tallySpeeds(speeds);
  const [speed, count] = tally[0] ?? [0, 0];
  if (count < MANY_EQUAL.count || count < MANY_EQUAL.share * tally.reduce((sum, [, some]) => sum + some, 0)) return;
  call.warn(
    `Many peaks are exactly ${showNumber(speed)} m/s, but the speeds are taken as unrounded. The result may then jump with the threshold: give their step as "resolution".`,
  );
}

export function describeStorms(
  storms: ObservedStorms,
  timing: Timing,
  inputs: PeaksSettings & { readonly speeds: Series },
  call: Call,
): void {
  const { observed, years, peaks } = storms;
  if (inputs.years === undefined) describeTime(storms, timing, call);
  else if (years < WELL_COVERED * observed.years) {
    call.warn(
      `years is ${showNumber(years)}, less than the ${showNumber(observed.years, 3)} years that the rows cover.`,
    );
  }
  describeRounding(storms, inputs.resolution !== undefined, call);
  if (observed.kind !== "list of storms") {
    warnOfCoarseReadings(inputs.speeds, timing.stretches, call);
    const coarse = timing.stretches.find(({ interval }) => interval > inputs.separation + 1);
    if (coarse) {
      call.warn(
        `separation is shorter than the ${showInterval(coarse.interval)} between readings, so each reading above the threshold counts as a storm.`,
      );
    }
  }
  warnOfOutliers(
    Float64Array.from(peaks, ({ speed }) => speed),
    "storm peaks",
    call,
  );
  warnOfShortRecord(years, call);
}

export function warnOfFit({ shape }: PeaksFit, { peaks }: ObservedStorms, call: Call): void {
  if (peaks.length < FEW_PEAKS) call.warn(`The fit uses only ${peaks.length} peaks. Try a lower threshold.`);
  if (peaks.length < MANY_PEAKS) {
    call.note(
      `With fewer than ${MANY_PEAKS} peaks, the true speed lies above the upper limit two to three times as often as the confidence says.`,
    );
  }
  warnOfShape(shape, "Pareto", call);
}
