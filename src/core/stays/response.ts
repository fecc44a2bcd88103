// The bridge as its stays see it: how far each one's anchorages move apart under any load. This is all that later
// analyses need, so the frame is factorised once for every load case, loss and corrosion.
import { NoAnswerError } from "../errors";
import type { Solve } from "../frame/frame";
import { addLoad, type Gauge, measure } from "../frame/gauge";
import type { BridgeModel } from "./model";
import type { Station } from "./stations";
import type { StayLaw } from "./stay-law";
import type { Reflection } from "./symmetry";

/** The elongation of one stay, linear about the permanent state. */
export interface StayResponse {
  /** Under unit forces that push each stay's anchorages apart. */
  readonly toStays: Float64Array;
  /** Under a unit weight at each station, on the centre line. */
  readonly toWeight: Float64Array;
  /** What each metre of that weight's offset adds. */
  readonly toOffset: Float64Array;
  /** Under DC, DW and PI. */
  readonly toPermanent: Float64Array;
}

export interface StaySystem {
  readonly laws: readonly StayLaw[];
  readonly responses: readonly StayResponse[];
}

const PARTS = ["toStays", "toWeight", "toOffset", "toPermanent"] as const;

function reflected(response: StayResponse, reflection: Reflection): StayResponse {
  const { toStays, toWeight, toOffset, toPermanent } = response;
  const image = { toStays: toStays.slice(), toWeight, toOffset: toOffset.slice(), toPermanent };
  for (let i = 0; i < toStays.length; i++) image.toStays[i] = toStays[reflection.images[i]];
  if (reflection.across) for (let i = 0; i < toOffset.length; i++) image.toOffset[i] *= -1;
  return reflection.endForEnd
    ? { ...image, toWeight: toWeight.slice().reverse(), toOffset: image.toOffset.reverse() }
    : image;
}

function measureAll(gauges: readonly Gauge[], displacements: Float64Array): Float64Array {
  const values = new Float64Array(gauges.length);
  for (let i = 0; i < gauges.length; i++) values[i] = measure(gauges[i], displacements);
  return values;
}

/** By reciprocity, one solution for each stay gives its response to every load (Müller-Breslau's principle). */
export function stayResponses(
  { frame, ties }: BridgeModel,
  solve: Solve,
  stations: readonly Station[],
  permanentLoads: readonly Float64Array[],
  reflections: readonly Reflection[],
): StayResponse[] {
  const permanent = permanentLoads.map(solve);
  const elongations = ties.map(({ elongation }) => elongation);
  const [deflections, tilts] = [stations.map(({ deflection }) => deflection), stations.map(({ tilt }) => tilt)];
  const responses: StayResponse[] = [];
  for (const [stay, elongation] of elongations.entries()) {
    const reflection = reflections.find(({ images }) => images[stay] < stay);
    if (reflection) {
      responses.push(reflected(responses[reflection.images[stay]], reflection));
      continue;
    }
    const loads = frame.noLoads();
    addLoad(loads, elongation, 1);
    const shape = solve(loads);
    responses.push({
      toStays: measureAll(elongations, shape),
      toWeight: measureAll(deflections, shape),
      toOffset: measureAll(tilts, shape),
      toPermanent: new Float64Array(permanent.map((displacements) => measure(elongation, displacements))),
    });
  }
  return responses;
}

export function addScaled(target: Float64Array, source: Float64Array, factor: number): void {
  for (let i = 0; i < target.length; i++) target[i] += factor * source[i];
}

function copied({ toStays, toWeight, toOffset, toPermanent }: StayResponse): StayResponse {
  return {
    toStays: toStays.slice(),
    toWeight: toWeight.slice(),
    toOffset: toOffset.slice(),
    toPermanent: toPermanent.slice(),
  };
}

/** The system with other laws for its stays. Each change of stiffness is an exact update (Sherman and Morrison). */
export function withLaws(system: StaySystem, laws: readonly StayLaw[]): StaySystem {
  const responses = system.responses.map(copied);
  for (const [stay, { stiffness }] of laws.entries()) {
    const change = stiffness - system.laws[stay].stiffness;
    if (change === 0) continue;
    const before = copied(responses[stay]);
    const stiffnessLeft = 1 + change * before.toStays[stay];
    if (!(stiffnessLeft > 1e-9)) throw new NoAnswerError("The damaged bridge is unstable: its deck or towers buckle.");
    for (const [other, response] of responses.entries()) {
      const factor = (-change * before.toStays[other]) / stiffnessLeft;
      for (const part of PARTS) addScaled(response[part], before[part], factor);
    }
  }
  return { laws, responses };
}
