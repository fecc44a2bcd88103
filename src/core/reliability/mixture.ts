// A mixture of normal densities, as the proposal of importance sampling. Equations are those of
// docs/methods/reliability.md.
import type { Random } from "../numerics/random";
import type { Vector } from "./vector";

/** A normal density with independent coordinates, and its share of a mixture. */
export interface Component {
  readonly share: number;
  readonly mean: Vector;
  readonly sd: Vector;
}

/** Below 0.5 the weights' variance can be infinite. */
const LEAST_VARIANCE = 0.6;
/** With fewer effective samples than this, a component keeps its shape. */
const LEAST_SAMPLES = 30;
/** A component whose log density is this far below the largest adds less than 1e-6 to it. */
const NEGLIGIBLE_LOG_DENSITY = 14;

/** Weighted sums of points, from which a component is fitted by Eq. 15. */
export class Moments {
  weight = 0;
  private squaredWeight = 0;
  private readonly sums: Float64Array;
  private readonly squares: Float64Array;

  constructor(dimension: number) {
    this.sums = new Float64Array(dimension);
    this.squares = new Float64Array(dimension);
  }

  add(points: Float64Array, start: number, weight: number): void {
    const { sums, squares } = this;
    this.weight += weight;
    this.squaredWeight += weight * weight;
    for (let j = 0; j < sums.length; j++) {
      const u = points[start + j];
      sums[j] += weight * u;
      squares[j] += weight * u * u;
    }
  }

  /**
   * The component refitted to these points. Changes that sampling noise could explain are reduced (James and
   * Stein's shrinkage): with many variables, fitting that noise would make the proposal worse.
   */
  fit(old: Component, independentShare = 1): Component {
    const samples = (independentShare * this.weight ** 2) / this.squaredWeight;
    if (!(samples >= LEAST_SAMPLES)) return old;
    const mean = Array.from(this.sums, (sum) => sum / this.weight);
    const variance = mean.map((m, j) => Math.max(LEAST_VARIANCE, this.squares[j] / this.weight - m * m));
    const logSd = variance.map((value) => 0.5 * Math.log(value));
    return {
      share: old.share,
      mean: shrunkToward(old.mean, mean, (j) => Math.sqrt(variance[j] / samples)),
      sd: shrunkToward(old.sd.map(Math.log), logSd, () => Math.sqrt(0.5 / samples)).map(Math.exp),
    };
  }
}

/**
 * A change of more than four standard errors is kept whole. Smaller ones are kept in part, if together they exceed
 * noise.
 */
function shrunkToward(old: Vector, fitted: Vector, errorOf: (j: number) => number): number[] {
  const scores = fitted.map((value, j) => ((value - old[j]) / errorOf(j)) ** 2);
  const small = scores.filter((score) => score <= 16);
  const [noise, total] = [small.length, small.reduce((sum, score) => sum + score, 0)];
  const signal = total > noise + 3 * Math.sqrt(2 * noise) ? 1 - noise / total : 0;
  return fitted.map((value, j) => (scores[j] > 16 ? value : old[j] + signal * (value - old[j])));
}

/** The proposal density q of Eq. 13, in standard normal space. */
export class Mixture {
  /** Each component's share of the density at the point last given to `logWeight`. They sum to 1. */
  readonly responsibilities: Float64Array;
  /** Rough nanoseconds for one `logWeight`. */
  readonly weightCost: number;
  private readonly dimension: number;
  /**
   * Only the coordinates in which a component differs from the standard normal are listed, since each way in which a
   * system fails involves few of its variables. Component k has the entries from `starts[k]` to `starts[k + 1]`.
   */
  private readonly starts: Int32Array;
  private readonly axes: Int32Array;
  private readonly means: Float64Array;
  private readonly precisions: Float64Array;
  private readonly logHeights: Float64Array;
  private readonly cumulative: Float64Array;

  /** The shares need not sum to 1. */
  constructor(components: readonly Component[]) {
    const total = components.reduce((sum, { share }) => sum + share, 0);
    const axes = components.map(({ mean, sd }) => [...mean.keys()].filter((j) => mean[j] !== 0 || sd[j] !== 1));
    this.dimension = components[0].mean.length;
    this.responsibilities = new Float64Array(components.length);
    this.axes = Int32Array.from(axes.flat());
    this.means = Float64Array.from(components.flatMap(({ mean }, k) => axes[k].map((j) => mean[j])));
    this.precisions = Float64Array.from(components.flatMap(({ sd }, k) => axes[k].map((j) => 1 / sd[j])));
    this.logHeights = Float64Array.from(components, ({ share, sd }, k) =>
      axes[k].reduce((sum, j) => sum - Math.log(sd[j]), Math.log(share / total)),
    );
    this.starts = new Int32Array(components.length + 1);
    this.cumulative = new Float64Array(components.length);
    for (const [k, { share }] of components.entries()) {
      this.starts[k + 1] = this.starts[k] + axes[k].length;
      this.cumulative[k] = (k > 0 ? this.cumulative[k - 1] : 0) + share / total;
    }
    this.weightCost = 60 + 14 * components.length + 2 * this.axes.length;
  }

  draw(random: Random, points: Float64Array, count: number): void {
    const { dimension, starts, axes, means, precisions } = this;
    random.fillNormal(points, count * dimension);
    for (let start = 0; start < count * dimension; start += dimension) {
      const k = this.componentAt(random.uniform());
      for (let at = starts[k]; at < starts[k + 1]; at++) {
        points[start + axes[at]] = means[at] + points[start + axes[at]] / precisions[at];
      }
    }
  }

  /** The logarithm of the weight φ/q of Eq. 11, at the point that begins at `start`. */
  logWeight(points: Float64Array, start: number): number {
    const { starts, axes, means, precisions, logHeights, responsibilities } = this;
    let largest = -Infinity;
    for (let k = 0, at = 0; k < responsibilities.length; k++) {
      let squares = 0;
      for (const end = starts[k + 1]; at < end; at++) {
        const u = points[start + axes[at]];
        const score = (u - means[at]) * precisions[at];
        squares += score * score - u * u;
      }
      responsibilities[k] = logHeights[k] - 0.5 * squares;
      if (responsibilities[k] > largest) largest = responsibilities[k];
    }
    let total = 0;
    for (let k = 0; k < responsibilities.length; k++) {
      responsibilities[k] =
        responsibilities[k] > largest - NEGLIGIBLE_LOG_DENSITY ? Math.exp(responsibilities[k] - largest) : 0;
      total += responsibilities[k];
    }
    for (let k = 0, scale = 1 / total; k < responsibilities.length; k++) responsibilities[k] *= scale;
    return -largest - Math.log(total);
  }

  private componentAt(probability: number): number {
    let low = 0;
    for (let high = this.cumulative.length - 1; low < high; ) {
      const middle = (low + high) >> 1;
      if (this.cumulative[middle] < probability) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
