// Areas, pretensions, Ernst's moduli, P-delta stiffness and live-load forces depend on one another, so they are
// iterated together.
import { NoAnswerError, showNumber } from "../errors";
import { createBalancer } from "./balance";
import type { StayBridge } from "./bridge";
import { Equilibrium } from "./equilibrium";
import { buildModel } from "./model";
import { nominalForces } from "./nominal-forces";
import { prestressLoads, weightLoads } from "./permanent-loads";
import { mechanism, PermanentState } from "./permanent-state";
import { type StaySystem, stayResponses } from "./response";
import { deckStations } from "./stations";
import { stayLaw } from "./stay-law";
import { originalOf, type Reflection, symmetriesOf } from "./symmetry";
import { Traffic } from "./traffic";

/** A bridge with its stays sized and tensioned. */
export interface Design extends StaySystem {
  readonly bridge: StayBridge;
  readonly areas: readonly number[];
  readonly traffic: Traffic;
  /** Those that leave the bridge unchanged. */
  readonly reflections: readonly Reflection[];
  /** The greatest under the permanent loads, in metres. */
  readonly deckDeflection: number;
  /** At the top of each tower. */
  readonly towerSways: readonly number[];
  readonly nearBuckling: boolean;
}

/** The relative change of every area at which the iteration stops. */
const TOLERANCE = 1e-4;
const MAX_ITERATIONS = 300;
/** How many times its last step the iteration may be carried further. */
const MAX_LEAP = 3;

/** Anderson's acceleration with one step of memory, on logarithms so that areas stay positive. */
function createAccelerator(): (areas: readonly number[], needed: readonly number[]) => number[] {
  let last: { readonly needed: readonly number[]; readonly misfits: readonly number[] } | undefined;
  return (areas, needed) => {
    const misfits = needed.map((area, i) => Math.log(area / areas[i]));
    const before = last ?? { needed, misfits };
    last = { needed, misfits };
    const changes = misfits.map((misfit, i) => misfit - before.misfits[i]);
    const along = (values: readonly number[]): number => values.reduce((sum, value, i) => sum + value * changes[i], 0);
    const leap = Math.min(MAX_LEAP, Math.max(-0.5, -along(misfits) / along(changes) || 0));
    return needed.map((area, i) => area * (area / before.needed[i]) ** leap);
  };
}

/** Sizes each stay to reach its share of the allowable stress under dead load and its worst live load: Eq. 6 of stay-cables.md. */
export function designStays(bridge: StayBridge, safetyFactor: number): Design {
  const { stays, material } = bridge;
  const model = buildModel(bridge);
  const solveUnstayed = model.frame.factorise();
  if (!solveUnstayed) throw mechanism();
  const stations = deckStations(model);
  const positions = stations.map(({ x }) => x);
  const traffic = new Traffic(bridge, positions);
  const reflections = symmetriesOf(bridge, positions);
  const originals = stays.map((_, stay) => originalOf(stay, reflections));
  const balance = createBalancer(model);
  const [surfacing, prestress] = [model.unitDeckLoad.map((load) => load * bridge.surfacing), prestressLoads(model)];
  // The target is lowered by the tolerance, so that no stay is above its allowed stress when the iteration stops.
  const stress = ((1 - TOLERANCE) * bridge.utilisation * material.strength) / safetyFactor;

  const accelerate = createAccelerator();
  let areas = nominalForces(bridge).map((force, i) => stays[i].area ?? (2 * (stays[i].pretension ?? force)) / stress);
  for (let iteration = 0; iteration < MAX_ITERATIONS; iteration++) {
    const pretensions = balance(areas);
    const laws = stays.map((stay, i) => stayLaw(stay, material, areas[i], pretensions[originals[i]]));
    const state = new PermanentState(model, solveUnstayed, areas, laws);
    const permanentLoads = [weightLoads(model, areas, bridge.deck.weight), surfacing, prestress];
    const responses = stayResponses(model, state.tangent(), stations, permanentLoads, reflections);

    const [equilibrium, liveCase] = [new Equilibrium({ laws, responses }), traffic.worstCases(responses)];
    const needed: number[] = [];
    for (const [i, { area }] of stays.entries())
      needed.push(area ?? needed[originals[i]] ?? equilibrium.forcesUnder(liveCase(i).elongations)[i] / stress);
    const change = Math.max(...needed.map((area, i) => Math.abs(area / areas[i] - 1)));
    if (change <= TOLERANCE) {
      const [deckDeflection, towerSways] = [state.deckDeflection(stations), state.towerSways()];
      const nearBuckling = !state.checkBuckling();
      return { bridge, areas, laws, responses, traffic, reflections, deckDeflection, towerSways, nearBuckling };
    }
    areas = accelerate(areas, needed);
  }
  throw new NoAnswerError(
    `Sizing the stays for a safety factor of ${showNumber(safetyFactor)} did not converge. Lower the factor, or give the areas in the stays table.`,
  );
}
