// Whether a cell sums up the cells of its column.
import type { Cell } from "../cell";

/** A typed summary is often rounded. */
const ROUNDING = 0.01;

function numbersIn(cells: readonly Cell[]): number[] {
  return cells.filter((cell) => typeof cell === "number");
}

function isNear(cell: Cell, value: number, tolerance: number): boolean {
  return typeof cell === "number" && cell !== 0 && Math.abs(cell - value) <= tolerance * Math.abs(value);
}

export function isSumOf(cell: Cell, others: readonly Cell[], tolerance = ROUNDING): boolean {
  return isNear(
    cell,
    numbersIn(others).reduce((sum, value) => sum + value, 0),
    tolerance,
  );
}

/** The sum, count, mean, median, least, greatest, variance, standard deviation or coefficient of variation. */
export function isStatisticOf(cell: Cell, others: readonly Cell[], tolerance = ROUNDING): boolean {
  const values = numbersIn(others).sort((a, b) => a - b);
  const count = values.length;
  const sum = values.reduce((total, value) => total + value, 0);
  const mean = sum / count;
  const squares = values.reduce((total, value) => total + (value - mean) ** 2, 0);
  const spreads = [squares / count, squares / (count - 1)].flatMap((variance) => [
    variance,
    Math.sqrt(variance),
    Math.sqrt(variance) / mean,
  ]);
  const median = (values[(count - 1) >> 1] + values[count >> 1]) / 2;
  return [sum, count, mean, median, values[0], values[count - 1], ...spreads].some((value) =>
    isNear(cell, value, tolerance),
  );
}
