// The failure probability by counting simulated storms, stratified over the storm's peak speed.
import { Random } from "../numerics/random";
import { upperBound } from "./bounds";
import { exceedance, speedRange } from "./climate";
import type { Site } from "./failure";
import type { Section } from "./section";
import { type StormCourse, stormOf } from "./storm";
import { OVERLAP, type StormSample, sampleStorms } from "./storm-sample";

export interface Sampling {
  readonly seed: number;
  /** Multiplies the simulated time. */
  readonly effort: number;
}

export interface Simulated {
  readonly pf: number;
  readonly standardError: number;
  /** How many storms were looked at. */
  readonly storms: number;
}

/** The width of a stratum in ln U. */
const STRATUM = 1 / 8;
/** Strata whose upper bound is below this are not simulated: no failure would be seen. */
const INVISIBLE = 1e-6;
/** A single speed gets about the time that the strata of a climate get together. */
const SINGLE_SPEED_EFFORT = 6;

interface Average {
  readonly mean: number;
  readonly variance: number;
}

/** The mean of a score over a sample's storms, and its variance from the spread between records. */
function average({ peaks, records }: StormSample, score: (peak: number) => number): Average {
  const storms = peaks.length / records;
  const means = new Float64Array(records);
  for (let record = 0, at = 0; record < records; record++) {
    let sum = 0;
    for (const end = at + storms; at < end; at++) sum += score(peaks[at]);
    means[record] = sum / storms;
  }
  const mean = means.reduce((sum, value) => sum + value, 0) / records;
  return { mean, variance: means.reduce((sum, value) => sum + (value - mean) ** 2, 0) / (records * (records - 1)) };
}

const speedAt = (edge: number): number => Math.exp(edge * STRATUM);

/** Roughly the largest gust moment over the mean. Only its trend within a stratum is used, so errors nearly cancel. */
function typicalGust({ gustiness, course }: Site, speed: number): number {
  const { intensity, omega } = gustiness(speed);
  const cycles = (Math.min(intensity, 1) * omega * speed * speed) / (2 * Math.PI * course.growth);
  return intensity * Math.sqrt(2 * Math.log(Math.E + cycles));
}

/**
 * The simulated storms of one section. Each speed is simulated once, from a random stream of its own, when it is first
 * needed. So they serve every safety factor and climate, and pf is the same in whatever order it is asked for.
 */
export class Simulation {
  private readonly samples = new Map<number, StormSample>();

  constructor(
    private readonly section: Section,
    private readonly course: StormCourse,
    private readonly sampling: Sampling,
  ) {}

  /** For storms of one peak speed. `limit`, √n·U_d, is the speed whose mean load alone breaks the section. */
  atSpeed(speed: number, limit: number): Simulated {
    if (limit <= speed) return { pf: 1, standardError: 0, storms: 0 };
    const sample = this.sample(speed, SINGLE_SPEED_EFFORT, 0);
    const { mean, variance } = average(sample, (peak) => Number(peak > (limit / speed) ** 2));
    return { pf: mean, standardError: Math.sqrt(variance), storms: sample.peaks.length };
  }

  /** For storms of any peak speed: up through the strata, from where failure is negligible to where it is sure. */
  atSite(site: Site, limit: number): Simulated {
    const [weakest] = speedRange(site.climate);
    const above = (edge: number): number => exceedance(site.climate, speedAt(edge));
    const bound = (edge: number): number =>
      upperBound(stormOf(this.course, speedAt(edge), site.gustiness(speedAt(edge)), limit));

    const top = Math.ceil(Math.log(limit) / STRATUM);
    let edge = top;
    while (speedAt(edge) > weakest && bound(edge) > 1e-4 * above(top)) edge--;

    let [pf, variance, storms] = [0, 0, 0];
    for (let allFail = false; edge < top && !allFail && above(edge) > 0; edge++) {
      let unseen = bound(edge + 1);
      if (unseen > INVISIBLE) {
        const stratum = this.stratum(site, edge, limit);
        pf += stratum.mean;
        variance += stratum.variance;
        storms += stratum.storms;
        allFail = stratum.allFail;
        unseen = stratum.mean > 0 ? 0 : Math.min(unseen, OVERLAP / stratum.storms);
      }
      // Where no failure was seen, what could have been missed counts towards the error.
      variance += ((above(edge) - above(edge + 1)) * unseen) ** 2;
    }
    return { pf: Math.min(1, pf + above(edge)), standardError: Math.sqrt(variance), storms };
  }

  private sample(speed: number, effortFactor: number, stream: number): StormSample {
    const { seed, effort } = this.sampling;
    const sample =
      this.samples.get(speed) ??
      sampleStorms(this.section, this.course, speed, effortFactor * effort, new Random(seed, stream));
    this.samples.set(speed, sample);
    return sample;
  }

  /** Weights each storm, simulated at the middle speed, by the probability of the stratum's speeds at which it would fail. */
  private stratum(site: Site, edge: number, limit: number): Average & { storms: number; allFail: boolean } {
    const [low, middle, high] = [edge, edge + 0.5, edge + 1].map(speedAt);
    const sample = this.sample(middle, 1, edge);

    const strength = (limit / middle) ** 2;
    const gustGrowth = Math.log(typicalGust(site, high) / typicalGust(site, low)) / STRATUM;
    const [fromLow, fromHigh] = [exceedance(site.climate, low), exceedance(site.climate, high)];
    let allFail = true;
    const scores = average(sample, (peak) => {
      // Across the stratum the mean moment grows as U², and the gusts' part over it as U^gustGrowth.
      const shift = Math.log(strength / peak) / (2 + gustGrowth * (1 - 1 / peak));
      allFail &&= shift < 0.5 * STRATUM;
      if (shift >= 0.5 * STRATUM) return 0;
      return (shift <= -0.5 * STRATUM ? fromLow : exceedance(site.climate, middle * Math.exp(shift))) - fromHigh;
    });
    return { ...scores, storms: sample.peaks.length, allFail };
  }
}
