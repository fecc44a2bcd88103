import type { ComplexArray } from "../numerics/complex-matrix";
import { ascending } from "../numerics/polyline";
import { type Curve, dot, MOTIONS, type Shapes, segmentCoherence } from "./shapes";

/** sin(halfWaves·πx/span) in one motion, or a constant 1 for 0 half-waves. */
export interface SineShape {
  readonly motion: number;
  readonly halfWaves: number;
}

/** sin(πx), exactly 0 at whole numbers. */
function sinPi(x: number): number {
  return Number.isInteger(x) ? 0 : Math.sin(Math.PI * x);
}

/** ∫cos(πxs) ds from 0 to 1. */
function meanCosine(x: number): number {
  return x === 0 ? 1 : sinPi(x) / (Math.PI * x);
}

/** The mean over the span of the product of two waves. */
function meanProduct(a: number, b: number): number {
  if (a > 0 && b > 0) return 0.5 * (meanCosine(a - b) - meanCosine(a + b));
  return a + b === 0 ? 1 : (2 * sinPi((a + b) / 2) ** 2) / (Math.PI * (a + b));
}

/** A curve holds the amplitude of each wave. The first wave is the constant. */
export class SineShapes implements Shapes {
  readonly from = 0;
  readonly size: number;
  readonly curves: (Curve | undefined)[][];
  readonly uniform: Curve;
  private readonly waves: readonly number[];
  private readonly products: readonly Float64Array[];

  constructor(
    private readonly modes: readonly SineShape[],
    readonly to: number,
  ) {
    const waves = ascending([0, ...modes.map(({ halfWaves }) => halfWaves)]);
    const single = (wave: number): Curve => Float64Array.from(waves, (other) => (other === wave ? 1 : 0));
    this.waves = waves;
    this.size = waves.length;
    this.uniform = single(0);
    this.curves = modes.map(({ motion, halfWaves }) =>
      MOTIONS.map((_, at) => (at === motion ? single(halfWaves) : undefined)),
    );
    this.products = waves.map((a) => Float64Array.from(waves, (b) => meanProduct(a, b)));
  }

  valueAt(mode: number, motion: number, position: number): number {
    const shape = this.modes[mode];
    if (shape.motion !== motion) return 0;
    return shape.halfWaves === 0 ? 1 : sinPi(shape.halfWaves * (position / this.to));
  }

  weights(curve: Curve): Float64Array {
    return Float64Array.from(this.products, (row) => this.to * dot(row, curve));
  }

  coherentSquares(curves: readonly ComplexArray[], decay: number): number[] {
    const { size } = this;
    const pairs = this.pairIntegrals(decay * this.to);
    return curves.map(({ re, im }) => {
      let total = 0;
      for (let i = 0; i < size; i++) {
        for (let j = 0; j <= i; j++) total += (i === j ? 1 : 2) * pairs[i * size + j] * (re[i] * re[j] + im[i] * im[j]);
      }
      return total * this.to ** 2;
    });
  }

  /**
   * The lower triangle of ∫∫f(s)·g(s′)·exp(−t·|s − s′|) over a span of 1. For g = sin(as′) the inner integral is
   * [2t·sin(as) + a·exp(−ts) − (t·sin a + a·cos a)·exp(−t(1 − s))]/(t² + a²).
   */
  private pairIntegrals(t: number): Float64Array {
    const { size, waves, products } = this;
    const { across, near, far } = segmentCoherence(t);
    const pairs = new Float64Array(size * size);
    // ∫f·exp(−ts) and ∫f·exp(−t(1 − s)) for each wave f.
    const fromStart = new Float64Array(size).fill(near + far);
    const fromEnd = fromStart.slice();
    pairs[0] = 2 * near;
    for (let i = 1; i < size; i++) {
      const a = Math.PI * waves[i];
      const sine = sinPi(waves[i]);
      const cosine = Math.cos(a);
      const square = t * t + a * a;
      const atEnd = t * sine + a * cosine;
      fromStart[i] = (a - across * atEnd) / square;
      fromEnd[i] = (t * sine - a * cosine + a * across) / square;
      for (let j = 0; j <= i; j++) {
        pairs[i * size + j] = (2 * t * products[i][j] + a * fromStart[j] - atEnd * fromEnd[j]) / square;
      }
    }
    return pairs;
  }
}
