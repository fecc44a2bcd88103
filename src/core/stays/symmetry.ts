// The reflections that leave a bridge unchanged. A stay's mirror image then needs no analysis of its own.
import type { Pier, Stay, StayBridge, Tower } from "./bridge";
import { deckExtent } from "./geometry";

/** A reflection of the bridge: across its centre line, end for end, or both. */
export interface Reflection {
  readonly across: boolean;
  readonly endForEnd: boolean;
  /** The stay that each stay becomes. */
  readonly images: readonly number[];
}

/** In metres for a place, and as a share for an area or a force. */
const [SAME_PLACE, SAME_SIZE] = [1e-8, 1e-10];

function samePlace(a: number, b: number): boolean {
  return Math.abs(a - b) <= SAME_PLACE;
}

function sameSize(a = 0, b = 0): boolean {
  return Math.abs(a - b) <= SAME_SIZE * a;
}

function isPalindrome<Item>(items: readonly Item[], mirrors: (a: Item, b: Item) => boolean): boolean {
  return items.every((item, i) => mirrors(item, items[items.length - 1 - i]));
}

/** Whether the deck, its stations and its supports are the same from either end. */
function isSameFromEitherEnd(bridge: StayBridge, stations: readonly number[]): boolean {
  const [start, end] = deckExtent(bridge);
  const opposite = (a: number, b: number): boolean => samePlace(a + b, start + end);
  const build = (support: Pier | Tower): string => JSON.stringify({ ...support, name: "", x: 0, z: 0, lean: 0 });
  const alike = (a: Pier | Tower, b: Pier | Tower): boolean => opposite(a.x, b.x) && build(a) === build(b);
  return (
    isPalindrome(stations, opposite) &&
    isPalindrome(bridge.profile, (a, b) => opposite(a.x, b.x) && samePlace(a.z, b.z)) &&
    isPalindrome(bridge.piers, alike) &&
    isPalindrome(bridge.towers, (a, b) => alike(a, b) && samePlace(a.lean, -b.lean))
  );
}

function imagesOf(bridge: StayBridge, across: boolean, endForEnd: boolean): number[] {
  const [start, end] = deckExtent(bridge);
  const mirrors = (a: Stay["deck"], b: Stay["deck"]): boolean =>
    samePlace(endForEnd ? start + end - a[0] : a[0], b[0]) &&
    samePlace(across ? -a[1] : a[1], b[1]) &&
    samePlace(a[2], b[2]);
  return bridge.stays.map((stay) =>
    bridge.stays.findIndex(
      (image) =>
        mirrors(stay.deck, image.deck) &&
        mirrors(stay.tower, image.tower) &&
        stay.inGround === image.inGround &&
        sameSize(stay.area, image.area) &&
        sameSize(stay.pretension, image.pretension) &&
        sameSize(stay.weight, image.weight),
    ),
  );
}

/** `stations` are the places of the influence lines' ordinates. Deck and towers are always symmetric across. */
export function symmetriesOf(bridge: StayBridge, stations: readonly number[]): Reflection[] {
  const endForEnd = isSameFromEitherEnd(bridge, stations) ? [false, true] : [];
  return [{ across: true, endForEnd: false }, ...endForEnd.map((across) => ({ across, endForEnd: true }))]
    .map((kind) => ({ ...kind, images: imagesOf(bridge, kind.across, kind.endForEnd) }))
    .filter(({ images }) => images.every((image, stay) => images[image] === stay));
}

/** The first of the stays that must behave as this one does. */
export function originalOf(stay: number, reflections: readonly Reflection[]): number {
  return Math.min(stay, ...reflections.map(({ images }) => images[stay]));
}
