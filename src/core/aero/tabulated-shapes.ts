import { counted, InputError } from "../errors";
import type { ComplexArray } from "../numerics/complex-matrix";
import { ascending, interpolate } from "../numerics/polyline";
import { type Curve, type Shapes, segmentCoherence } from "./shapes";

/** One mode: straight lines between its positions, which ascend, and 0 beyond them. */
export interface TabulatedShape {
  readonly positions: readonly number[];
  /** By motion, then by position. */
  readonly values: readonly (readonly number[])[];
}

/** Modes times the different positions of all modes. */
const MAX_VALUES = 1_000_000;

/** A curve holds the values at the positions of all modes. Where a mode ends inside the deck, the node is doubled. */
export class TabulatedShapes implements Shapes {
  readonly from: number;
  readonly to: number;
  readonly size: number;
  readonly curves: (Curve | undefined)[][];
  readonly uniform: Curve;
  private readonly nodes: Float64Array;

  constructor(private readonly modes: readonly TabulatedShape[]) {
    const positions = ascending([...new Set(modes.flatMap((mode) => mode.positions))]);
    if (positions.length * modes.length > MAX_VALUES) {
      throw new InputError(
        `shapes has ${counted(positions.length, "different position")}; the limit for ${counted(modes.length, "mode")} is ${Math.floor(MAX_VALUES / modes.length)}. Give all modes at the same positions.`,
      );
    }
    this.from = positions[0];
    this.to = positions[positions.length - 1];
    const ends = new Set(modes.flatMap((mode) => [mode.positions[0], mode.positions.at(-1)]));
    const nodes = positions.flatMap((x) => (ends.has(x) && x > this.from && x < this.to ? [x, x] : [x]));
    this.nodes = Float64Array.from(nodes);
    this.size = nodes.length;
    this.uniform = new Float64Array(this.size).fill(1);
    this.curves = modes.map(({ positions: x, values }) => {
      const [first, last] = [nodes.lastIndexOf(x[0]), nodes.indexOf(x[x.length - 1])];
      return values.map((y) => {
        if (y.every((value) => value === 0)) return undefined;
        const curve = new Float64Array(this.size);
        for (let i = first; i <= last; i++) curve[i] = interpolate({ x, y }, nodes[i]);
        return curve;
      });
    });
  }

  valueAt(mode: number, motion: number, position: number): number {
    const { positions: x, values } = this.modes[mode];
    return position < x[0] || position > x[x.length - 1] ? 0 : interpolate({ x, y: values[motion] }, position);
  }

  weights(curve: Curve): Float64Array {
    const { nodes, size } = this;
    const weights = new Float64Array(size);
    for (let i = 1; i < size; i++) {
      const sixth = (nodes[i] - nodes[i - 1]) / 6;
      weights[i - 1] += sixth * (2 * curve[i - 1] + curve[i]);
      weights[i] += sixth * (curve[i - 1] + 2 * curve[i]);
    }
    return weights;
  }

  /** One pass along the deck: exponential coherence lets all earlier segments act through one running integral. */
  coherentSquares(curves: readonly ComplexArray[], decay: number): number[] {
    const { nodes, size } = this;
    const totals = new Float64Array(curves.length);
    const earlierRe = new Float64Array(curves.length);
    const earlierIm = new Float64Array(curves.length);
    let knownLength = 0;
    let segment = segmentCoherence(0);
    for (let i = 1; i < size; i++) {
      const length = nodes[i] - nodes[i - 1];
      if (Math.abs(length - knownLength) > 1e-12 * length) {
        knownLength = length;
        segment = segmentCoherence(decay * length);
      }
      const { across, near, far, same, opposite } = segment;
      for (let c = 0; c < curves.length; c++) {
        const { re, im } = curves[c];
        const startRe = length * re[i - 1];
        const startIm = length * im[i - 1];
        const endRe = length * re[i];
        const endIm = length * im[i];
        totals[c] +=
          same * (startRe * startRe + startIm * startIm + endRe * endRe + endIm * endIm) +
          2 * opposite * (startRe * endRe + startIm * endIm) +
          2 * (earlierRe[c] * (near * startRe + far * endRe) + earlierIm[c] * (near * startIm + far * endIm));
        earlierRe[c] = across * earlierRe[c] + far * startRe + near * endRe;
        earlierIm[c] = across * earlierIm[c] + far * startIm + near * endIm;
      }
    }
    return Array.from(totals);
  }
}
