import { type Arguments, type Cell, isCellError, showCell } from "../../cells/cell";
import { InputError } from "../../core/errors";
import { cellArea, fullAddress } from "../../workbook/area";
import type { Evaluate } from "../../workbook/formula/resolver";
import type { Point } from "../../workbook/formula/term";
import { vary } from "../../workbook/formula/variation";
import type { Axis } from "./draft";
import { checkedPointCount, type Value } from "./range";
import type { Subject } from "./subject";

/** Sheets keep 15 digits, and pass them through other formulas. A real difference is far larger. */
const AGREEMENT = 1e-6;

/** The points of a sweep, numbered with the first axis running fastest. That axis is of numbers if any is. */
export class Grid {
  readonly axes: readonly Axis[];
  readonly size: number;

  constructor(axes: readonly Axis[]) {
    const first = axes.find(({ input, values }) => input.kind !== "word" && values.length > 1) ?? axes[0];
    this.axes = [first, ...axes.filter((axis) => axis !== first)];
    this.size = checkedPointCount(axes.map(({ values }) => values.length));
  }

  /** The number of the point that has these places on the axes. Missing places are 0. */
  indexOf(places: readonly number[]): number {
    return this.axes.reduceRight((index, { values }, at) => index * values.length + (places[at] ?? 0), 0);
  }

  valuesAt(index: number): Value[] {
    let rest = index;
    return this.axes.map(({ values }) => {
      const value = values[rest % values.length];
      rest = Math.floor(rest / values.length);
      return value;
    });
  }
}

export type Calculate = (values: readonly Value[]) => Promise<Cell>;

function checkDistinct(axes: readonly Axis[]): void {
  const places = axes.map(({ input }) => (input.cell ? fullAddress(input.cell) : input.name));
  const twice = places.find((place, at) => places.indexOf(place) !== at);
  if (twice) throw new InputError(`${twice} is varied twice. Remove one of the two.`);
}

function checkAgreement({ cell, value: shown }: Subject, ours: Cell): void {
  // An error may be one that the sweep is to get past, or only #BUSY!.
  if (isCellError(shown) || shown === null) return;
  const isClose =
    typeof shown === "number" && typeof ours === "number" && Math.abs(ours - shown) <= AGREEMENT * Math.abs(shown);
  if (isClose || shown === ours) return;
  throw new InputError(
    `${fullAddress(cell)} shows ${showCell(shown)}, but the pane gets ${showCell(ours)} from the same inputs. Let the sheet recalculate (F9), and run again.`,
  );
}

/** Reads all that the sweep needs of the workbook, and checks that the sheet's own inputs give the cell's value. */
export async function prepare(subject: Subject, { axes }: Grid, evaluate: Evaluate): Promise<Calculate> {
  checkDistinct(axes);
  const { formula } = subject;
  const inputs = axes.map(({ input }) => input);
  const present: Cell[] = [];
  for (const input of inputs) {
    const { cell, name } = input;
    if (cell && !subject.inputs.includes(input) && !(await vary(formula, evaluate, { cells: [cell] })).varies) {
      throw new InputError(`The formula does not depend on ${name}.`);
    }
    present.push(cell ? (await formula.snapshot.values(cellArea(cell)))[0][0] : null);
  }
  const adjust = (given: Arguments, point: Point): Arguments =>
    subject.narrow(
      inputs.reduce(
        (changed, { place }, at) => (place && point[at] !== null ? place(changed, point[at]) : changed),
        given,
      ),
    );
  const term = await vary(formula, evaluate, { cells: inputs.map(({ cell }) => cell), adjust });
  checkAgreement(subject, subject.pick(await term.at(present)));
  return async (values) => subject.pick(await term.at(inputs.map(({ entry }, at) => entry(values[at]))));
}
