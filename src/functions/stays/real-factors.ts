// The safety factor that each stay really has, for STAY_FORCES and STAY_CHECK.
import { tableOutput, valueOutput } from "../../cells";
import { showNumber } from "../../core/errors";
import { greatestForce, type StayForces } from "../../core/stays/analysis";
import { worstOf } from "../../core/stays/check";
import type { Design } from "../../core/stays/design";
import type { Call, Getters } from "../declare";

export const realFactorOutputs = {
  "safety factors": tableOutput(
    "Each stay's breaking force over its greatest unfactored force, after any corrosion and loss. A lost stay has 0.",
    { stay: "number", "breaking force": "force", "greatest force": "force", "safety factor": "number" },
  ),
  "least safety factor": valueOutput("The least of those factors, among the stays that are not lost."),
  "least safe stay": valueOutput("The stay that has it."),
};

/** Areas rounded for a drawing may miss the factor that they were sized for by this share. */
const ROUNDING = 0.005;

function breakingForce({ bridge, areas }: Design, stay: number): number {
  return bridge.material.strength * areas[stay];
}

/** Each stay's greatest force over its breaking force: the inverse of Eq. 7 of stay-cables.md, and 0 for a lost stay. */
function sharesOfStrength(design: Design, forces: readonly StayForces[]): number[] {
  return forces.map((own, stay) => greatestForce(own) / breakingForce(design, stay));
}

export function realFactorGetters(
  analysed: () => readonly [Design, readonly StayForces[]],
): Getters<typeof realFactorOutputs> {
  const worst = (): ReturnType<typeof worstOf> => worstOf(sharesOfStrength(...analysed()));
  return {
    "safety factors"() {
      const [design, forces] = analysed();
      return design.bridge.stays.map(({ name }, stay) => {
        const [strength, force] = [breakingForce(design, stay), greatestForce(forces[stay])];
        return forces[stay].lost ? [name, 0, 0, 0] : [name, strength, force, strength / force];
      });
    },
    "least safety factor": () => 1 / worst().dcr,
    "least safe stay": () => analysed()[0].bridge.stays[worst().stay].name,
  };
}

/** A safety factor sizes only the stays without an area. So say if one with an area falls short of it. */
export function warnOfLowFactors(design: Design, forces: readonly StayForces[], wanted: number, call: Call): void {
  const { stays } = design.bridge;
  if (!call.explaining || stays.every(({ area }) => area === undefined)) return;
  call.note(
    'safety_factor does not change a stay whose area is given. "safety factors" gives the factor that each has.',
  );
  const shares = sharesOfStrength(design, forces).map((share, stay) => (stays[stay].area === undefined ? 0 : share));
  const { stay, dcr: share } = worstOf(shares);
  if (share * wanted <= 1 + ROUNDING) return;
  call.warn(
    `With the area given, ${stays[stay].name} has a safety factor of ${showNumber(1 / share, 3)}, less than safety_factor, ${showNumber(wanted)}.`,
  );
}
