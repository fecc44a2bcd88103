import { addLoad, translation } from "../frame/gauge";
import { Z } from "../frame/vector";
import { chordLength, stayWeight } from "./bridge";
import type { BridgeModel } from "./model";

/** The weight of the towers, of the stays (half at each anchorage), and `deckLoad` in N/m. */
export function weightLoads(model: BridgeModel, areas: readonly number[], deckLoad: number): Float64Array {
  const { stays, material } = model.bridge;
  const loads = model.towerWeight.map((load, i) => load + deckLoad * model.unitDeckLoad[i]);
  for (const [i, { from, to }] of model.ties.entries()) {
    const half = (stayWeight(stays[i], material, areas[i]) * chordLength(stays[i])) / 2;
    for (const anchorage of [from, to]) addLoad(loads, translation(anchorage, Z), -half);
  }
  return loads;
}

/** A concentric force that shortens the girder between its two outermost stays. */
export function prestressLoads({ bridge, frame, deckBeams }: BridgeModel): Float64Array {
  const [start, end] = bridge.prestressed;
  const loads = frame.noLoads();
  for (const { from, to, elongation } of deckBeams) {
    const middle = (from.at[0] + to.at[0]) / 2;
    if (middle > start && middle < end) addLoad(loads, elongation, -bridge.girderPrestress);
  }
  return loads;
}

/** Adds the pull of the stays on their anchorages to `loads`. */
export function withStayForces({ ties }: BridgeModel, loads: Float64Array, forces: readonly number[]): Float64Array {
  const total = loads.slice();
  for (const [i, { elongation }] of ties.entries()) addLoad(total, elongation, -forces[i]);
  return total;
}
