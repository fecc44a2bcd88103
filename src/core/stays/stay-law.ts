// A sagging stay between its anchorages. Ernst's modulus is the slope of this law, which never reaches compression.
import { chordLength, horizontalLength, type Stay, type StayMaterial, stayWeight } from "./bridge";
import { ernstModulus, type SaggingStay } from "./ernst";

/** Under a force T the chord is longer than the unstressed stay by stretch·T − sag/T²: Eq. 5 of stay-cables.md. */
export interface StayLaw {
  readonly stretch: number;
  readonly sag: number;
  readonly pretension: number;
  /** That excess length in the intact bridge under its permanent loads. */
  readonly installed: number;
  /** The tangent stiffness at the pretension; 0 once the stay is lost. */
  readonly stiffness: number;
}

export function saggingStay(stay: Stay, material: StayMaterial, area: number): SaggingStay {
  const weight = stayWeight(stay, material, area);
  return { modulus: material.modulus, area, weight, horizontalLength: horizontalLength(stay) };
}

export function stayLaw(stay: Stay, material: StayMaterial, area: number, pretension: number): StayLaw {
  const length = chordLength(stay);
  const sagging = saggingStay(stay, material, area);
  const stretch = length / (material.modulus * area);
  const sag = ((sagging.weight * sagging.horizontalLength) ** 2 * length) / 24;
  const stiffness = (ernstModulus(sagging, pretension) * area) / length;
  return { stretch, sag, pretension, installed: stretch * pretension - sag / pretension ** 2, stiffness };
}

/** The stay with a share of its steel turned to rust, which weighs the same. Its unstressed length is unchanged. */
export function corrodedLaw(law: StayLaw, share: number): StayLaw {
  const stretch = law.stretch / (1 - share);
  return { ...law, stretch, stiffness: 1 / (1 / law.stiffness + stretch - law.stretch) };
}

/** From the permanent state of the intact bridge. */
export function elongationAt({ stretch, sag, installed }: StayLaw, force: number): number {
  return stretch * force - sag / (force * force) - installed;
}

/** Whether the chord is shorter than the unstressed stay, so that a straight bar would be in compression. */
export function isSlack({ stretch, sag }: StayLaw, force: number): boolean {
  return stretch * force * force * force < sag;
}
