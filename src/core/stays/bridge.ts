// A stayed bridge of any layout. x runs along the deck, y across it to the left, and z upwards.
import type { Rigidities } from "../frame/members";
import { difference, lengthOf, type Vector } from "../frame/vector";

export interface Section extends Rigidities {
  /** N/m. */
  readonly weight: number;
}

/** A corner of the deck's axis, which is straight between them. */
export interface DeckPoint {
  readonly x: number;
  readonly z: number;
}

/** How a tower or a pier holds the deck. */
export const CONNECTIONS = ["bearings", "sliding", "pinned", "fixed", "floating"] as const;
export type Connection = (typeof CONNECTIONS)[number];

/** A rigid support of the deck: an abutment, or a pier without stays. */
export interface Pier extends DeckPoint {
  readonly name: string;
  readonly connection: Exclude<Connection, "floating">;
}

/** x and z are those of the deck's axis at the tower, and its heights are measured from there. */
export interface Tower extends DeckPoint {
  readonly name: string;
  readonly connection: Connection;
  readonly height: number;
  /** Of the fixed base, below the deck. */
  readonly depth: number;
  /** How far the top stands along x from the foot. */
  readonly lean: number;
  /** Between the two legs. All three are 0 for a single column. */
  readonly spacing: { readonly base: number; readonly deck: number; readonly top: number };
  /** Where the legs reach their top spacing. If that is 0, one column goes on from there. */
  readonly jointHeight: number;
  readonly bearingSpacing: number;
  readonly beamHeights: readonly number[];
  /** Of one leg above the deck, and below it. */
  readonly pylon: Section;
  readonly pier: Section;
  /** Needed where there are cross beams. */
  readonly crossBeam?: Section;
}

export interface Structure {
  /** In order along the bridge, from end to end of the deck. Every tower and pier stands at one of these. */
  readonly profile: readonly DeckPoint[];
  readonly towers: readonly Tower[];
  readonly piers: readonly Pier[];
}

export interface Stay {
  readonly name: string;
  /** The lower anchorage: on the deck, unless `inGround`. */
  readonly deck: Vector;
  readonly inGround: boolean;
  readonly tower: Vector;
  readonly towerIndex: number;
  /** Left out, it is sized from the safety factor. */
  readonly area?: number;
  /** The force under the permanent loads. Left out, it is found by balancing them. */
  readonly pretension?: number;
  /** N per metre of stay. Left out, it follows from the area. */
  readonly weight?: number;
  readonly fittings?: Fittings;
}

/** Further data for a stay's vibration. They have no effect on the forces. */
export interface Fittings {
  readonly diameter?: number;
  readonly bendingStiffness?: number;
  readonly dampingRatio?: number;
  readonly damperDistance?: number;
}

/** What a user may give for any stay, wherever it is. */
export type StayData = Pick<Stay, "area" | "pretension" | "weight" | "fittings">;

export interface Layout extends Structure {
  readonly stays: readonly Stay[];
  /** The length of deck that girder prestress acts on. */
  readonly prestressed: Extent;
}

export type Extent = readonly [from: number, to: number];

export interface StayMaterial {
  readonly modulus: number;
  readonly unitWeight: number;
  readonly strength: number;
  readonly yieldStress: number;
}

/** The stiffness of one bearing; each support has two. */
export interface Bearings {
  readonly alongBridge: number;
  /** Vertically and across the bridge. */
  readonly rigid: number;
}

export interface LiveLoad {
  /** N/m, each wherever it does harm. */
  readonly lane: number;
  readonly pedestrian: number;
  /** N/m, over one stretch of `patchLength`. */
  readonly patch: number;
  readonly patchLength: number;
  /** The dynamic allowance, as a share of the lane and patch loads. */
  readonly impact: number;
  readonly mainSpanOnly: boolean;
  /** From the centre line, to either side. */
  readonly offset: number;
}

export interface StayBridge extends Layout {
  readonly bearings: Bearings;
  /** The deck's weight is its whole DC, per horizontal metre. */
  readonly deck: Section;
  readonly material: StayMaterial;
  /** DW, N/m. */
  readonly surfacing: number;
  readonly girderPrestress: number;
  readonly live: LiveLoad;
  /** The share of the deck's dead load that the pretensions balance. */
  readonly balancedShare: number;
  /** The share of the allowable stress to which stays are sized. */
  readonly utilisation: number;
}

export function chordLength({ deck, tower }: Stay): number {
  return lengthOf(difference(tower, deck));
}

export function horizontalLength({ deck, tower }: Stay): number {
  return Math.hypot(tower[0] - deck[0], tower[1] - deck[1]);
}

/** N per metre of stay. */
export function stayWeight({ weight }: Stay, { unitWeight }: StayMaterial, area: number): number {
  return weight ?? unitWeight * area;
}
