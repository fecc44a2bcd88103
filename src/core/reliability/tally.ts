/** What a simulation has found so far. */
export interface Outcome {
  /** −Infinity before the first failure. */
  readonly logPf: number;
  /** Infinity before the first failure. */
  readonly cov: number;
  readonly samples: number;
  readonly method: string;
}

/** A simulation that can be continued. */
export interface Sampler {
  /** Draws a batch, of at most `most` samples where batches can be cut. */
  advance(most: number): void;
  outcome(): Outcome;
}

/** The mean of independent, unbiased estimates of pf, held as multiples of e^logUnit so that none underflows. */
export class Tally {
  count = 0;
  sum = 0;
  private squares = 0;

  constructor(readonly logUnit: number) {}

  /** Adds one estimate. Those that are 0 need only be counted. */
  add(value: number): void {
    this.sum += value;
    this.squares += value * value;
  }

  get logPf(): number {
    return this.logUnit + Math.log(this.sum / this.count);
  }

  /** Eq. 12 of docs/methods/reliability.md. */
  get cov(): number {
    if (!(this.squares > 0) || this.count < 2) return Infinity;
    return Math.sqrt(Math.max(0, (this.count * this.squares) / this.sum ** 2 - 1) / (this.count - 1));
  }

  /** The effective sample size: so many equal weights would give the same precision. */
  get effectiveCount(): number {
    return this.squares > 0 ? this.sum ** 2 / this.squares : 0;
  }
}
