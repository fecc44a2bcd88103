// Outputs that show the derivatives and the shapes as they were understood.
import { tableOutput } from "../../cells";
import type { OutputRows, TableValue } from "../../cells/output";
import {
  conventionFactor,
  DERIVATIVES,
  type Derivative,
  type DerivativeSet,
  measuredSpeeds,
  powerOf,
  quotientsAt,
  type TableConvention,
} from "../../core/aero/derivatives";
import { MOTIONS, type Shapes } from "../../core/aero/shapes";
import { ascending } from "../../core/numerics/polyline";
import type { ReadShapes } from "./read-modes";

const DERIVATIVE_STEPS = 50;
const LEAST_TOP_REDUCED_SPEED = 20;

export const derivativesOutput = tableOutput(
  "The derivatives that act on these modes, in the section's convention and normalisation.",
  {
    reduced_speed: "number",
    ...(Object.fromEntries(DERIVATIVES.map((name) => [name, "number"])) as Record<Derivative, "number">),
  },
);

export const shapesOutput = tableOutput("The mode shapes, as given or as sine waves.", {
  mode: "number",
  position: "length",
  lateral: "length",
  vertical: "length",
  torsion: "rotation",
});

/** Runs a little past the measured points, and past `reducedSpeed`. */
export function derivativeTable(set: DerivativeSet, convention: TableConvention, reducedSpeed: number): TableValue {
  const names = DERIVATIVES.filter((name) => name in set);
  const measured = measuredSpeeds(set);
  const top = 5 * Math.ceil((1.2 * Math.max(measured.at(-1) ?? LEAST_TOP_REDUCED_SPEED, reducedSpeed)) / 5);
  const even = Array.from({ length: DERIVATIVE_STEPS }, (_, i) => (top * (i + 1)) / DERIVATIVE_STEPS);
  const rows = ascending([...even, ...measured]).map((speed) => [
    speed,
    ...quotientsAt(set, names, speed).map(
      (quotient, i) => (quotient * speed ** powerOf(names[i])) / conventionFactor(names[i], convention),
    ),
  ]);
  return { columns: ["reduced_speed", ...names].map((name) => ({ name, quantity: "number" })), rows };
}

/** `steps` + 1 positions from one end of the deck to the other. */
export function evenPositions({ from, to }: Shapes, steps: number): number[] {
  return Array.from({ length: steps + 1 }, (_, i) => (i === steps ? to : from + ((to - from) * i) / steps));
}

export function shapeRows(labels: readonly (string | number)[], { shapes, data }: ReadShapes): OutputRows {
  return data.flatMap((shape, mode) => {
    const positions =
      "positions" in shape ? shape.positions : evenPositions(shapes, 20 * Math.ceil(Math.max(3, shape.halfWaves / 2)));
    return positions.map((x) => [labels[mode], x, ...MOTIONS.map((_, motion) => shapes.valueAt(mode, motion, x))]);
  });
}
