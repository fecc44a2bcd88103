// Subset simulation (Au and Beck): a small pf as a product of larger conditional ones, each from Markov chains that
// start at the samples with the lowest g in the level before. Equations are those of docs/methods/reliability.md.
import type { Random } from "../numerics/random";
import { BLOCK } from "./expression/block-evaluator";
import type { LimitState } from "./limit-state";
import { type Outcome, type Sampler, Tally } from "./tally";

/** The share of a level's samples that seed the next. */
const KEPT = 0.15;
const MAX_LEVELS = 60;
/** The chains' step is adjusted toward this share of accepted moves. */
const ACCEPTANCE = 0.4;

export interface SubsetRun {
  /** 0 if no failure was reached. */
  readonly pf: number;
  readonly samples: number;
  /** The last level's failed samples, end to end. */
  readonly failed: Float64Array;
}

/** One level's samples. */
class Population {
  readonly points: Float64Array;
  private readonly values: Float64Array;
  private readonly trials: Float64Array;
  private step = 0.6;

  constructor(
    private readonly state: LimitState,
    private readonly random: Random,
    private readonly size: number,
  ) {
    const { dimension } = state;
    this.points = new Float64Array(size * dimension);
    this.values = new Float64Array(size);
    this.trials = new Float64Array(BLOCK * dimension);
    random.fillNormal(this.points);
    for (let at = 0; at < size; at += BLOCK) {
      const count = Math.min(BLOCK, size - at);
      this.values.set(state.sample(this.points.subarray(at * dimension), count).subarray(0, count), at);
    }
  }

  /** The next threshold: the value that the KEPT share of the samples lies below, or 0 once that share fails. */
  threshold(): number {
    this.state.meter.spent += (60 + 3 * this.state.dimension) * this.size;
    return Math.max(0, this.values.slice().sort()[Math.ceil(KEPT * this.size)]);
  }

  /** Moves the samples strictly below the threshold to the front, and counts them. */
  keepBelow(threshold: number): number {
    const { points, values } = this;
    const { dimension } = this.state;
    let kept = 0;
    for (let i = 0; i < this.size; i++) {
      if (values[i] >= threshold) continue;
      points.copyWithin(kept * dimension, i * dimension, (i + 1) * dimension);
      values[kept++] = values[i];
    }
    return kept;
  }

  /** Fills the level by a chain from each kept sample: sample i is a move from sample i − kept. */
  refill(kept: number, threshold: number): void {
    for (let at = kept; at < this.size; ) {
      const count = Math.min(BLOCK, kept, this.size - at);
      const accepted = this.move(at - kept, at, count, threshold);
      this.step = Math.min(1, this.step * Math.exp((0.5 * (accepted - ACCEPTANCE * count)) / Math.max(count, 32)));
      at += count;
    }
  }

  /** The Crank–Nicolson move of Eq. 20, which keeps the standard normal density in any number of dimensions. */
  private move(from: number, to: number, count: number, threshold: number): number {
    const { points, values, trials, step, state } = this;
    const { dimension } = state;
    const correlation = Math.sqrt(1 - step * step);
    const [source, target] = [from * dimension, to * dimension];
    this.random.fillNormal(trials, count * dimension);
    for (let i = 0; i < count * dimension; i++) trials[i] = correlation * points[source + i] + step * trials[i];
    const tried = state.sample(trials, count);
    let accepted = 0;
    for (let i = 0; i < count; i++) {
      const isInside = tried[i] < threshold;
      if (isInside) accepted++;
      values[to + i] = isInside ? tried[i] : values[from + i];
      for (let j = i * dimension; j < (i + 1) * dimension; j++)
        points[target + j] = isInside ? trials[j] : points[source + j];
    }
    return accepted;
  }
}

/**
 * One run of Eq. 19, with `size` samples in each level. It gives up where g stops falling, or once the meter passes
 * `deadline`.
 */
export function subsetRun(state: LimitState, random: Random, size: number, deadline = Infinity): SubsetRun {
  const population = new Population(state, random, size);
  let [pf, samples] = [1, size];
  for (let level = 0; level < MAX_LEVELS && state.meter.spent < deadline; level++) {
    const threshold = population.threshold();
    const kept = population.keepBelow(threshold);
    if (kept === 0) break;
    pf *= kept / size;
    if (threshold === 0) return { pf, samples, failed: population.points.subarray(0, kept * state.dimension) };
    population.refill(kept, threshold);
    samples += size - kept;
  }
  return { pf: 0, samples, failed: new Float64Array(0) };
}

/**
 * Independent runs, whose scatter gives the error: a single run's own formula leaves out the correlation between
 * levels.
 */
export class SubsetSampler implements Sampler {
  private readonly tally = new Tally(0);
  private samples = 0;

  constructor(
    private readonly state: LimitState,
    private readonly random: Random,
    private readonly size: number,
  ) {}

  get runs(): number {
    return this.tally.count;
  }

  advance(): void {
    const { pf, samples } = subsetRun(this.state, this.random, this.size);
    this.tally.add(pf);
    this.tally.count++;
    this.samples += samples;
  }

  outcome(): Outcome {
    const { samples, tally } = this;
    const method = `Subset simulation: ${samples} samples in ${tally.count} runs`;
    return { logPf: tally.logPf, cov: tally.cov, samples, method };
  }
}
