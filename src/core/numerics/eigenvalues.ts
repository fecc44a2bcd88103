// Eigenvalues of a general complex matrix (Wilkinson 1965, The Algebraic Eigenvalue Problem, chapters 6 and 8).
// mathjs's eigs works on boxed numbers, and a flutter search needs dozens of solves of order 100 within a second.
import { NoAnswerError } from "../errors";
import {
  type Complex,
  type ComplexArray,
  complexZeros,
  divide,
  modulus,
  pivotRow,
  swapEntries,
} from "./complex-matrix";

const MAX_SWEEPS = 120;
/** An entry below the diagonal counts as 0 once it is this small beside its neighbours on the diagonal. */
const NEGLIGIBLE = 1e-14;

/** All eigenvalues, in no order. The matrix is overwritten. */
export function complexEigenvalues(matrix: ComplexArray, size: number): Complex[] {
  const { re, im } = matrix;
  reduceToHessenberg(matrix, size);
  const magnitude = (at: number): number => Math.abs(re[at]) + Math.abs(im[at]);
  let total = 0;
  for (let at = 0; at < size * size; at++) total += magnitude(at);
  if (!Number.isFinite(total))
    throw new NoAnswerError("The inputs are too large or too small for an eigenvalue search.");
  const floor = (Number.EPSILON * total) / (size * size);

  const rotations = { cosines: complexZeros(size), sines: new Float64Array(size) };
  const values: Complex[] = [];
  for (let last = size - 1, sweeps = 0; last >= 0; ) {
    let first = last;
    for (; first > 0; first--) {
      const diagonal = first * size + first;
      if (magnitude(diagonal - 1) <= NEGLIGIBLE * (magnitude(diagonal) + magnitude(diagonal - size - 1)) + floor) break;
    }
    const corner = last * size + last;
    if (first === last) {
      values.push({ re: re[corner], im: im[corner] });
      last--;
      sweeps = 0;
      continue;
    }
    if (++sweeps > MAX_SWEEPS) throw new NoAnswerError("The eigenvalue search did not converge.");
    // An occasional shift of another kind breaks the cycles into which Wilkinson's can fall.
    const shift =
      sweeps % 10 === 0
        ? { re: re[corner] + magnitude(corner - 1), im: im[corner] + 0.5 * magnitude(corner - 1) }
        : wilkinsonShift(matrix, size, corner);
    sweep(matrix, size, first, last, shift, rotations);
  }
  return values;
}

/** Clears the entries below the subdiagonal by elimination with row and column exchanges, keeping the eigenvalues. */
function reduceToHessenberg(matrix: ComplexArray, size: number): void {
  const { re, im } = matrix;
  const { re: factorRe, im: factorIm } = complexZeros(size);
  for (let k = 1; k < size - 1; k++) {
    const row = pivotRow(matrix, size, k - 1, k);
    if (row !== k) {
      for (let j = k - 1; j < size; j++) swapEntries(matrix, k * size + j, row * size + j);
      for (let i = 0; i < size; i++) swapEntries(matrix, i * size + k, i * size + row);
    }
    const top = k * size;
    const pivot = { re: re[top + k - 1], im: im[top + k - 1] };
    const square = pivot.re ** 2 + pivot.im ** 2;
    let end = k + 1;
    for (let i = k + 1; i < size; i++) {
      const at = i * size + k - 1;
      const isClear = re[at] === 0 && im[at] === 0;
      factorRe[i] = isClear ? 0 : (re[at] * pivot.re + im[at] * pivot.im) / square;
      factorIm[i] = isClear ? 0 : (im[at] * pivot.re - re[at] * pivot.im) / square;
      re[at] = im[at] = 0;
      if (!isClear) end = i + 1;
    }
    // Each row loses a multiple of row k, and column k gains the same multiples of the other columns. Row k goes last.
    for (let i = size - 1; i >= 0; i--) {
      const start = i * size;
      const fRe = i > k ? factorRe[i] : 0;
      const fIm = i > k ? factorIm[i] : 0;
      let sumRe = 0;
      let sumIm = 0;
      if (fRe === 0 && fIm === 0) {
        for (let j = k + 1; j < end; j++) {
          const aRe = re[start + j];
          const aIm = im[start + j];
          sumRe += factorRe[j] * aRe - factorIm[j] * aIm;
          sumIm += factorRe[j] * aIm + factorIm[j] * aRe;
        }
      } else {
        sumRe = fIm * im[top + k] - fRe * re[top + k];
        sumIm = -fRe * im[top + k] - fIm * re[top + k];
        for (let j = k + 1; j < size; j++) {
          const uRe = re[top + j];
          const uIm = im[top + j];
          const aRe = re[start + j] - (fRe * uRe - fIm * uIm);
          const aIm = im[start + j] - (fRe * uIm + fIm * uRe);
          re[start + j] = aRe;
          im[start + j] = aIm;
          sumRe += factorRe[j] * aRe - factorIm[j] * aIm;
          sumIm += factorRe[j] * aIm + factorIm[j] * aRe;
        }
      }
      re[start + k] += sumRe;
      im[start + k] += sumIm;
    }
  }
}

