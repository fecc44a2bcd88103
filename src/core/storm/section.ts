import { EULER_GAMMA } from "../constants";
import { NoAnswerError, showNumber } from "../errors";
import { ChebyshevTable, type Sampler } from "../numerics/chebyshev";
import type { Buffeting } from "./buffeting";
import type { Gauge } from "./structure";

/** The fluctuating moment at one mean speed. */
export interface Gustiness {
  /** σ over the size of the mean moment. */
  readonly intensity: number;
  /** σ̇/σ, in rad/s. */
  readonly omega: number;
}

/** 0.50, 0.45 … 0.05. */
const CANDIDATES = Array.from({ length: 10 }, (_, i) => (10 - i) / 20);
/** Leaves σ good to about 1e-5, which is enough to rank sections. */
const RANKING_TOLERANCE = 2e-3;

/** The x/ℓ, among 0.05, 0.10 … 0.50, with the least |mean|/σ of the moment; of equals, the nearest to midspan. */
export function mostExposedPosition(buffeting: Buffeting, speed: number): number {
  const gauges = CANDIDATES.map((position) => buffeting.structure.momentAt(position));
  const margins = buffeting
    .fluctuations(gauges, [speed], RANKING_TOLERANCE)
    .map(({ sigma }, i) => Math.abs(buffeting.mean(gauges[i])) / sigma);
  const least = Math.min(...margins);
  return CANDIDATES[margins.findIndex((margin) => margin <= least * (1 + 1e-9))];
}

/** The bending moment at one section of the deck. */
export class Section {
  readonly gauge: Gauge;
  /** The moment per unit of mean load on the deck: ξ in Eq. S2 of docs/methods/storms.md. */
  readonly mean: number;
  private largestMean: number | undefined;

  constructor(
    readonly buffeting: Buffeting,
    readonly position: number,
  ) {
    this.gauge = buffeting.structure.momentAt(position);
    this.mean = buffeting.mean(this.gauge);
  }

  /** At each of the ascending speeds. */
  gustiness(speeds: readonly number[]): Gustiness[] {
    return this.buffeting
      .fluctuations([this.gauge], speeds)
      .map(({ sigma, omega }) => ({ intensity: sigma / Math.abs(this.mean), omega }));
  }

  /** The size of the mean moment here, over its largest along the span. */
  meanShare(): number {
    const { buffeting } = this;
    const sizeAt = (position: number): number => Math.abs(buffeting.mean(buffeting.structure.momentAt(position)));
    this.largestMean ??= Math.max(...CANDIDATES.map(sizeAt));
    return Math.abs(this.mean) / this.largestMean;
  }
}

/** A table over ln U, one panel of which covers the storms that usually matter: a quarter to twice `typicalSpeed`. */
export function speedTable(
  sample: Sampler,
  typicalSpeed: number,
  points: number,
  tolerance: number,
): (speed: number) => readonly number[] {
  const options = { origin: Math.log(typicalSpeed / 4), width: Math.log(8), points, tolerance };
  const table = new ChebyshevTable((logSpeeds) => sample(logSpeeds.map(Math.exp)), options);
  return (speed) => {
    const values = table.at(Math.log(speed));
    if (values) return values;
    throw new NoAnswerError(
      `The response near ${showNumber(speed, 3)} m/s did not converge. Check the bridge's units.`,
    );
  };
}

/** `section.gustiness` at any speed, interpolated to a part in a million. */
export function gustinessCurve(section: Section, typicalSpeed: number): (speed: number) => Gustiness {
  const sample: Sampler = (speeds) =>
    section.gustiness(speeds).map(({ intensity, omega }) => [Math.log(intensity), Math.log(omega)]);
  const table = speedTable(sample, typicalSpeed, 13, 1e-6);
  return (speed) => {
    const logs = table(speed);
    return { intensity: Math.exp(logs[0]), omega: Math.exp(logs[1]) };
  };
}

/** Davenport's 1 + g·σ/mean. */
export function gustFactor({ intensity, omega }: Gustiness, duration: number): number {
  const crossings = (omega * duration) / (2 * Math.PI);
  const ySquared = 2 * Math.log(crossings);
  // Below this, g would rise as the duration fell.
  if (ySquared < EULER_GAMMA) {
    const least = showNumber((duration / crossings) * Math.exp(0.5 * EULER_GAMMA), 3);
    throw new NoAnswerError(
      `duration is ${showNumber(duration)} s, too few cycles of the moment for a gust factor; it must be above ${least} s.`,
    );
  }
  return 1 + ((ySquared + EULER_GAMMA) / Math.sqrt(ySquared)) * intensity;
}
