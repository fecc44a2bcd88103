// The bridge as a frame: a deck spine with rigid links to the stays and bearings, and one or two legs at each tower.
import { Frame } from "../frame/frame";
import { FREEDOMS, type Node, type Point, pointOn } from "../frame/gauge";
import { addUniformLoad, type Beam, beam, type Member, spring, tie } from "../frame/members";
import { type Vector, X, Y, Z } from "../frame/vector";
import type { Connection, Pier, Section, StayBridge, Tower } from "./bridge";
import { deckLevel, isSingleColumn, legPoint, planeOf } from "./geometry";
import { deckMesh, towerMesh } from "./mesh";

export interface BridgeModel {
  readonly bridge: StayBridge;
  /** Its members are the stays, in order, and then the rest. */
  readonly frame: Frame;
  readonly ties: readonly Member[];
  readonly deckBeams: readonly Beam[];
  /** The tops of each tower's legs. */
  readonly towerTops: readonly (readonly Point[])[];
  /** The nodal loads of the towers' weight. */
  readonly towerWeight: Float64Array;
  /** The nodal loads of 1 N per horizontal metre on the whole deck. */
  readonly unitDeckLoad: Float64Array;
}

const ALL_FREEDOMS = [0, 1, 2, 3, 4, 5];
/** Every pier holds the deck sideways, up and down, and against twist. */
const HELD_BY_PIER: Readonly<Record<Pier["connection"], readonly number[]>> = {
  sliding: [1, 2, 3],
  bearings: [1, 2, 3],
  pinned: [0, 1, 2, 3],
  fixed: ALL_FREEDOMS,
};
/** Left, then right. */
const SIDES = [1, -1];

/** Ties a place to the node of a line of points that is nearest to it along an axis. */
function attach(line: readonly Point[], axis: number, at: Vector): Point {
  const gap = (point: Point): number => Math.abs(point.at[axis] - at[axis]);
  return pointOn(line.reduce((best, point) => (gap(point) < gap(best) ? point : best)).node, at);
}

class Builder {
  nodeCount = 0;
  readonly held: number[] = [];
  readonly bearings: Member[] = [];
  readonly towerBeams: { readonly member: Beam; readonly weight: number }[] = [];
  readonly deck: readonly Point[];

  constructor(private readonly bridge: StayBridge) {
    this.deck = deckMesh(bridge).map((x) => pointOn(this.node([x, 0, deckLevel(bridge.profile, x)])));
  }

  pier({ x, z, connection }: Pier): void {
    const seat = attach(this.deck, 0, [x, 0, z]);
    this.hold(seat.node, HELD_BY_PIER[connection]);
    if (connection === "bearings")
      this.bearings.push(spring(this.ground(seat.at), seat, X, 2 * this.bridge.bearings.alongBridge));
  }

  /** The left and the right leg. Where the tower is one column, they share their points. */
  tower(tower: Tower): Point[][] {
    const heights = towerMesh(this.bridge, tower);
    const left = this.leg(tower, 1, heights, []);
    const legs = [left, this.leg(tower, -1, heights, left)];
    for (const height of tower.beamHeights) {
      const [from, to] = legs.map((leg, i) => attach(leg, 2, legPoint(tower, SIDES[i], height)));
      if (tower.crossBeam) this.towerBeam(from, to, X, tower.crossBeam);
    }
    for (const [i, leg] of legs.entries()) {
      const at: Vector = [tower.x, (SIDES[i] * tower.bearingSpacing) / 2, tower.z];
      this.bearing(attach(leg, 2, at), attach(this.deck, 0, at), tower.connection);
    }
    return legs;
  }

  ground(at: Vector): Point {
    const node = this.node(at);
    this.hold(node, ALL_FREEDOMS);
    return pointOn(node);
  }

  /** `other` is the leg already built, if there is one. */
  private leg(tower: Tower, side: number, heights: readonly number[], other: readonly Point[]): Point[] {
    const points = heights.map((height, i) => {
      if (other[i] && isSingleColumn(tower, height)) return other[i];
      const at = legPoint(tower, side, height);
      if (i === 0) return this.ground(at);
      return height === 0 && tower.connection === "fixed" ? attach(this.deck, 0, at) : pointOn(this.node(at));
    });
    for (let i = 1; i < points.length; i++) {
      const isShared = points[i - 1] === other[i - 1];
      if (!isShared) this.towerBeam(points[i - 1], points[i], Y, heights[i] > 0 ? tower.pylon : tower.pier);
    }
    return points;
  }

  private bearing(under: Point, seat: Point, connection: Connection): void {
    if (connection === "fixed") return;
    const { alongBridge, rigid } = this.bridge.bearings;
    if (connection !== "sliding")
      this.bearings.push(spring(under, seat, X, connection === "pinned" ? rigid : alongBridge));
    this.bearings.push(spring(under, seat, Y, rigid));
    if (connection !== "floating") this.bearings.push(spring(under, seat, Z, rigid));
  }

  private towerBeam(from: Point, to: Point, towardsY: Vector, section: Section): void {
    this.towerBeams.push({ member: beam(from, to, towardsY, section), weight: section.weight });
  }

  private node(at: Vector): Node {
    return { index: this.nodeCount++, at };
  }

  private hold(node: Node, freedoms: readonly number[]): void {
    this.held.push(...freedoms.map((freedom) => FREEDOMS * node.index + freedom));
  }
}

export function buildModel(bridge: StayBridge): BridgeModel {
  const builder = new Builder(bridge);
  const { deck } = builder;
  const deckBeams = deck.slice(1).map((to, i) => beam(deck[i], to, Y, bridge.deck));
  for (const pier of bridge.piers) builder.pier(pier);
  const towers = bridge.towers.map((tower) => builder.tower(tower));
  const ties = bridge.stays.map((stay) => {
    const lower = stay.inGround ? builder.ground(stay.deck) : attach(deck, 0, stay.deck);
    return tie(lower, attach(towers[stay.towerIndex][planeOf(stay) < 0 ? 1 : 0], 2, stay.tower), 0);
  });
  const members = [...ties, ...deckBeams, ...builder.towerBeams.map(({ member }) => member), ...builder.bearings];
  const frame = new Frame(builder.nodeCount, members, builder.held);

  const [towerWeight, unitDeckLoad] = [frame.noLoads(), frame.noLoads()];
  for (const { member, weight } of builder.towerBeams) addUniformLoad(towerWeight, member, [0, 0, -weight]);
  for (const member of deckBeams)
    addUniformLoad(unitDeckLoad, member, [0, 0, (member.from.at[0] - member.to.at[0]) / member.length]);
  const towerTops = towers.map((legs) => legs.map((leg) => leg[leg.length - 1]));
  return { bridge, frame, ties, deckBeams, towerTops, towerWeight, unitDeckLoad };
}
