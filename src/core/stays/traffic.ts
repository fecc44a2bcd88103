// Influence lines, and the live load placed on them.
import type { StayBridge } from "./bridge";
import { deckExtent, mainExtent, ROUNDING } from "./geometry";
import type { StayResponse } from "./response";

/** A stay's elongation under a unit weight at each station, `offset` to the left of the centre line. */
export function influenceLine({ toWeight, toOffset }: StayResponse, offset: number): Float64Array {
  if (offset === 0) return toWeight;
  const line = toWeight.slice();
  for (let i = 0; i < line.length; i++) line[i] += offset * toOffset[i];
  return line;
}

export function eitherSide(offset: number): number[] {
  return offset === 0 ? [0] : [offset, -offset];
}

/** An influence line with its integral up to each station. */
interface Line {
  readonly ordinates: Float64Array;
  readonly areas: Float64Array;
}

/** A place on the deck: the station before it, and the weights of that ordinate and the next in the area up to it. */
interface Place {
  readonly station: number;
  readonly own: number;
  readonly next: number;
}

type Stretch = readonly [from: Place, to: Place];

/** The live load, with its dynamic allowance, placed for one stay. */
interface LiveCase {
  /** Of every stay, in the linear bridge. */
  readonly elongations: readonly number[];
  /** The part of that one stay's elongation that is the dynamic allowance. */
  readonly impactShare: number;
}

function areaUpTo({ ordinates, areas }: Line, { station, own, next }: Place): number {
  return areas[station] + own * ordinates[station] + next * ordinates[station + 1];
}

function areaOver(line: Line, stretches: readonly Stretch[]): number {
  let area = 0;
  for (const stretch of stretches) area += areaUpTo(line, stretch[1]) - areaUpTo(line, stretch[0]);
  return area;
}

export class Traffic {
  /** The first and last stations that live load can reach. */
  private readonly reach: readonly number[];
  private readonly patches: readonly Stretch[];

  constructor(
    private readonly bridge: StayBridge,
    readonly positions: readonly number[],
  ) {
    const { mainSpanOnly, patchLength } = bridge.live;
    this.reach = (mainSpanOnly ? mainExtent(bridge) : deckExtent(bridge)).map((end) =>
      positions.findIndex((x) => x >= end - ROUNDING),
    );
    const [start, end] = this.reach.map((station) => positions[station]);
    this.patches = positions.slice(this.reach[0], this.reach[1] + 1).map((middle) => {
      const from = Math.max(start, Math.min(middle - patchLength / 2, end - patchLength));
      return [this.placeAt(from), this.placeAt(Math.min(from + patchLength, end))];
    });
  }

  /** Returns, for any stay, the arrangement of live load that stretches it most. */
  worstCases(responses: readonly StayResponse[]): (stay: number) => LiveCase {
    const { lane, pedestrian, patch, impact, offset } = this.bridge.live;
    const tracks = eitherSide(offset).map((side) => responses.map((each) => this.integrate(influenceLine(each, side))));
    return (stay) => {
      const candidates = tracks.map((lines) => {
        const [spread, heavy] = [this.harmfulStretches(lines[stay]), this.worstPatch(lines[stay])];
        const effect = (line: Line): number =>
          (lane * (1 + impact) + pedestrian) * areaOver(line, spread) + patch * (1 + impact) * areaOver(line, heavy);
        const vehicles = lane * areaOver(lines[stay], spread) + patch * areaOver(lines[stay], heavy);
        return { lines, effect, vehicles, total: effect(lines[stay]) };
      });
      const { lines, effect, vehicles, total } = candidates.reduce((a, b) => (b.total > a.total ? b : a));
      return {
        elongations: lines.map(effect),
        impactShare: total > 0 ? (impact * vehicles) / total : 0,
      };
    };
  }

  private integrate(ordinates: Float64Array): Line {
    const { positions } = this;
    const areas = new Float64Array(ordinates.length);
    for (let i = this.reach[0]; i < this.reach[1]; i++)
      areas[i + 1] = areas[i] + 0.5 * (ordinates[i] + ordinates[i + 1]) * (positions[i + 1] - positions[i]);
    return { ordinates, areas };
  }

  private placeAt(x: number): Place {
    const after = this.positions.findIndex((position) => position > x);
    const station = Math.min(after < 0 ? Infinity : after, this.reach[1]) - 1;
    return this.placeAfter(station, (x - this.positions[station]) / this.gapAfter(station));
  }

  /** The place at the share t of the way from a station to the next. */
  private placeAfter(station: number, t: number): Place {
    const length = t * this.gapAfter(station);
    return { station, own: length * (1 - t / 2), next: (length * t) / 2 };
  }

  private gapAfter(station: number): number {
    return this.positions[station + 1] - this.positions[station];
  }

  private harmfulStretches({ ordinates }: Line): Stretch[] {
    const [first, last] = this.reach;
    const stretches: Stretch[] = [];
    let from = this.placeAfter(first, 0);
    for (let i = first; i < last; i++) {
      if (ordinates[i] > 0 === ordinates[i + 1] > 0) continue;
      const crossing = this.placeAfter(i, ordinates[i] / (ordinates[i] - ordinates[i + 1]));
      if (ordinates[i] > 0) stretches.push([from, crossing]);
      else from = crossing;
    }
    if (ordinates[last] > 0) stretches.push([from, this.placeAfter(last - 1, 1)]);
    return stretches;
  }

  /** One stretch, or none if the patch would relieve the stay wherever it stood. */
  private worstPatch(line: Line): Stretch[] {
    let worst: Stretch | undefined;
    let greatest = 0;
    for (const patch of this.patches) {
      const area = areaUpTo(line, patch[1]) - areaUpTo(line, patch[0]);
      if (area <= greatest) continue;
      worst = patch;
      greatest = area;
    }
    return worst ? [worst] : [];
  }
}
