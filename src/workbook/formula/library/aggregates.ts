// The sum, mean, extremes and variance of Formula.js 4.6.1 overflow the stack on 300,000 values, a long wind record.
import { type Cell, type Cells, isSingle } from "../../../cells/cell";
import { unsupported } from "../syntax";
import { broadcast, finite, throwCellError, toNumber, valueOrThrow } from "../values";
import { type Builtin, type Library, MANY, ofArrays, SKIPPED } from "./builtin";
import { divide, joined } from "./operators";

const isNumber = (cell: Cell): cell is number => typeof cell === "number";

/** Excel skips texts, flags and blanks in cells and arrays, but converts one that is typed as an argument. */
export function aggregate(apply: (values: number[]) => number): Builtin {
  const numbersIn = (cells: Cells, isReference: boolean): number[] => {
    if (cells === SKIPPED) return [0];
    if (isReference || !isSingle(cells) || cells[0][0] === null) return cells.flat().map(valueOrThrow).filter(isNumber);
    // Here we cannot tell "2" from the array {"2"} or a text that a lookup found, which are skipped.
    if (!isNumber(valueOrThrow(cells[0][0]))) throw unsupported("a sum or statistic of a single text or flag");
    return [toNumber(cells[0][0])];
  };
  return {
    least: 1,
    most: MANY,
    apply: (operands, isReference) => [
      [finite(apply(operands.flatMap((cells, at) => numbersIn(cells, isReference[at]))))],
    ],
  };
}

const sum = (values: readonly number[]): number => values.reduce((total, value) => total + value, 0);

const mean = (values: readonly number[]): number => divide(sum(values), values.length);

function variance(values: readonly number[], lostDegrees: number): number {
  const centre = mean(values);
  return divide(sum(values.map((value) => (value - centre) ** 2)), values.length - lostDegrees);
}

const sampleVariance = aggregate((values) => variance(values, 1));
const sampleDeviation = aggregate((values) => Math.sqrt(variance(values, 1)));

/** Of no numbers, Excel gives 0. */
function extreme(pick: (a: number, b: number) => number): Builtin {
  return aggregate((values) => (values.length > 0 ? values.reduce((a, b) => pick(a, b)) : 0));
}

function ranked(order: 1 | -1): Builtin {
  return ofArrays(2, 2, (cells, ranks) => {
    const sorted = cells
      .flat()
      .map(valueOrThrow)
      .filter(isNumber)
      .sort((a, b) => order * (a - b));
    return broadcast([ranks], (rank) => {
      if (!Number.isInteger(toNumber(rank))) throw unsupported("a rank that is not a whole number");
      return sorted[toNumber(rank) - 1] ?? throwCellError("#NUM!");
    });
  });
}

function sumOfProducts(...operands: Cells[]): Cells {
  const [first] = operands;
  if (operands.some((cells) => cells.length !== first.length || cells[0].length !== first[0].length))
    throwCellError("#VALUE!");
  const factors = operands.map((cells) =>
    cells.flat().map((cell) => (isNumber(valueOrThrow(cell)) ? toNumber(cell) : 0)),
  );
  return [[finite(sum(factors[0].map((_, at) => factors.reduce((product, list) => product * list[at], 1))))]];
}

function counting(counts: (cell: Cell) => boolean): Builtin {
  return ofArrays(1, MANY, (...operands) => [[operands.flat(2).filter(counts).length]]);
}

export const AGGREGATES: Library = {
  AVERAGE: aggregate(mean),
  CONCAT: ofArrays(1, MANY, (...operands) => [[joined(operands.flat(2))]]),
  COUNT: counting(isNumber),
  COUNTA: counting((cell) => cell !== null),
  LARGE: ranked(-1),
  MAX: extreme(Math.max),
  MIN: extreme(Math.min),
  SMALL: ranked(1),
  STDEV: sampleDeviation,
  "STDEV.P": aggregate((values) => Math.sqrt(variance(values, 0))),
  "STDEV.S": sampleDeviation,
  SUM: aggregate(sum),
  SUMPRODUCT: ofArrays(1, MANY, sumOfProducts),
  VAR: sampleVariance,
  "VAR.P": aggregate((values) => variance(values, 0)),
  "VAR.S": sampleVariance,
};
