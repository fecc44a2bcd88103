// Finds the step to which wind speeds are rounded, such as whole m/s, or whole knots that were converted since.
import { KNOT, SECONDS_PER_HOUR } from "../constants";

/** The values origin + j·step, for whole j. Each stands for the speeds within half a step of it. */
export interface Grid {
  readonly step: number;
  readonly origin: number;
  /** A reading this near to a value of the grid is that value, rounded again after a change of unit. */
  readonly tolerance: number;
}

/** Speeds on a grid this fine count as unrounded. */
const FINE_STEP = 0.1;
/** Allows for the six decimals of a converted speed. */
const EXACT = 1e-4;
const KILOMETRE_PER_HOUR = 1000 / SECONDS_PER_HOUR;
const MILE_PER_HOUR = 1609.344 / SECONDS_PER_HOUR;
/** Some readings of a rounded record are not round, having been averaged or filled in. */
const MOST_STRAYS = 0.1;
/** So many readings are enough to show a grid. */
const SAMPLE_SIZE = 2000;
const MOST_DIVISIONS = 20;

// A grid is weighed against unrounded speeds by the logarithm of its odds. Each reading on it adds ln(step/FINE_STEP).
// A stray reading takes off STRAY_COST (1 reading in 50), and the grid starts with the odds below, so that a few
// readings cannot show it by chance.
const STRAY_COST = 4;
const USUAL_GRID_ODDS = -6;
const OTHER_GRID_ODDS = -12;

interface Candidate extends Grid {
  readonly logOdds: number;
  /** The finer step that the readings were rounded to after their conversion, where they must be on that too. */
  readonly writtenIn?: number;
}

function usual(step: number, tolerance: number, writtenIn?: number): Candidate {
  return { step, origin: 0, tolerance: tolerance + EXACT, writtenIn, logOdds: USUAL_GRID_ODDS };
}

const USUAL_GRIDS: readonly Candidate[] = [
  ...[1, 0.5].map((step) => usual(step, 0)),
  ...[KNOT, MILE_PER_HOUR, KILOMETRE_PER_HOUR].map((step) => usual(step, FINE_STEP / 2)),
  // Several agencies measure in knots and publish in whole km/h or mph.
  ...[KILOMETRE_PER_HOUR, MILE_PER_HOUR].map((unit) => usual(KNOT, unit / 2, unit)),
];

function nearestValue(speed: number, step: number, origin: number): number {
  return origin + step * Math.round((speed - origin) / step);
}

export function isOnGrid(speed: number, { step, origin, tolerance }: Grid): boolean {
  return Math.abs(speed - nearestValue(speed, step, origin)) <= tolerance;
}

/** The middle of the interval that a reading stands for. */
export function intervalCentre(speed: number, grid: Grid): number {
  return isOnGrid(speed, grid) ? nearestValue(speed, grid.step, grid.origin) : speed;
}

type Tally = readonly (readonly [speed: number, count: number])[];

/** Each different speed with its count, the commonest first. Of a long list, an even sample. */
export function tallySpeeds(speeds: ArrayLike<number>): Tally {
  const counts = new Map<number, number>();
  const stride = Math.ceil(speeds.length / SAMPLE_SIZE);
  for (let i = 0; i < speeds.length; i += stride) counts.set(speeds[i], (counts.get(speeds[i]) ?? 0) + 1);
  return [...counts].sort((a, b) => b[1] - a[1] || a[0] - b[0]);
}

/** The grids through the two commonest speeds. They find whole numbers that were scaled to another height, for example. */
function gridsThrough([[origin], second]: Tally): Candidate[] {
  const distance = second ? Math.abs(second[0] - origin) : 0;
  return Array.from({ length: MOST_DIVISIONS }, (_, at) => distance / (at + 1))
    .filter((step) => step > FINE_STEP + EXACT)
    .map((step) => ({ step, origin, tolerance: EXACT, logOdds: OTHER_GRID_ODDS }));
}

function logOddsOf(grid: Candidate, tally: Tally, total: number): number {
  const written = grid.writtenIn && { step: grid.writtenIn, origin: 0, tolerance: EXACT };
  let strays = 0;
  for (const [speed, count] of tally) {
    if (!isOnGrid(speed, grid) || (written && !isOnGrid(speed, written))) strays += count;
    if (strays > MOST_STRAYS * total) return -Infinity;
  }
  return grid.logOdds + (total - strays) * Math.log(grid.step / FINE_STEP) - strays * STRAY_COST;
}

/** The likeliest grid that holds nine in ten of the speeds; undefined if they are unrounded, or on no one grid. */
export function findGrid(speeds: ArrayLike<number>): Grid | undefined {
  if (speeds.length === 0) return undefined;
  const tally = tallySpeeds(speeds);
  const total = tally.reduce((sum, [, count]) => sum + count, 0);
  let best: Grid | undefined;
  let bestOdds = 0;
  for (const grid of [...USUAL_GRIDS, ...gridsThrough(tally)]) {
    const logOdds = logOddsOf(grid, tally, total);
    if (logOdds > bestOdds) [best, bestOdds] = [grid, logOdds];
  }
  return best;
}

/** The grid of a step that the user states. It passes through 0 if most speeds allow that, and else through the commonest. */
export function gridOfStep(step: number, speeds: ArrayLike<number>): Grid | undefined {
  // Such narrow intervals give the fit of exact values.
  if (step <= EXACT) return undefined;
  const throughZero = { step, origin: 0, tolerance: Math.min(FINE_STEP / 2, step / 4) + EXACT };
  const tally = tallySpeeds(speeds);
  const balance = tally.reduce((sum, [speed, count]) => sum + (isOnGrid(speed, throughZero) ? count : -count), 0);
  return balance >= 0 ? throughZero : { ...throughZero, origin: tally[0][0] };
}

/**
 * The edge between two intervals that has the same readings above it as `threshold` has (docs/methods/wind-climate.md,
 * equation 15). `above` holds those readings.
 */
export function edgeFor(threshold: number, grid: Grid, above: Iterable<number>): number {
  const { step, origin, tolerance } = grid;
  let first = origin + step * (Math.floor((threshold + tolerance - origin) / step) + 1);
  // A value of the grid within the tolerance of the threshold can have been written on either side of it.
  for (const speed of above) if (speed < first && isOnGrid(speed, grid)) first = intervalCentre(speed, grid);
  return first - step / 2;
}
