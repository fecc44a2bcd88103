// The short way to describe a layout: three spans, symmetric about midspan, with two planes of evenly spaced stays.
import { InputError, showNumber } from "../errors";
import type { DeckPoint, Layout, Pier, Stay, StayData, Tower } from "./bridge";
import { deckLevel, ROUNDING } from "./geometry";

export interface ThreeSpans {
  readonly mainSpan: number;
  readonly sideSpan: number;
  /** The deck rises at this slope from each end to midspan. */
  readonly deckSlope: number;
  /** Both towers are alike. The planes of stays are those of their legs. */
  readonly tower: Omit<Tower, "name" | "x" | "z">;
}

/** The stays of one plane on one side of a tower. */
interface Fan {
  readonly count: number;
  /** From the tower to the nearest anchorage on the deck. */
  readonly first: number;
  readonly spacing: number;
}

export interface Arrangement {
  readonly prefix: string;
  readonly side: Fan;
  readonly main: Fan;
  /** Between anchorages on the tower, down from its top. */
  readonly towerSpacing: number;
}

export interface Override extends StayData {
  /** From the tower to the anchorage on the deck. */
  readonly distance?: number;
  readonly height?: number;
}

/** C1, C2 … along the first plane from end to end; C1B, C2B … beside them in the second. */
export function stayNames({ prefix, side, main }: Arrangement): string[] {
  const first = Array.from({ length: 2 * (side.count + main.count) }, (_, i) => `${prefix}${i + 1}`);
  return [...first, ...first.map((name) => `${name}B`)];
}

/** Gives each stay what it lacks from its three mirror images, the one across the deck first. No value may be undefined. */
export function mirrored(overrides: readonly Override[]): Override[] {
  const perPlane = overrides.length / 2;
  const across = (stay: number): number => (stay + perPlane) % overrides.length;
  return overrides.map((_, stay) => {
    const opposite = overrides.length - 1 - stay;
    return Object.assign({}, ...[opposite, across(opposite), across(stay), stay].map((image) => overrides[image]));
  });
}

/** `overrides` has an entry for every stay. */
export function layOutThreeSpans(shape: ThreeSpans, arrangement: Arrangement, overrides: readonly Override[]): Layout {
  const { mainSpan, sideSpan, deckSlope } = shape;
  const length = mainSpan + 2 * sideSpan;
  const profile: DeckPoint[] = [
    { x: 0, z: -deckSlope * sideSpan },
    { x: sideSpan, z: 0 },
    { x: length / 2, z: (deckSlope * mainSpan) / 2 },
    { x: sideSpan + mainSpan, z: 0 },
    { x: length, z: -deckSlope * sideSpan },
  ];
  const towers = [profile[1], profile[3]].map((at, i): Tower => ({ ...shape.tower, ...at, name: `T${i + 1}` }));
  const piers = [profile[0], profile[4]].map((at, i): Pier => ({ ...at, name: `A${i + 1}`, connection: "sliding" }));
  const stays = layOutStays(shape, profile, arrangement, overrides);
  const fromEnd = Math.min(...stays.map(({ deck: [x] }) => Math.min(x, length - x)));
  return { profile, towers, piers, stays, prestressed: [fromEnd, length - fromEnd] };
}

function layOutStays(
  shape: ThreeSpans,
  profile: readonly DeckPoint[],
  arrangement: Arrangement,
  overrides: readonly Override[],
): Stay[] {
  const { side, main, towerSpacing } = arrangement;
  const perHalf = side.count + main.count;
  const stays = stayNames(arrangement).map((name, index): Stay => {
    const place = index % (2 * perHalf);
    const fromEnd = Math.min(place, 2 * perHalf - 1 - place);
    const inSideSpan = fromEnd < side.count;
    const [fan, rank] = inSideSpan ? [side, side.count - 1 - fromEnd] : [main, fromEnd - side.count];
    const towerX = shape.sideSpan + (place < perHalf ? 0 : shape.mainSpan);
    const direction = inSideSpan === place < perHalf ? -1 : 1;
    const {
      distance = fan.first + rank * fan.spacing,
      height = shape.tower.height - (fan.count - 1 - rank) * towerSpacing,
      ...data
    } = overrides[index];
    const deckX = towerX + direction * distance;
    const y = (index === place ? 0.5 : -0.5) * shape.tower.spacing.deck;
    const stay: Stay = {
      name,
      deck: [deckX, y, deckLevel(profile, deckX)],
      inGround: false,
      tower: [towerX, y, height],
      towerIndex: place < perHalf ? 0 : 1,
      ...data,
    };
    checkDistance(shape, name, distance, inSideSpan);
    checkHeight(shape.tower.height, stay);
    return stay;
  });
  checkOrder(stays);
  return stays;
}

function checkDistance(shape: ThreeSpans, name: string, distance: number, inSideSpan: boolean): void {
  const [limit, span, entries] = inSideSpan
    ? [shape.sideSpan, "the side span", "side_stays, side_first_stay and side_stay_spacing"]
    : [shape.mainSpan / 2, "half the main span", "main_stays, first_stay and stay_spacing"];
  if (distance <= limit + ROUNDING) return;
  throw new InputError(
    `${name} meets the deck ${showNumber(distance)} m out from its tower; that must be within ${span}, ${showNumber(limit)} m. Check ${entries}, or its distance.`,
  );
}

function checkHeight(pylonHeight: number, { name, deck, tower }: Stay): void {
  const lowest = Math.max(0, deck[2]);
  if (tower[2] > lowest && tower[2] <= pylonHeight + ROUNDING) return;
  throw new InputError(
    `${name} meets the tower at a height of ${showNumber(tower[2])} m; that must be above the deck, ${showNumber(lowest)} m, and at most pylon_height, ${showNumber(pylonHeight)} m. Check tower_stay_spacing, or its height.`,
  );
}

function checkOrder(stays: readonly Stay[]): void {
  for (const [index, { name, deck }] of stays.entries()) {
    const previous = stays[index - 1];
    if (index % (stays.length / 2) === 0 || deck[0] >= previous.deck[0] - ROUNDING) continue;
    throw new InputError(
      `${name} meets the deck ${showNumber(previous.deck[0] - deck[0])} m before ${previous.name}, but stays are numbered along the bridge. Check their distances.`,
    );
  }
}
