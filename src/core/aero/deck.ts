import { dot, MOTIONS, overlap, type Shapes, TORSION } from "./shapes";

export interface Mode {
  /** Without air, in Hz. */
  readonly frequency: number;
  readonly dampingRatio: number;
  /** For the shape as scaled. */
  readonly modalMass: number;
}

/** Per length of deck. Each is read only where a mode needs it. */
export interface Inertia {
  readonly mass: number;
  readonly massMoment: number;
}

/** The lateral, vertical and torsional terms of a mode's modal mass: Eq. 1 of docs/methods/flutter.md. */
export function modalMassTerms(shapes: Shapes, mode: number, inertia: Inertia): number[] {
  return shapes.curves[mode].map((curve, motion) =>
    curve ? (motion === TORSION ? inertia.massMoment : inertia.mass) * overlap(shapes, curve, curve) : 0,
  );
}

/** An overlap this small beside the sizes of its two shapes is rounding. As an exact 0 it costs the solvers nothing. */
const ROUNDING = 1e-13;

/**
 * The modes in the coordinates that the solvers use. Each mode is scaled to a modal mass of 1, and torsion is
 * multiplied by the width, so that all three motions are lengths and all three loads are forces.
 */
export class Deck {
  readonly count: number;
  /** Natural frequencies in rad/s. */
  readonly omegas: Float64Array;
  /** At 3·a + b, the matrix of ∫(motion a of mode i)·(motion b of mode j) dx; undefined if it is all 0. */
  readonly overlaps: (Float64Array | undefined)[] = [];

  constructor(
    readonly modes: readonly Mode[],
    readonly shapes: Shapes,
    readonly width: number,
  ) {
    const count = modes.length;
    this.count = count;
    this.omegas = Float64Array.from(modes, ({ frequency }) => 2 * Math.PI * frequency);
    const parts = MOTIONS.map((_, motion) =>
      shapes.curves.flatMap((curves, mode) => {
        const curve = curves[motion]?.map((value) => value * this.scale(mode, motion));
        if (!curve) return [];
        const weights = shapes.weights(curve);
        return [{ mode, curve, weights, norm: Math.sqrt(dot(curve, weights)) }];
      }),
    );
    for (let a = 0; a < 3; a++) {
      for (let b = a; b < 3; b++) {
        const matrix = new Float64Array(count * count);
        const transposed = a === b ? matrix : new Float64Array(count * count);
        for (const row of parts[a]) {
          for (const column of parts[b]) {
            if (a === b && column.mode > row.mode) break;
            const value = dot(row.curve, column.weights);
            if (Math.abs(value) < ROUNDING * row.norm * column.norm) continue;
            matrix[row.mode * count + column.mode] = transposed[column.mode * count + row.mode] = value;
          }
        }
        const isUsed = matrix.some((value) => value !== 0);
        this.overlaps[3 * a + b] = isUsed ? matrix : undefined;
        this.overlaps[3 * b + a] = isUsed ? transposed : undefined;
      }
    }
  }

  /** The factor from a shape as given to the solvers' coordinates. */
  scale(mode: number, motion: number): number {
    return (motion === TORSION ? this.width : 1) / Math.sqrt(this.modes[mode].modalMass);
  }

  /** Whether any mode has this motion. */
  moves(motion: number): boolean {
    return this.overlaps[4 * motion] !== undefined;
  }

  /** A result per unit of each of the solvers' coordinates, from its value per unit of each mode as given. */
  gauge(perMode: (mode: number) => number): Float64Array {
    return Float64Array.from(this.modes, ({ modalMass }, mode) => perMode(mode) / Math.sqrt(modalMass));
  }

  motionGauge(motion: number, position: number): Float64Array {
    return this.gauge((mode) => this.shapes.valueAt(mode, motion, position));
  }
}
