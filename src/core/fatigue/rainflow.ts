import { sortSizes } from "./sort-sizes";

/** "half" counts what is left as half cycles; "repeat" closes it, as if the history were repeated. */
export type Residue = "half" | "repeat";

/** Receives a cycle between two values, with a count of 1 or ½. */
export type CycleSink = (from: number, to: number, count: number) => void;

/** The history from its highest point round to that point again, in which every cycle closes. */
function fromHighestPoint(history: Float64Array): Float64Array {
  let highest = 0;
  for (let i = 1; i < history.length; i++) if (history[i] > history[highest]) highest = i;
  const turned = new Float64Array(history.length + 1);
  turned.set(history.subarray(highest));
  turned.set(history.subarray(0, highest + 1), history.length - highest);
  return turned;
}

/**
 * Rainflow counting by ASTM E1049, in one pass. The stack holds the reversals that are still open; its top moves on
 * while the history keeps its direction. Values are compared, never their differences, so rounding cannot change the count.
 */
export function countCycles(history: Float64Array, residue: Residue, sink: CycleSink): void {
  if (history.length === 0) return;
  const isClosed = residue === "repeat";
  const values = isClosed ? fromHighestPoint(history) : history;
  const stack = new Float64Array(values.length);
  stack[0] = values[0];
  let bottom = 0;
  let top = 0;
  let direction = 0;
  for (let i = 1; i < values.length; i++) {
    const value = values[i];
    if (value === stack[top]) continue;
    const heading = 2 * Number(value > stack[top]) - 1;
    top += Number(heading !== direction);
    direction = heading;
    stack[top] = value;
    while (top - bottom >= 2 && direction * value >= direction * stack[top - 2]) {
      if (top - bottom === 2 && !isClosed) {
        sink(stack[bottom], stack[bottom + 1], 0.5);
        bottom++;
      } else {
        sink(stack[top - 2], stack[top - 1], 1);
        top -= 2;
        stack[top] = value;
      }
    }
  }
  for (let i = bottom; i < top; i++) sink(stack[i], stack[i + 1], 0.5);
}

/** Two ranges this close differ only by the rounding of the values, a change of unit, and the subtraction. */
function roundingOf(history: Float64Array): number {
  let largest = 0;
  for (let i = 0; i < history.length; i++) if (Math.abs(history[i]) > largest) largest = Math.abs(history[i]);
  return 8 * Number.EPSILON * largest;
}

/** Rows of range and count, ascending, with equal ranges merged. */
export function countRanges(history: Float64Array, residue: Residue): [range: number, count: number][] {
  // Full cycles fill the array from its start, and half cycles from its end.
  const ranges = new Float64Array(history.length);
  let fullEnd = 0;
  let halfStart = ranges.length;
  countCycles(history, residue, (from, to, count) => {
    ranges[count === 1 ? fullEnd++ : --halfStart] = Math.abs(to - from);
  });
  const rounding = roundingOf(history);
  const full = sortSizes(ranges.subarray(0, fullEnd), rounding);
  const half = ranges.subarray(halfStart).sort();

  const rows: [number, number][] = [];
  for (let f = 0, h = 0; f < full.length || h < half.length; ) {
    const range = h === half.length || (f < full.length && full[f] < half[h]) ? full[f] : half[h];
    let count = 0;
    for (; f < full.length && full[f] <= range + rounding; f++) count += 1;
    for (; h < half.length && half[h] <= range + rounding; h++) count += 0.5;
    rows.push([range, count]);
  }
  return rows;
}
