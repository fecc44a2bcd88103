// The frame under its permanent loads: its axial forces, and the P-delta stiffness that they give.
import { NoAnswerError } from "../errors";
import type { Solve } from "../frame/frame";
import { measure, type Point, translation } from "../frame/gauge";
import { X } from "../frame/vector";
import type { BridgeModel } from "./model";
import { weightLoads, withStayForces } from "./permanent-loads";
import type { Station } from "./stations";
import type { StayLaw } from "./stay-law";

export function mechanism(): NoAnswerError {
  return new NoAnswerError("The bridge is unstable: it is a mechanism. Check its supports, sections and bearings.");
}

/** Nearer to buckling than this factor, a constant P-delta stiffness is a poor approximation. */
const AMPLE_MARGIN = 3;

/** With the stays' forces known, the rest of the bridge is a frame without stays, loaded by them. */
export class PermanentState {
  private readonly displacements: Float64Array;
  private readonly axialStiffness: number[];
  private readonly axialForce: number[];

  /** `solveUnstayed` is that frame's factorisation. A bonded tendon bends with its girder, so PI gives no P-delta. */
  constructor(
    private readonly model: BridgeModel,
    solveUnstayed: Solve,
    areas: readonly number[],
    laws: readonly StayLaw[],
  ) {
    const { bridge, frame } = model;
    const pretensions = laws.map(({ pretension }) => pretension);
    const weights = weightLoads(model, areas, bridge.deck.weight + bridge.surfacing);
    this.displacements = solveUnstayed(withStayForces(model, weights, pretensions));
    this.axialStiffness = frame.members.map((member, i) => laws[i]?.stiffness ?? member.axialStiffness);
    this.axialForce = frame.members.map(
      (member, i) => pretensions[i] ?? member.axialStiffness * measure(member.elongation, this.displacements),
    );
  }

  /** The whole bridge, linear about this state. */
  tangent(): Solve {
    const solve = this.factorise(1);
    if (solve) return solve;
    throw new NoAnswerError("The bridge is unstable: its deck or towers buckle under the permanent loads.");
  }

  /** Throws if live load would buckle the bridge. False if it comes within a factor of three of doing so. */
  checkBuckling(): boolean {
    const { deck, surfacing, live } = this.model.bridge;
    const fullLoad = 1 + (live.lane * (1 + live.impact) + live.pedestrian) / (deck.weight + surfacing);
    if (this.factorise(AMPLE_MARGIN * fullLoad)) return true;
    if (this.factorise(fullLoad)) return false;
    throw new NoAnswerError("The bridge is unstable: its deck or towers buckle under dead and live load together.");
  }

  /** The greatest, up or down. */
  deckDeflection(stations: readonly Station[]): number {
    return Math.max(...stations.map(({ deflection }) => Math.abs(measure(deflection, this.displacements))));
  }

  towerSways(): number[] {
    const sway = (top: Point): number => Math.abs(measure(translation(top, X), this.displacements));
    return this.model.towerTops.map((tops) => Math.max(...tops.map(sway)));
  }

  private factorise(loadFactor: number): Solve | undefined {
    const axialForce = this.axialForce.map((force) => loadFactor * force);
    return this.model.frame.factorise({ axialStiffness: this.axialStiffness, axialForce });
  }
}
