import { combined, type Gauge, rotation } from "../frame/gauge";
import { type Beam, deflectionAt } from "../frame/members";
import { X } from "../frame/vector";
import { longestOf, spansOf } from "./geometry";
import { hasSymmetricSpans, RATIO_ROUNDING } from "./mesh";
import type { BridgeModel } from "./model";

/** A place on the deck at which influence lines have an ordinate. They are straight in between. */
export interface Station {
  readonly x: number;
  /** Downwards, on the centre line. */
  readonly deflection: Gauge;
  /** The further deflection for each metre to the left. */
  readonly tilt: Gauge;
}

const STATIONS_IN_LONGEST_SPAN = 100;
const LEAST_STATIONS_PER_BEAM = 3;

function stationOn(member: Beam, t: number): Station {
  const { from, to } = member;
  return {
    x: (1 - t) * from.at[0] + t * to.at[0],
    deflection: deflectionAt(member, t, [0, 0, -1]),
    tilt: combined([t - 1, rotation(from, X)], [-t, rotation(to, X)]),
  };
}

/** There is one at every node. */
export function deckStations({ bridge, deckBeams }: BridgeModel): Station[] {
  const spacing = longestOf(spansOf(bridge)) / STATIONS_IN_LONGEST_SPAN;
  const isSymmetric = hasSymmetricSpans(bridge);
  const stations = deckBeams.flatMap((member, i) => {
    const pieces = isSymmetric
      ? deckBeams[Math.min(i, deckBeams.length - 1 - i)].length / spacing
      : member.length / spacing - RATIO_ROUNDING;
    const count = Math.max(LEAST_STATIONS_PER_BEAM, Math.ceil(pieces));
    return Array.from({ length: count }, (_, step) => stationOn(member, step / count));
  });
  return [...stations, stationOn(deckBeams[deckBeams.length - 1], 1)];
}
