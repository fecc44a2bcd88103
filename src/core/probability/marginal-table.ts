import type { Marginal } from "./marginal";

const PER_UNIT = 16;
const REACH = 8;
const INTERVALS = 2 * REACH * PER_UNIT;
/** The error allowed at an interval's middle, as a share of the interval: a shift in z of 6e-6. */
const TOLERANCE = 1e-4;

/** Fills x from values of z that lie `stride` apart from `start`. */
export type BlockTransform = (z: Float64Array, start: number, stride: number, x: Float64Array) => void;

/** Four coefficients for each interval's Hermite cubic; NaN where a cubic is not accurate enough. */
function cubics(marginal: Marginal): Float64Array {
  const table = new Float64Array(4 * INTERVALS);
  let left = marginal.at(-REACH);
  let leftSlope = marginal.slope(-REACH, left) / PER_UNIT;
  for (let i = 0; i < INTERVALS; i++) {
    const z = (i + 1) / PER_UNIT - REACH;
    const right = marginal.at(z);
    const rightSlope = marginal.slope(z, right) / PER_UNIT;
    const rise = right - left;
    const error = left + rise / 2 + (leftSlope - rightSlope) / 8 - marginal.at(z - 0.5 / PER_UNIT);
    table[4 * i] = Math.abs(error) <= TOLERANCE * rise ? left : Number.NaN;
    table[4 * i + 1] = leftSlope;
    table[4 * i + 2] = 3 * rise - 2 * leftSlope - rightSlope;
    table[4 * i + 3] = leftSlope + rightSlope - 2 * rise;
    [left, leftSlope] = [right, rightSlope];
  }
  return table;
}

// The two loops below take most of a simulation's time. "| 0" spares them the checks for overflow.

function rescale(mean: number, sd: number, z: Float64Array, start: number, stride: number, x: Float64Array): void {
  for (let i = 0, at = start, count = x.length; i < count; i++, at = (at + stride) | 0) x[i] = mean + sd * z[at];
}

/** Writes NaN where the table does not serve, and says whether it did so anywhere. */
function interpolate(table: Float64Array, z: Float64Array, start: number, stride: number, x: Float64Array): boolean {
  let hasGaps = false;
  for (let i = 0, at = start, count = x.length; i < count; i++, at = (at + stride) | 0) {
    const place = (z[at] + REACH) * PER_UNIT;
    let value = Number.NaN;
    if (place >= 0 && place < INTERVALS) {
      const interval = place | 0;
      const t = place - interval;
      const row = interval << 2;
      value = table[row] + t * (table[row | 1] + t * (table[row | 2] + t * table[row | 3]));
    }
    x[i] = value;
    if (Number.isNaN(value)) hasGaps = true;
  }
  return hasGaps;
}

/** `marginal.at` for simulation: by a table, which is ten to a thousand times faster, and exactly where that fails. */
export function blockTransform(marginal: Marginal): BlockTransform {
  const { distribution, mean, sd } = marginal;
  if (distribution === "normal") return (z, start, stride, x) => rescale(mean, sd, z, start, stride, x);
  const table = cubics(marginal);
  return (z, start, stride, x) => {
    if (!interpolate(table, z, start, stride, x)) return;
    for (let i = 0; i < x.length; i++) if (Number.isNaN(x[i])) x[i] = marginal.at(z[start + i * stride]);
  };
}
