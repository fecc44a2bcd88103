// Simulated storms of one peak speed. Only the largest moment of each is kept: it serves every safety factor.
import type { Random } from "../numerics/random";
import type { Section } from "./section";
import { PROFILES, type StormCourse } from "./storm";
import { Synthesis } from "./synthesis";

export interface StormSample {
  /** Each storm's largest moment over the mean moment at its peak speed, record by record. */
  readonly peaks: Float64Array;
  /** The storms of one record overlap, and are correlated; the records are independent. */
  readonly records: number;
}

/** At an effort of 1: the points to synthesise, the fewest records that give a standard error, the most storms kept. */
const POINTS = 2 ** 23;
const LEAST_RECORDS = 32;
const MOST_STORMS = 2 ** 14;
/** Storms start T₀ over this apart. Closer ones would repeat each other. */
export const OVERLAP = 8;
const BLOCK = 32;
/** A peak between points exceeds the largest of them by less than this factor. */
const OVERSHOOT = 1.1;

/** Finds the largest of mean load plus gust moment, in storms placed along a record that repeats. */
class PeakSearch {
  private readonly sizes: Float64Array;
  private readonly blockCeilings: Float64Array;

  /** `loads` is the mean load at each number of points from a storm's centre. */
  constructor(
    points: number,
    private readonly loads: Float64Array,
  ) {
    this.sizes = new Float64Array(points);
    this.blockCeilings = new Float64Array(points / BLOCK);
  }

  load(pair: Float64Array, which: number, intensity: number): void {
    const { sizes, blockCeilings } = this;
    for (let block = 0, at = 0; block < blockCeilings.length; block++) {
      let largest = 0;
      for (const end = at + BLOCK; at < end; at++) {
        const size = intensity * Math.abs(pair[2 * at + which]);
        sizes[at] = size;
        if (size > largest) largest = size;
      }
      blockCeilings[block] = OVERSHOOT * largest;
    }
  }

  /** For the storm centred on the start of a block. Searches outwards, skipping blocks that cannot hold the peak. */
  peak(centreBlock: number): number {
    const { loads, blockCeilings } = this;
    const reach = loads.length - 2;
    const mask = blockCeilings.length - 1;
    const centre = centreBlock * BLOCK;
    let best = 0;
    for (let block = 0, near = 0; near <= reach; block++, near += BLOCK) {
      if (loads[near] + blockCeilings[(centreBlock + block) & mask] > best) {
        best = Math.max(best, this.peakBetween(centre, near, Math.min(near + BLOCK - 1, reach)));
      }
      if (loads[near] + blockCeilings[(centreBlock - block - 1) & mask] > best) {
        best = Math.max(best, this.peakBetween(centre, -Math.min(near + BLOCK, reach), -near - 1));
      }
    }
    return best;
  }

  private peakBetween(centre: number, from: number, to: number): number {
    let best = 0;
    let before = this.total(centre, from - 1);
    let here = this.total(centre, from);
    for (let offset = from; offset <= to; offset++) {
      const after = this.total(centre, offset + 1);
      const vertex =
        here > before && here >= after ? here + (after - before) ** 2 / (8 * (2 * here - before - after)) : here;
      if (vertex > best) best = vertex;
      before = here;
      here = after;
    }
    return best;
  }

  private total(centre: number, offset: number): number {
    return this.loads[Math.abs(offset)] + this.sizes[(centre + offset) & (this.sizes.length - 1)];
  }
}

export function sampleStorms(
  section: Section,
  course: StormCourse,
  speed: number,
  effort: number,
  random: Random,
): StormSample {
  const profile = PROFILES[course.shape];
  const duration = (speed * speed) / course.growth;
  const synthesis = new Synthesis(section, speed, 2 * profile.end * duration, duration / 64);
  const { points, step } = synthesis;
  const loads = new Float64Array(Math.round((profile.end * duration) / step) + 2);
  const search = new PeakSearch(
    points,
    loads.map((_, offset) => 1 - profile.drop((offset * step) / duration)),
  );
  const [{ intensity }] = section.gustiness([speed]);

  const records = 2 * Math.ceil(0.5 * Math.max(LEAST_RECORDS, effort * Math.max(LEAST_RECORDS, POINTS / points)));
  const storms = Math.ceil(Math.min((OVERLAP * points * step) / duration, (effort * MOST_STORMS) / records));
  const peaks = new Float64Array(records * storms);
  for (let record = 0; record < records; record += 2) {
    const pair = synthesis.drawPair(random);
    for (let which = 0; which < 2; which++) {
      search.load(pair, which, intensity);
      for (let storm = 0; storm < storms; storm++) {
        peaks[(record + which) * storms + storm] = search.peak(Math.floor((storm * points) / (storms * BLOCK)));
      }
    }
  }
  return { peaks, records };
}
