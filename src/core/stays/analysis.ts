// The forces in every stay of a designed bridge, intact or damaged.
import type { ByLoad } from "./combination";
import type { Design } from "./design";
import { Equilibrium } from "./equilibrium";
import { addScaled, type StayResponse, type StaySystem, withLaws } from "./response";
import { corrodedLaw, isSlack } from "./stay-law";
import { originalOf, type Reflection } from "./symmetry";
import { eitherSide, influenceLine } from "./traffic";

export interface FatigueLoad {
  readonly force: number;
  /** From the centre line, to either side. */
  readonly offset: number;
}

interface Loss {
  readonly stays: readonly number[];
  /** The dynamic amplification less 1: removing the stay has already released its force once. */
  readonly factor: number;
}

export interface StayForces {
  readonly byLoad: ByLoad;
  /** Under the permanent loads: DC + DW + PS + PI. */
  readonly permanent: number;
  readonly lost: boolean;
  /** Under any of the loadings analysed. */
  readonly slack: boolean;
}

export interface Analysis extends StaySystem {
  readonly forces: readonly StayForces[];
}

/** As a share of each pretension. It is coarser than usual, since a scan solves tens of thousands of loadings. */
const LOSS_TOLERANCE = 1e-4;
const NO_FORCES: ByLoad = { DC: 0, DW: 0, PS: 0, PI: 0, LL: 0, IM: 0, CLDF: 0 };

/** The design after each stay has lost a share of its area. */
export function corrode(design: Design, shares: readonly number[]): Design {
  if (shares.every((share) => share === 0)) return design;
  const laws = design.laws.map((law, i) => (shares[i] > 0 ? corrodedLaw(law, shares[i]) : law));
  return {
    ...design,
    ...withLaws(design, laws),
    areas: design.areas.map((area, i) => area * (1 - shares[i])),
    reflections: design.reflections.filter(({ images }) => shares.every((share, i) => share === shares[images[i]])),
  };
}

/** Loads go on in turn: permanent, each stay's own worst live load, then the force of a break, if there is one. */
function forcesIn(
  { traffic }: Design,
  system: StaySystem,
  reflections: readonly Reflection[],
  breakElongations?: Float64Array,
): Analysis {
  const { laws, responses } = system;
  const tolerance = breakElongations ? LOSS_TOLERANCE : undefined;
  const [beforeBreak, atBreak] = [new Equilibrium(system, tolerance), new Equilibrium(system, tolerance)];
  const permanent = beforeBreak.forcesUnder(laws.map(() => 0)).slice();
  const liveCase = traffic.worstCases(responses);
  const originals = laws.map((_, stay) => originalOf(stay, reflections));
  const least = permanent.slice();
  const forcesOf = (stay: number): ByLoad => {
    const { elongations, impactShare } = liveCase(stay);
    const loaded = beforeBreak.forcesUnder(elongations);
    const struck = breakElongations
      ? atBreak.forcesUnder(elongations.map((live, i) => live + breakElongations[i]))
      : loaded;
    for (let i = 0; i < least.length; i++) least[originals[i]] = Math.min(least[originals[i]], loaded[i], struck[i]);
    const [DC, DW, PI] = [...responses[stay].toPermanent].map((elongation) => laws[stay].stiffness * elongation);
    // The arrangement can only add force; a difference below 0 is the iteration's tolerance.
    const live = Math.max(0, loaded[stay] - permanent[stay]);
    const [PS, CLDF] = [permanent[stay] - DC - DW - PI, struck[stay] - loaded[stay]];
    return { DC, DW, PS, PI, LL: live * (1 - impactShare), IM: live * impactShare, CLDF };
  };
  const byLoad: ByLoad[] = [];
  for (const [stay, { stiffness }] of laws.entries())
    byLoad.push(stiffness === 0 ? NO_FORCES : (byLoad[originals[stay]] ?? forcesOf(stay)));
  const forces = originals.map((stay) => {
    const lost = laws[stay].stiffness === 0;
    return { byLoad: byLoad[stay], permanent: permanent[stay], lost, slack: !lost && isSlack(laws[stay], least[stay]) };
  });
  return { laws, responses, forces };
}

export function analyse(design: Design): Analysis {
  return forcesIn(design, design, design.reflections);
}

export function serviceForce({ permanent, byLoad }: StayForces): number {
  return permanent + byLoad.LL + byLoad.IM;
}

/** Unfactored, with the dynamic effect of a loss where that adds to it. */
export function greatestForce(forces: StayForces): number {
  return serviceForce(forces) + Math.max(0, forces.byLoad.CLDF);
}

/**
 * The quasi-static method: the bridge without the lost stays, and the force of each break (Eq. 8 of stay-cables.md) at
 * both its anchorages.
 */
export function analyseLoss(design: Design, before: Analysis, { stays, factor }: Loss): Analysis {
  const laws = design.laws.map((law, i) => (stays.includes(i) ? { ...law, stiffness: 0 } : law));
  const damaged = withLaws(design, laws);
  const breakElongations = new Float64Array(laws.length);
  for (const stay of stays)
    addScaled(breakElongations, damaged.responses[stay].toStays, factor * serviceForce(before.forces[stay]));
  return forcesIn(design, damaged, [], breakElongations);
}

/** The least and greatest elongation as the load crosses the bridge, on the side that gives the wider range. */
function widestSwing(response: StayResponse, offset: number): readonly [number, number] {
  const swings = eitherSide(offset).map((side) => {
    const line = influenceLine(response, side);
    let least = 0;
    let greatest = 0;
    for (let i = 0; i < line.length; i++) {
      if (line[i] < least) least = line[i];
      if (line[i] > greatest) greatest = line[i];
    }
    return [least, greatest] as const;
  });
  return swings.reduce((a, b) => (b[1] - b[0] > a[1] - a[0] ? b : a));
}

/** A stay's least and greatest force in one passage of the fatigue load. It goes slack rather than below 0. */
export function fatigueCycle({ laws, responses, forces }: Analysis, stay: number, load: FatigueLoad): number[] {
  return widestSwing(responses[stay], load.offset).map((elongation) =>
    Math.max(0, forces[stay].permanent + laws[stay].stiffness * load.force * elongation),
  );
}
