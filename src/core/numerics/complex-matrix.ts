// Dense complex matrices on typed arrays. mathjs boxes every complex number, which is too slow for thousands of solves.

export interface Complex {
  readonly re: number;
  readonly im: number;
}

/** A vector, or a square matrix stored row by row. */
export interface ComplexArray {
  readonly re: Float64Array;
  readonly im: Float64Array;
}

export function complexZeros(length: number): ComplexArray {
  return { re: new Float64Array(length), im: new Float64Array(length) };
}

export function divide(a: Complex, b: Complex): Complex {
  const square = b.re * b.re + b.im * b.im;
  return { re: (a.re * b.re + a.im * b.im) / square, im: (a.im * b.re - a.re * b.im) / square };
}

export function modulus({ re, im }: Complex): number {
  return Math.sqrt(re * re + im * im);
}

export function distance(a: Complex, b: Complex): number {
  return Math.sqrt((a.re - b.re) ** 2 + (a.im - b.im) ** 2);
}

/** aᴴ·b. */
export function innerProduct(a: ComplexArray, b: ComplexArray): Complex {
  let [re, im] = [0, 0];
  for (let i = 0; i < a.re.length; i++) {
    re += a.re[i] * b.re[i] + a.im[i] * b.im[i];
    im += a.re[i] * b.im[i] - a.im[i] * b.re[i];
  }
  return { re, im };
}

/** Scales a vector to length 1, in place. */
export function normalise(vector: ComplexArray): ComplexArray {
  const scale = 1 / Math.sqrt(innerProduct(vector, vector).re);
  for (let i = 0; i < vector.re.length; i++) {
    vector.re[i] *= scale;
    vector.im[i] *= scale;
  }
  return vector;
}

export function swapEntries({ re, im }: ComplexArray, a: number, b: number): void {
  const heldRe = re[a];
  const heldIm = im[a];
  re[a] = re[b];
  im[a] = im[b];
  re[b] = heldRe;
  im[b] = heldIm;
}

/** The row, from `firstRow` down, with the largest entry in a column. */
export function pivotRow({ re, im }: ComplexArray, size: number, column: number, firstRow: number): number {
  let row = firstRow;
  let largest = 0;
  for (let i = firstRow; i < size; i++) {
    const entry = Math.abs(re[i * size + column]) + Math.abs(im[i * size + column]);
    if (entry > largest) {
      largest = entry;
      row = i;
    }
  }
  return row;
}

/** Stands for a pivot of exactly 0, so that a solve with a singular matrix returns its null vector, much enlarged. */
const TINY_PIVOT = 1e-40;

/** Solves linear systems by LU factors with row exchanges. Fill `matrix`, call `factor`, then `solve`. */
export class ComplexSolver {
  readonly matrix: ComplexArray;
  private readonly exchanges: Int32Array;

  constructor(private readonly size: number) {
    this.matrix = complexZeros(size * size);
    this.exchanges = new Int32Array(size);
  }

  /** Overwrites `matrix` with its factors. The diagonal holds the reciprocals of the pivots. */
  factor(): void {
    const { size, matrix } = this;
    const { re, im } = matrix;
    // Row by row within each pair of columns: clearing two columns in one pass halves the memory traffic.
    for (let k = 0; k < size; k += 2) {
      this.takePivot(k);
      if (k + 1 === size) break;
      const first = k * size;
      const second = first + size;
      for (let row = second; row < size * size; row += size) {
        re[row + k + 1] -= re[row + k] * re[first + k + 1] - im[row + k] * im[first + k + 1];
        im[row + k + 1] -= re[row + k] * im[first + k + 1] + im[row + k] * re[first + k + 1];
      }
      this.takePivot(k + 1);
      for (let j = k + 2; j < size; j++) {
        re[second + j] -= re[second + k] * re[first + j] - im[second + k] * im[first + j];
        im[second + j] -= re[second + k] * im[first + j] + im[second + k] * re[first + j];
      }
      for (let row = second + size; row < size * size; row += size) {
        const aRe = re[row + k];
        const aIm = im[row + k];
        const bRe = re[row + k + 1];
        const bIm = im[row + k + 1];
        if (aRe === 0 && aIm === 0 && bRe === 0 && bIm === 0) continue;
        for (let j = k + 2; j < size; j++) {
          const uRe = re[first + j];
          const uIm = im[first + j];
          const vRe = re[second + j];
          const vIm = im[second + j];
          re[row + j] -= aRe * uRe - aIm * uIm + (bRe * vRe - bIm * vIm);
          im[row + j] -= aRe * uIm + aIm * uRe + (bRe * vIm + bIm * vRe);
        }
      }
    }
  }

  /** Brings the largest entry of column k to the diagonal, and turns the entries below it into multipliers. */
  private takePivot(k: number): void {
    const { size, matrix } = this;
    const { re, im } = matrix;
    const row = pivotRow(matrix, size, k, k);
    this.exchanges[k] = row;
    if (row !== k) for (let j = 0; j < size; j++) swapEntries(matrix, k * size + j, row * size + j);
    const diagonal = k * size + k;
    if (re[diagonal] === 0 && im[diagonal] === 0) re[diagonal] = TINY_PIVOT;
    const square = re[diagonal] ** 2 + im[diagonal] ** 2;
    const inverseRe = re[diagonal] / square;
    const inverseIm = -im[diagonal] / square;
    re[diagonal] = inverseRe;
    im[diagonal] = inverseIm;
    for (let at = diagonal + size; at < size * size; at += size) {
      const entryRe = re[at];
      re[at] = entryRe * inverseRe - im[at] * inverseIm;
      im[at] = entryRe * inverseIm + im[at] * inverseRe;
    }
  }

  /** Replaces a right-hand side with the solution. */
  solve(vector: ComplexArray): ComplexArray {
    const { size, exchanges } = this;
    const { re, im } = this.matrix;
    for (let k = 0; k < size; k++) swapEntries(vector, k, exchanges[k]);
    for (let i = 1; i < size; i++) this.subtractKnown(vector, i, 0, i);
    for (let i = size - 1; i >= 0; i--) {
      this.subtractKnown(vector, i, i + 1, size);
      const restRe = vector.re[i];
      const diagonal = i * size + i;
      vector.re[i] = restRe * re[diagonal] - vector.im[i] * im[diagonal];
      vector.im[i] = restRe * im[diagonal] + vector.im[i] * re[diagonal];
    }
    return vector;
  }

  private subtractKnown({ re: xRe, im: xIm }: ComplexArray, i: number, from: number, to: number): void {
    const { re, im } = this.matrix;
    const row = i * this.size;
    let sumRe = 0;
    let sumIm = 0;
    for (let j = from; j < to; j++) {
      sumRe += re[row + j] * xRe[j] - im[row + j] * xIm[j];
      sumIm += re[row + j] * xIm[j] + im[row + j] * xRe[j];
    }
    xRe[i] -= sumRe;
    xIm[i] -= sumIm;
  }
}
