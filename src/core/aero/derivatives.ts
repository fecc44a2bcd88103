// Flutter derivatives, with lift up and on ½ρU²B: Eqs. 3 to 5 of docs/methods/flutter.md.
// They are held as quotients, derivative/V^power, which stay finite in still air and at zero frequency.
import { ascending, interpolate, type Polyline } from "../numerics/polyline";
import { alongWindFactor, rotationFactor, type StaticCoefficients, verticalWindFactor } from "./quasi-steady";
import { LATERAL, TORSION } from "./shapes";
import { theodorsen } from "./theodorsen";

// biome-ignore format: a row for each force
export const DERIVATIVES = [
  "H1", "H2", "H3", "H4", "H5", "H6",
  "A1", "A2", "A3", "A4", "A5", "A6",
  "P1", "P2", "P3", "P4", "P5", "P6",
] as const;
export type Derivative = (typeof DERIVATIVES)[number];

/** At 3·force + motion, the derivatives that multiply the velocity and the displacement. */
// biome-ignore format: a row for each force
export const TERMS: readonly (readonly [velocity: Derivative, displacement: Derivative])[] = [
  ["P1", "P4"], ["P5", "P6"], ["P2", "P3"],
  ["H5", "H6"], ["H1", "H4"], ["H2", "H3"],
  ["A5", "A6"], ["A1", "A4"], ["A2", "A3"],
];

const NEGATED_BY_LIFT_DOWN: readonly Derivative[] = ["H2", "H3", "H5", "H6", "A1", "A4", "P5", "P6"];
export const FLAT_PLATE: readonly Derivative[] = ["H1", "H2", "H3", "H4", "A1", "A2", "A3", "A4"];

export interface TableConvention {
  readonly convention: "lift down" | "lift up";
  readonly normalisation: "half" | "full";
}

/** The factor from a table's value to lift up on ½ρU²B. */
export function conventionFactor(name: Derivative, { convention, normalisation }: TableConvention): number {
  const sign = convention === "lift down" && NEGATED_BY_LIFT_DOWN.includes(name) ? -1 : 1;
  return normalisation === "full" ? 2 * sign : sign;
}

/** The power of the reduced speed that a derivative is divided by. */
export function powerOf(name: Derivative): number {
  return [1, 1, 2, 0, 1, 0][Number(name[1]) - 1];
}

/** A quotient is a constant (quasi-steady), straight lines between measured points, or that of a flat plate. */
export type QuotientSource = number | Polyline | "flat plate";
/** Plain data. A derivative that is left out is 0. */
export type DerivativeSet = Partial<Record<Derivative, QuotientSource>>;

/** From measured values at ascending reduced speeds above 0. */
export function measuredQuotient(name: Derivative, { x, y }: Polyline, table: TableConvention): Polyline {
  const factor = conventionFactor(name, table);
  return { x, y: y.map((value, i) => (factor * value) / x[i] ** powerOf(name)) };
}

export function quasiSteadyQuotient(name: Derivative, section: StaticCoefficients): number {
  const term = TERMS.findIndex((names) => names.includes(name));
  const [force, motion] = [Math.floor(term / 3), term % 3];
  if (name !== TERMS[term][0]) return motion === TORSION ? rotationFactor(section, force) / (2 * Math.PI) ** 2 : 0;
  const factor = motion === LATERAL ? alongWindFactor(section, force) : verticalWindFactor(section, force);
  return (-factor * (motion === TORSION ? section.rotationArm : 1)) / (2 * Math.PI);
}

/** Some quotients of a flat plate grow as ln K towards K = 0, where their loads vanish. These bounds stand for 0 and ∞. */
const [LEAST_K, GREATEST_K] = [1e-12, 1e8];

function flatPlateQuotients(reducedSpeed: number): Partial<Record<Derivative, number>> {
  const K = Math.min(GREATEST_K, Math.max(LEAST_K, (2 * Math.PI) / reducedSpeed));
  const { re: F, im: G } = theodorsen(K / 2);
  const H2 = G / K + F / 4;
  const H3 = (F - (K * G) / 4) / (2 * Math.PI);
  const H4 = (2 * Math.PI * G) / K;
  return { H1: -F, H2: H2 + 1 / 4, H3, H4: H4 + Math.PI / 2, A1: -F / 4, A2: H2 / 4 - 1 / 16, A3: H3 / 4, A4: H4 / 4 };
}

/** The quotients of `names` at a reduced speed from 0 to Infinity. */
export function quotientsAt(set: DerivativeSet, names: readonly Derivative[], reducedSpeed: number): number[] {
  let plate: Partial<Record<Derivative, number>> | undefined;
  return names.map((name) => {
    const source = set[name] ?? 0;
    if (typeof source === "number") return source;
    if (source !== "flat plate") return interpolate(source, Math.max(reducedSpeed, source.x[0]));
    plate ??= flatPlateQuotients(reducedSpeed);
    return plate[name] ?? 0;
  });
}

/** The reduced speeds of all measured points, ascending. */
export function measuredSpeeds(set: DerivativeSet): number[] {
  return ascending(Object.values(set).flatMap((source) => (typeof source === "object" ? source.x : [])));
}

/** The measured reduced speeds, without those whose neighbours are within the share `gap` of each other. */
export function cornerSpeeds(set: DerivativeSet, gap: number): number[] {
  const speeds = measuredSpeeds(set);
  const kept: number[] = [];
  for (const [i, speed] of speeds.entries()) {
    const isCrowded = i > 0 && i + 1 < speeds.length && speeds[i + 1] < (1 + gap) * kept[kept.length - 1];
    if (!isCrowded) kept.push(speed);
  }
  return kept;
}
