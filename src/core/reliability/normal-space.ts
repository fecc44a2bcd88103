import type { Marginal, Variable } from "../probability/marginal";
import { type BlockTransform, blockTransform } from "../probability/marginal-table";
import { BLOCK } from "./expression/block-evaluator";
import { natafFactor } from "./nataf";
import type { Vector } from "./vector";

/** Rough nanoseconds to transform one variable: exactly, and by table. */
function transformCost({ distribution, mean, sd }: Marginal): { exact: number; tabled: number } {
  if (distribution === "normal") return { exact: 10, tabled: 2 };
  if (distribution === "truncated") return { exact: 400, tabled: 4 };
  return { exact: distribution === "gamma" ? 800 + 60 * Math.min(mean / sd, 300) : 80, tabled: 4 };
}

/** Random variables as functions of independent standard normals u: z = L·u, and each x from its own z. */
export class NormalSpace {
  readonly dimension: number;
  /** Rough nanoseconds to transform one point alone, and one sample of a block. */
  readonly pointCost: number = 0;
  readonly sampleCost: number = 0;
  private readonly factor?: Float64Array;
  /** Where each row of the factor stops being 0. */
  private readonly rowStarts: number[] = [];
  private transforms?: BlockTransform[];
  private correlated?: Float64Array;

  /** `correlation` is the Pearson matrix of the variables, row by row. */
  constructor(
    readonly variables: readonly Variable[],
    readonly correlation?: Float64Array,
  ) {
    const size = variables.length;
    this.dimension = size;
    this.factor = correlation && natafFactor(variables, correlation);
    for (const [i, { marginal }] of variables.entries()) {
      const start = this.factor?.subarray(i * size).findIndex((entry) => entry !== 0);
      const products = start === undefined ? 0 : i - start + 3;
      const { exact, tabled } = transformCost(marginal);
      this.rowStarts.push(start ?? i);
      this.pointCost += exact + products;
      this.sampleCost += tabled + products;
    }
  }

  /** z = L·u, Eq. 5 of docs/methods/reliability.md. */
  correlate(u: Vector): Vector {
    const { factor, dimension, rowStarts } = this;
    if (!factor) return u;
    return u.map((_, i) => {
      let sum = 0;
      for (let j = rowStarts[i]; j <= i; j++) sum += factor[i * dimension + j] * u[j];
      return sum;
    });
  }

  /** A gradient by z as one by u: Lᵀ·gradient. */
  gradientByU(byZ: Vector): Vector {
    const { factor, dimension } = this;
    if (!factor) return byZ;
    return byZ.map((_, j) => {
      let sum = 0;
      for (let i = j; i < dimension; i++) sum += factor[i * dimension + j] * byZ[i];
      return sum;
    });
  }

  /** The inverse of `gradientByU`. */
  gradientByZ(byU: Vector): Vector {
    const { factor, dimension } = this;
    if (!factor) return byU;
    const byZ = byU.slice();
    for (let j = dimension - 1; j >= 0; j--) {
      for (let i = j + 1; i < dimension; i++) byZ[j] -= factor[i * dimension + j] * byZ[i];
      byZ[j] /= factor[j * dimension + j];
    }
    return byZ;
  }

  physical(u: Vector): number[] {
    return this.correlate(u).map((z, i) => this.variables[i].marginal.at(z));
  }

  /** Writes each variable's column for up to BLOCK points, which lie end to end in `points`. */
  fillColumns(points: Float64Array, count: number, columns: readonly Float64Array[]): void {
    this.transforms ??= this.variables.map(({ marginal }) => blockTransform(marginal));
    const z = this.factor ? this.correlateBlock(this.factor, points, count) : points;
    for (let i = 0; i < this.dimension; i++) {
      this.transforms[i](z, i, this.dimension, count < BLOCK ? columns[i].subarray(0, count) : columns[i]);
    }
  }

  private correlateBlock(factor: Float64Array, points: Float64Array, count: number): Float64Array {
    const { dimension, rowStarts } = this;
    this.correlated ??= new Float64Array(BLOCK * dimension);
    const z = this.correlated;
    for (let start = 0; start < count * dimension; start += dimension) {
      for (let i = 0; i < dimension; i++) {
        let sum = 0;
        for (let j = rowStarts[i], row = i * dimension; j <= i; j++) sum += factor[row + j] * points[start + j];
        z[start + i] = sum;
      }
    }
    return z;
  }
}
