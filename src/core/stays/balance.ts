// The pretensions that balance the dead load: Eqs. 1 to 6 of docs/methods/stay-pretensions.md.
// The minimum of Eq. 1 is found as the equilibrium of a frame whose stays are springs, tensioned to their nominal forces.
import { NoAnswerError } from "../errors";
import type { Solve } from "../frame/frame";
import { measure } from "../frame/gauge";
import type { BridgeModel } from "./model";
import { nominalForces, smoothingStiffnesses } from "./nominal-forces";
import { weightLoads, withStayForces } from "./permanent-loads";
import { mechanism } from "./permanent-state";

/** The factor on EA in Eq. 2. It makes the shortening of deck and towers negligible. */
const INEXTENSIBLE = 1e4;
/** Eq. 3: no stay is left with less than this share of its nominal force. */
const LEAST_SHARE = 0.25;
/** Moving every stay on or off its bound at once is quick, but can cycle. Moving only the first always ends (Murty's rule). */
const BLOCK_STEPS = 12;
const MAX_STEPS = 2000;

/** Returns the pretensions for given areas. Pretensions that the bridge states are kept. */
export function createBalancer(model: BridgeModel): (areas: readonly number[]) => number[] {
  const { bridge, frame, ties } = model;
  const { stays, deck, surfacing, balancedShare } = bridge;
  const nominal = nominalForces(bridge);
  const springs = smoothingStiffnesses(bridge);
  const atBound = stays.map(() => false);

  let solve: Solve | undefined;

  /** The force that each stay's elongation calls for, when some have their forces imposed. */
  const freeForces = (loads: Float64Array, imposed: readonly (number | undefined)[]): number[] => {
    solve ??= frame.factorise({
      axialStiffness: frame.members.map((member, i) => {
        if (i < ties.length) return imposed[i] === undefined ? springs[i] : 0;
        const isBearing = member.deformations.length === 0;
        return member.axialStiffness * (isBearing ? 1 : INEXTENSIBLE);
      }),
    });
    if (!solve) throw mechanism();
    const initial = nominal.map((force, i) => imposed[i] ?? force);
    const displacements = solve(withStayForces(model, loads, initial));
    return ties.map(({ elongation }, i) => nominal[i] + springs[i] * measure(elongation, displacements));
  };

  return (areas) => {
    const loads = weightLoads(model, areas, balancedShare * (deck.weight + surfacing));
    for (let step = 0; step < MAX_STEPS; step++) {
      const imposed = stays.map(
        ({ pretension }, i) => pretension ?? (atBound[i] ? LEAST_SHARE * nominal[i] : undefined),
      );
      const free = imposed.includes(undefined) || atBound.includes(true) ? freeForces(loads, imposed) : nominal;
      const misplaced = [...stays.keys()].filter(
        (i) => stays[i].pretension === undefined && atBound[i] !== free[i] < LEAST_SHARE * nominal[i],
      );
      if (misplaced.length === 0) return free.map((force, i) => imposed[i] ?? force);
      for (const i of step < BLOCK_STEPS ? misplaced : [misplaced[0]]) atBound[i] = !atBound[i];
      solve = undefined;
    }
    throw new NoAnswerError("The search for balancing pretensions did not converge. Give them in the stays table.");
  };
}
