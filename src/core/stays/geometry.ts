// Places on the deck and on the towers, and the spans between the supports.
import type { Vector } from "../frame/vector";
import type { DeckPoint, Extent, Stay, Structure, Tower } from "./bridge";

/** Places this close are the same place, in metres. */
export const ROUNDING = 1e-6;

export function deckExtent({ profile }: Structure): Extent {
  return [profile[0].x, profile[profile.length - 1].x];
}

/** Level beyond the ends of the profile. */
export function deckLevel(profile: readonly DeckPoint[], x: number): number {
  const next = profile.findIndex((point) => point.x > x);
  if (next <= 0) return profile[next < 0 ? profile.length - 1 : 0].z;
  const [from, to] = [profile[next - 1], profile[next]];
  return from.z + ((to.z - from.z) * (x - from.x)) / (to.x - from.x);
}

/** The point on the axis of a leg at a height above the deck. `side` is 1 for the left leg, and −1 for the right. */
export function legPoint(tower: Tower, side: number, height: number): Vector {
  const { base, deck, top } = tower.spacing;
  const spacing =
    height < 0
      ? deck + ((deck - base) * height) / tower.depth
      : deck + (top - deck) * Math.min(1, height / tower.jointHeight);
  return [tower.x + (tower.lean * Math.max(0, height)) / tower.height, (side * spacing) / 2, tower.z + height];
}

/** Whether the tower is one column at this height. */
export function isSingleColumn({ spacing, jointHeight }: Tower, height: number): boolean {
  return spacing.deck === 0 || (spacing.top === 0 && height >= jointHeight - ROUNDING);
}

/** 1 for a stay of the left plane, −1 for the right, and 0 for a central plane. */
export function planeOf({ deck }: Stay): number {
  return Math.sign(deck[1]);
}

/** The lengths of deck between its ends, towers and piers, in order. */
export function spansOf(structure: Structure): Extent[] {
  const supports = [...structure.towers, ...structure.piers].map(({ x }) => x);
  const places = [...new Set([...deckExtent(structure), ...supports])].sort((a, b) => a - b);
  return places.slice(1).map((to, i) => [places[i], to]);
}

export function longestOf(spans: readonly Extent[]): number {
  return Math.max(...spans.map(([from, to]) => to - from));
}

/** From the first tower to the last. Beside a single tower it is the longer span, or both if they are equal. */
export function mainExtent(structure: Structure): Extent {
  const { towers } = structure;
  const [first, last] = [towers[0].x, towers[towers.length - 1].x];
  if (towers.length > 1) return [first, last];
  const beside = spansOf(structure).filter((span) => span.includes(first));
  const longest = beside.filter(([from, to]) => to - from >= longestOf(beside) - ROUNDING);
  return [longest[0][0], longest[longest.length - 1][1]];
}

/** The longest span within `mainExtent`. It sets the scale of the mesh. */
export function mainSpanLength(structure: Structure): number {
  const [start, end] = mainExtent(structure);
  return longestOf(spansOf(structure).filter(([from, to]) => from >= start && to <= end));
}

/** The stays of each plane, in order along the bridge. Of those on one anchorage, the higher counts as further out. */
export function planesOf(stays: readonly Stay[]): number[][] {
  const outwards = ({ deck, tower }: Stay): number => Math.sign(deck[0] - tower[0]) * tower[2];
  const byPlace = (a: Stay, b: Stay): number =>
    Math.abs(a.deck[0] - b.deck[0]) > ROUNDING
      ? a.deck[0] - b.deck[0]
      : a.towerIndex - b.towerIndex || outwards(a) - outwards(b) || Math.abs(a.deck[1]) - Math.abs(b.deck[1]);
  return [1, 0, -1]
    .map((plane) => [...stays.keys()].filter((i) => planeOf(stays[i]) === plane))
    .filter((plane) => plane.length > 0)
    .map((plane) => plane.sort((a, b) => byPlace(stays[a], stays[b])));
}
