import type { NumberTable } from "../../cells";
import { InputError } from "../../core/errors";
import type { Polyline } from "../../core/numerics/polyline";

/**
 * Two columns of a table as a line, sorted by the first. A value of it given twice is a step, which needs the rows in
 * ascending order to say which side is which.
 */
export function polylineOf<X extends string, Y extends string>(
  { columns, rowNumbers }: NumberTable<X | Y>,
  name: string,
  x: X,
  y: Y,
): Polyline {
  const [xs, ys] = [columns[x], columns[y]];
  if (xs.every((value, i) => i === 0 || value >= xs[i - 1])) return { x: xs, y: ys };
  const order = [...xs.keys()].sort((a, b) => xs[a] - xs[b]);
  for (let i = 1; i < order.length; i++) {
    const [a, b] = [order[i - 1], order[i]];
    if (xs[a] === xs[b] && ys[a] !== ys[b]) {
      throw new InputError(
        `${name} has one ${x} with two values of ${y}, in rows ${rowNumbers[a]} and ${rowNumbers[b]}. For a step, put all rows in ascending order of ${x}.`,
      );
    }
  }
  return { x: order.map((i) => xs[i]), y: order.map((i) => ys[i]) };
}
