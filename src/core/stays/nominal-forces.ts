// The forces that the pretensions are drawn towards, and how strongly: Eqs. 4 to 6 of docs/methods/stay-pretensions.md.
import { chordLength, type Extent, type Stay, type StayBridge } from "./bridge";
import { mainSpanLength, planeOf, ROUNDING, spansOf } from "./geometry";

/** Eq. 5: a stay anchored in the ground has at least this share of the mean force of those on the deck. */
const LEAST_GROUND_SHARE = 0.25;

/** Neighbouring spans that all have stays, with no tower between them. */
interface StayedLength {
  readonly spans: Extent[];
  readonly stays: Stay[];
}

function sine(stay: Stay): number {
  return (stay.tower[2] - stay.deck[2]) / chordLength(stay);
}

/** The part of a stay's force that pulls its tower along x. */
function pullOnTower(stay: Stay): number {
  return (stay.deck[0] - stay.tower[0]) / chordLength(stay);
}

function sum(values: readonly number[]): number {
  return values.reduce((total, value) => total + value, 0);
}

function stayedLengths(bridge: StayBridge): StayedLength[] {
  const spans = spansOf(bridge);
  const staysIn = spans.map((): Stay[] => []);
  for (const stay of bridge.stays.filter(({ inGround }) => !inGround)) {
    // An anchorage over a support belongs to the span on its tower's side.
    const x = stay.deck[0] + 2 * ROUNDING * Math.sign(bridge.towers[stay.towerIndex].x - stay.deck[0]);
    const span = spans.findIndex(([, to]) => x <= to);
    staysIn[span < 0 ? spans.length - 1 : span].push(stay);
  }
  const lengths: StayedLength[] = [];
  for (const [i, span] of spans.entries()) {
    if (staysIn[i].length === 0) continue;
    const goesOn = i > 0 && staysIn[i - 1].length > 0 && !bridge.towers.some(({ x }) => x === span[0]);
    if (!goesOn) lengths.push({ spans: [], stays: [] });
    lengths[lengths.length - 1].spans.push(span);
    lengths[lengths.length - 1].stays.push(...staysIn[i]);
  }
  return lengths;
}

/** A stay on the deck lifts an equal part of its stayed length (Eq. 4). One in the ground keeps its tower upright (Eq. 5). */
export function nominalForces(bridge: StayBridge): number[] {
  const load = bridge.balancedShare * (bridge.deck.weight + bridge.surfacing);
  const onDeck = new Map<Stay, number>();
  for (const { spans, stays } of stayedLengths(bridge)) {
    const part = sum(spans.map(([from, to]) => to - from)) / stays.length;
    for (const stay of stays) onDeck.set(stay, (load * part) / sine(stay));
  }
  const least = (LEAST_GROUND_SHARE * sum([...onDeck.values()])) / onDeck.size;
  const inGround = (stay: Stay): number => {
    const ofTower = bridge.stays.filter(({ towerIndex }) => towerIndex === stay.towerIndex);
    const pull = sum(ofTower.map((other) => (onDeck.get(other) ?? 0) * pullOnTower(other)));
    const alike = ofTower.filter((other) => other.inGround && pullOnTower(other) * pullOnTower(stay) > 0);
    return alike.length > 0 ? Math.max(least, -pull / sum(alike.map(pullOnTower))) : least;
  };
  return bridge.stays.map((stay) => onDeck.get(stay) ?? inGround(stay));
}

/** The s of Eq. 6: twice the longest gap between stays, but no longer than a fan, since a lone stay needs no smoothing. */
function smoothingSpan(bridge: StayBridge): number {
  const { towers } = bridge;
  const gaps = stayedLengths(bridge).flatMap(({ spans, stays }) => {
    const places = [...spans.flat(), ...stays.map(({ deck }) => deck[0])].sort((a, b) => a - b);
    return places.slice(1).map((x, i) => x - places[i]);
  });
  const isBetweenTowers = ({ deck: [x] }: Stay): boolean => x > towers[0].x && x < towers[towers.length - 1].x;
  const fanLengths = [true, false].map((between) => {
    const fan = bridge.stays.filter((stay) => !stay.inGround && isBetweenTowers(stay) === between);
    const distances = fan.map(({ deck, towerIndex }) => Math.abs(deck[0] - towers[towerIndex].x));
    return fan.length > 0 ? Math.max(...distances) - Math.min(...distances) : 0;
  });
  return Math.min(2 * Math.max(...gaps), Math.max(...fanLengths, mainSpanLength(bridge) / 100));
}

/**
 * Eq. 6. Beside an unstayed length of deck, rigid stays would take huge forces of alternating sign. So a central stay,
 * or a pair of stays, is only as stiff as a simple span of the deck.
 */
export function smoothingStiffnesses(bridge: StayBridge): number[] {
  const vertical = (48 * bridge.deck.aboutY) / smoothingSpan(bridge) ** 3;
  return bridge.stays.map((stay) => vertical / (planeOf(stay) === 0 ? 1 : 2) / sine(stay) ** 2);
}
