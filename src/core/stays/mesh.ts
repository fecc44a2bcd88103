// Where the frame has its nodes, along the deck and up a tower. The mirror image of a bridge gets the mirror image of its mesh.
import type { StayBridge, Tower } from "./bridge";
import { deckExtent, mainSpanLength, ROUNDING, spansOf } from "./geometry";

/** Anchorages closer together than this share of the main span hang on one node, to keep the matrix well conditioned. */
const CLOSEST_NODES = 1e-3;
/** With no beam longer than a quarter of its span or leg, cubic beams give buckling loads to about 1%. */
const LEAST_DIVISIONS = 4;

/** Taken off a ratio before it is rounded up, so that a rounding error adds no piece to one of two equal lengths. */
export const RATIO_ROUNDING = 1e-9;

/** Whether the deck's corners are the same from either end. One half is then meshed, and the other copies it. */
export function hasSymmetricSpans(bridge: StayBridge): boolean {
  const [start, end] = deckExtent(bridge);
  return [bridge.profile, bridge.towers].every((points) =>
    points.every(({ x }, i) => Math.abs(x + points[points.length - 1 - i].x - start - end) < ROUNDING),
  );
}

/** The nodes after `from`, up to `to`: at or near each of `wanted`, and across long gaps. */
function meshBetween(from: number, to: number, wanted: readonly number[], closest: number, rounding = 0): number[] {
  const places: number[] = [];
  const longest = Math.max((to - from) / LEAST_DIVISIONS, closest);
  const inside = wanted.filter((place) => place > from && place < to - closest).sort((a, b) => a - b);
  for (const end of [...inside, to]) {
    const start = places.at(-1) ?? from;
    if (end - start < closest && end !== to) continue;
    const pieces = Math.ceil((end - start) / longest - rounding);
    for (let left = pieces - 1; left >= 0; left--) places.push(end - ((end - start) * left) / pieces);
  }
  return places;
}

function meshLine(fixed: readonly number[], wanted: readonly number[], closest: number): number[] {
  return [fixed[0], ...fixed.slice(1).flatMap((to, i) => meshBetween(fixed[i], to, wanted, closest))];
}

/** The x of the deck's nodes. Each part is meshed towards the middle of the deck. */
export function deckMesh(bridge: StayBridge): number[] {
  const closest = CLOSEST_NODES * mainSpanLength(bridge);
  const anchorages = bridge.stays.filter(({ inGround }) => !inGround).map(({ deck }) => deck[0]);
  const corners = bridge.profile.map(({ x }) => x);
  const midspans = spansOf(bridge)
    .filter((span) => span.every((end) => bridge.towers.some(({ x }) => x === end)))
    .map(([from, to]) => (from + to) / 2)
    .filter((middle) => corners.every((x) => Math.abs(x - middle) > closest));
  const fixed = [...corners, ...midspans].sort((a, b) => a - b);
  const [start, end] = deckExtent(bridge);
  const mirror = (x: number): number => start + end - x;
  if (hasSymmetricSpans(bridge)) {
    const middle = (start + end) / 2;
    const folded = anchorages.map((x) => Math.min(x, mirror(x)));
    const half = meshLine([...fixed.filter((x) => x < middle - ROUNDING), middle], folded, closest);
    return [...half, ...half.slice(0, -1).reverse().map(mirror)];
  }
  const parts = fixed.slice(1).map((to, i) => {
    const from = fixed[i];
    if (from + to <= start + end) return meshBetween(from, to, anchorages, closest, RATIO_ROUNDING);
    const backwards = meshBetween(mirror(to), mirror(from), anchorages.map(mirror), closest, RATIO_ROUNDING);
    return [...backwards.slice(0, -1).reverse().map(mirror), to];
  });
  return [start, ...parts.flat()];
}

/** The heights of a tower's nodes above the deck. Towers of one height have nodes at each other's anchorages. */
export function towerMesh(bridge: StayBridge, tower: Tower): number[] {
  const anchorages = bridge.stays.flatMap((stay) => {
    const { height, z } = bridge.towers[stay.towerIndex];
    return height === tower.height ? [stay.tower[2] - z] : [];
  });
  const fixed = [...new Set([-tower.depth, 0, tower.jointHeight, tower.height])];
  return meshLine(fixed, [...anchorages, ...tower.beamHeights], CLOSEST_NODES * mainSpanLength(bridge));
}