/** The eigenvalue of the last 2 by 2 block that is nearer to its last entry, which is at `corner`. */
function wilkinsonShift({ re, im }: ComplexArray, size: number, corner: number): Complex {
  const above = corner - size;
  const product = {
    re: re[above] * re[corner - 1] - im[above] * im[corner - 1],
    im: re[above] * im[corner - 1] + im[above] * re[corner - 1],
  };
  const half = { re: 0.5 * (re[above - 1] - re[corner]), im: 0.5 * (im[above - 1] - im[corner]) };
  const root = squareRoot({ re: half.re ** 2 - half.im ** 2 + product.re, im: 2 * half.re * half.im + product.im });
  const sign = half.re * root.re + half.im * root.im < 0 ? -1 : 1;
  const sum = { re: half.re + sign * root.re, im: half.im + sign * root.im };
  const change = modulus(sum) > 0 ? divide(product, sum) : sum;
  return { re: re[corner] - change.re, im: im[corner] - change.im };
}

/** One of the two square roots. */
function squareRoot(z: Complex): Complex {
  const larger = Math.sqrt(0.5 * (modulus(z) + Math.abs(z.re)));
  const smaller = larger > 0 ? z.im / (2 * larger) : 0;
  return z.re >= 0 ? { re: larger, im: smaller } : { re: smaller, im: larger };
}

interface Rotations {
  readonly cosines: ComplexArray;
  readonly sines: Float64Array;
}

/** One shifted QR step on the rows and columns from `first` to `last`. */
function sweep(
  matrix: ComplexArray,
  size: number,
  first: number,
  last: number,
  shift: Complex,
  rotations: Rotations,
): void {
  const { re, im } = matrix;
  const { sines } = rotations;
  const { re: cosRe, im: cosIm } = rotations.cosines;
  for (let i = first; i <= last; i++) {
    re[i * size + i] -= shift.re;
    im[i * size + i] -= shift.im;
    if (i > first && im[i * size + i - 1] !== 0) makeSubdiagonalReal(matrix, size, i, first, last);
  }
  for (let k = first; k < last; k++) {
    const upper = k * size;
    const lower = upper + size;
    const length = Math.sqrt(re[upper + k] ** 2 + im[upper + k] ** 2 + re[lower + k] ** 2);
    const cRe = re[upper + k] / length;
    const cIm = im[upper + k] / length;
    const s = re[lower + k] / length;
    cosRe[k] = cRe;
    cosIm[k] = cIm;
    sines[k] = s;
    re[upper + k] = length;
    im[upper + k] = re[lower + k] = 0;
    for (let j = k + 1; j <= last; j++) {
      const aRe = re[upper + j];
      const aIm = im[upper + j];
      const bRe = re[lower + j];
      const bIm = im[lower + j];
      re[upper + j] = cRe * aRe + cIm * aIm + s * bRe;
      im[upper + j] = cRe * aIm - cIm * aRe + s * bIm;
      re[lower + j] = cRe * bRe - cIm * bIm - s * aRe;
      im[lower + j] = cRe * bIm + cIm * bRe - s * aIm;
    }
  }
  for (let i = first; i <= last; i++) {
    const row = i * size;
    const start = Math.max(first, i - 1);
    let aRe = re[row + start];
    let aIm = im[row + start];
    for (let k = start; k < last; k++) {
      const bRe = re[row + k + 1];
      const bIm = im[row + k + 1];
      const cRe = cosRe[k];
      const cIm = cosIm[k];
      const s = sines[k];
      re[row + k] = cRe * aRe - cIm * aIm + s * bRe;
      im[row + k] = cRe * aIm + cIm * aRe + s * bIm;
      aRe = cRe * bRe + cIm * bIm - s * aRe;
      aIm = cRe * bIm - cIm * bRe - s * aIm;
    }
    re[row + last] = aRe;
    im[row + last] = aIm;
    re[row + i] += shift.re;
    im[row + i] += shift.im;
  }
}

/** Turns the phase of row i and column i, so that the sines of the QR step are real. */
function makeSubdiagonalReal({ re, im }: ComplexArray, size: number, i: number, first: number, last: number): void {
  const below = i * size + i - 1;
  const length = Math.sqrt(re[below] ** 2 + im[below] ** 2);
  const turnRe = re[below] / length;
  const turnIm = im[below] / length;
  re[below] = length;
  im[below] = 0;
  for (let at = below + 2; at <= i * size + last; at++) {
    const entryRe = re[at];
    re[at] = entryRe * turnRe + im[at] * turnIm;
    im[at] = im[at] * turnRe - entryRe * turnIm;
  }
  for (let row = first; row <= Math.min(last, i + 1); row++) {
    if (row === i) continue;
    const at = row * size + i;
    const entryRe = re[at];
    re[at] = entryRe * turnRe - im[at] * turnIm;
    im[at] = im[at] * turnRe + entryRe * turnIm;
  }
}
