// "Eq." numbers are those of docs/methods/decks.md.
import { ascending } from "../numerics/polyline";
import { integrate } from "../numerics/quadrature";
import { findRoot } from "../numerics/roots";
import {
  exceedance,
  type Loading,
  lowerStress,
  middleStress,
  NEGLIGIBLE,
  type PeriodStress,
  periodStress,
  upperStress,
} from "./exceedance";
import { tabulatedSpeeds } from "./response";
import { type Exposure, type ExposureGroup, groupExposures, timeDensity, timeShare, windPanels } from "./wind";

/** A probability that falls with the strength. `floor`, above 0, is the absolute error allowed. */
export type Risk = (strength: number, floor: number) => number;

/** An interval of speeds over which the stress is smooth, and only rises or only falls. */
interface Interval {
  readonly from: number;
  readonly to: number;
  /** The stress just inside either end, since a table's end is a step. */
  readonly ends: readonly PeriodStress[];
  /** The share of all time that the wind spends here. */
  readonly time: number;
  /** A stress that a quarter of the periods here pass, or more. */
  readonly quartileStress: number;
  stressAt(speed: number): PeriodStress;
  density(speed: number): number;
}

/** How far inside an interval its ends are read, as a share of the speed. */
const INSET = 1e-13;

function unlikelyStress(stress: PeriodStress): number {
  return upperStress(stress, NEGLIGIBLE);
}

/** The speed of the least stress between two rows, if it lies inside. The stress is convex there. */
function speedOfMinimum(level: (speed: number) => number, from: number, to: number): number[] {
  const step = 1e-6 * (to - from);
  const slope = (speed: number): number => level(speed + step) - level(speed - step);
  const [low, high] = [from + 2 * step, to - 2 * step];
  if (!(slope(low) < 0 && slope(high) > 0)) return [];
  return [findRoot(slope, low, high, { what: "the least stress", tolerance: step })];
}

/** The speeds at which a convex level passes through the strength. */
function crossingSpeeds(
  { from, to, ends, stressAt }: Interval,
  level: (stress: PeriodStress) => number,
  strength: number,
): number[] {
  const excess = (speed: number): number => level(stressAt(speed)) - strength;
  const root = (low: number, high: number): number => findRoot(excess, low, high, { what: "the edge of failure" });
  const endsAbove = ends.filter((stress) => level(stress) > strength).length;
  if (endsAbove < 2) return endsAbove === 1 ? [root(from, to)] : [];
  return speedOfMinimum(excess, from, to).flatMap((speed) =>
    excess(speed) < 0 ? [root(from, speed), root(speed, to)] : [],
  );
}

function intervalsOf(loading: Loading, { modes, sectors }: ExposureGroup): Interval[] {
  const stressAt = (speed: number): PeriodStress => periodStress(loading, modes, speed);
  const density = timeDensity(sectors);
  const speeds = ascending([0, ...tabulatedSpeeds(modes)]);
  const minima = speeds
    .slice(1)
    .flatMap((to, i) => speedOfMinimum((speed) => middleStress(stressAt(speed)), speeds[i], to));
  const panels = windPanels(sectors, ascending([...speeds, ...minima, Infinity]));
  return panels.slice(1).map((end, i) => {
    const [from, to] = [panels[i] + INSET * end, end * (1 - INSET)];
    const ends = [stressAt(from), stressAt(to)];
    const time = sectors.reduce((sum, sector) => sum + timeShare(sector, panels[i], end), 0);
    return { from, to, ends, time, quartileStress: Math.min(...ends.map(middleStress)), stressAt, density };
  });
}

/**
 * One interval's part of p(r). At lock-in the integrand is nearly a step, so the speeds at which it leaves 0 and reaches
 * 1 are solved for, and the quadrature works between them.
 */
function intervalRisk(interval: Interval, strength: number, floor: number): number {
  const { from, to, ends, stressAt, density } = interval;
  const negligible = Math.min(floor / interval.time, NEGLIGIBLE);
  const upper = (stress: PeriodStress): number => upperStress(stress, negligible);
  if (ends.every((stress) => upper(stress) <= strength)) return 0;
  if (ends.every((stress) => lowerStress(stress) > strength)) return interval.time;
  // For a very small probability the first of these speeds is far from the step, or does not exist. Add a nearer one.
  const levels = negligible < 0.01 * NEGLIGIBLE ? [upper, unlikelyStress, lowerStress] : [upper, lowerStress];
  const edges = levels.flatMap((level) => crossingSpeeds(interval, level, strength));
  const integrand = (speed: number): number => {
    const weight = density(speed);
    const pointFloor = floor / ((to - from) * weight);
    return pointFloor >= 1 ? 0 : weight * exceedance(stressAt(speed), strength, Math.min(pointFloor, 0.01));
  };
  const options = { what: "the failure probability of a period", relative: 1e-3, absolute: 10 * floor };
  return integrate(integrand, ascending([from, ...edges, to]), options);
}

/** Eq. 9, p(r): the probability that the stress in one period, of any speed and picked direction, is above r. */
export function periodRisk(loading: Loading, exposures: readonly Exposure[]): Risk {
  const intervals = groupExposures(exposures)
    .flatMap((group) => intervalsOf(loading, group))
    .sort((a, b) => b.time - a.time);

  return (strength, floor) => {
    const lowerBound =
      0.25 * intervals.reduce((sum, { time, quartileStress }) => sum + (quartileStress > strength ? time : 0), 0);
    let risk = 0;
    for (const interval of intervals) {
      const negligible = Math.max(floor, NEGLIGIBLE * Math.max(lowerBound, risk)) / Math.sqrt(intervals.length);
      if (interval.time > negligible) risk += intervalRisk(interval, strength, negligible);
    }
    return risk;
  };
}
