// Equation numbers are those of docs/methods/wind-climate.md.
import { findPositiveRoot } from "../numerics/roots";
import { logTransform, logTransformSlope, maximiseProfile, type Profile } from "./shape-search";

/** The generalised Pareto distribution: P(X > x) = (1 + shape·x/scale)^(−1/shape) (equation 14). */
export interface Pareto {
  readonly scale: number;
  readonly shape: number;
}

/** Rounded excesses: `count` of them lie somewhere between `from` and `to`. */
export interface ExcessGroup {
  readonly from: number;
  readonly to: number;
  readonly count: number;
}

/** The excesses over a threshold: exact values above 0, or groups of rounded ones. */
export type Excesses = Float64Array | readonly ExcessGroup[];

const WHAT = "generalised Pareto distribution";
const ADVICE = "Try a lower threshold, for more peaks.";

/** A distribution with an upper end is possible only if that end is above this. */
export function largestExcess(excesses: Excesses): number {
  return excesses instanceof Float64Array
    ? excesses.reduce((a, b) => Math.max(a, b))
    : excesses.reduce((largest, { from }) => Math.max(largest, from), 0);
}

/** ln(1 + θx)/θ, which is infinite beyond the distribution's upper end. */
function transform(x: number, theta: number): number {
  return theta * x > -1 ? logTransform(x, theta) : Infinity;
}

/** For groups this is equation 16. It is −Infinity where an excess lies beyond the upper end. */
export function paretoLogLikelihood(excesses: Excesses, { scale, shape }: Pareto): number {
  let sum = 0;
  if (excesses instanceof Float64Array) {
    for (const excess of excesses) sum += transform(excess / scale, shape);
    return sum < Infinity ? -excesses.length * Math.log(scale) - (1 + shape) * sum : -Infinity;
  }
  for (const { from, to, count } of excesses) {
    const low = transform(from / scale, shape);
    if (low === Infinity) return -Infinity;
    sum += count * (Math.log(-Math.expm1(low - transform(to / scale, shape))) - low);
  }
  return sum;
}

/** The best fit for one θ, to excesses in units of the largest. The transformed values are exponential. */
function exactProfile(scaled: Float64Array, theta: number): Pareto & Profile {
  let [sum, slopes, jacobianSlope] = [0, 0, 0];
  for (const x of scaled) {
    const z = logTransform(x, theta);
    sum += z;
    slopes += logTransformSlope(x, z, theta);
    jacobianSlope += x / (1 + theta * x);
  }
  const scale = sum / scaled.length;
  return { scale, shape: theta * scale, score: -slopes / scale - jacobianSlope };
}

/** The same for groups. The likelihood is concave in 1/scale, so its equation has one root. */
function groupedProfile(scaled: readonly ExcessGroup[], theta: number): Pareto & Profile {
  const groups = scaled.map(({ from, to, count }) => {
    const [low, high] = [transform(from, theta), transform(to, theta)];
    const lowSlope = logTransformSlope(from, low, theta);
    return { count, low, lowSlope, width: high - low, widthSlope: logTransformSlope(to, high, theta) - lowSlope };
  });
  /** The slope of the log-likelihood, from the slopes of each group's lower edge and width in units of the scale. */
  const slope = (scale: number, ofLow: "low" | "lowSlope", ofWidth: "width" | "widthSlope"): number =>
    groups.reduce((sum, group) => {
      const widening = group.width < Infinity ? group[ofWidth] / Math.expm1(group.width / scale) : 0;
      return sum + group.count * (widening - group[ofLow]);
    }, 0);
  const scale = findPositiveRoot((trial) => slope(trial, "low", "width"), 0.3, { what: `the scale of the ${WHAT}` });
  return { scale, shape: theta * scale, score: slope(scale, "lowSlope", "widthSlope") / scale };
}

/** Maximum likelihood. Groups must be at least three, since two do not fix both parameters. */
export function fitPareto(excesses: Excesses): Pareto {
  const largest = largestExcess(excesses);
  const scaled =
    excesses instanceof Float64Array
      ? excesses.map((excess) => excess / largest)
      : excesses.map(({ from, to, count }) => ({ from: from / largest, to: to / largest, count }));
  const profile = (theta: number): Pareto & Profile =>
    scaled instanceof Float64Array ? exactProfile(scaled, theta) : groupedProfile(scaled, theta);
  const { scale, shape } = maximiseProfile(profile, WHAT, ADVICE);
  return { scale: scale * largest, shape };
}
