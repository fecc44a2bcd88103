// Quasi-steady loads: Eq. 2 of docs/methods/flutter.md. A moment is divided by the width, as in `Deck`.
import { LATERAL, VERTICAL } from "./shapes";

/** All on the width, and slopes per radian. Each is read only where a load depends on it. */
export interface StaticCoefficients {
  readonly drag: number;
  readonly lift: number;
  readonly moment: number;
  readonly dragSlope: number;
  readonly liftSlope: number;
  readonly momentSlope: number;
  /** In widths. */
  readonly rotationArm: number;
}

/** a: the load from a change of the wind along its mean direction. */
export function alongWindFactor(section: StaticCoefficients, force: number): number {
  return 2 * (force === LATERAL ? section.drag : force === VERTICAL ? section.lift : section.moment);
}

/** s: the load from a rotation of the deck. */
export function rotationFactor(section: StaticCoefficients, force: number): number {
  return force === LATERAL ? section.dragSlope : force === VERTICAL ? section.liftSlope : section.momentSlope;
}

/** b: the load from a vertical wind, which also turns the mean drag and lift. */
export function verticalWindFactor(section: StaticCoefficients, force: number): number {
  return rotationFactor(section, force) + (force === LATERAL ? -section.lift : force === VERTICAL ? section.drag : 0);
}
