import { type Cell, type Cells, isSingle } from "../../../cells/cell";
import { unsupported } from "../syntax";
import { broadcast, finite, throwCellError, toNumber, valueOrThrow } from "../values";
import { type Builtin, type Library, MANY, ofArrays, SKIPPED } from "./builtin";
import { joined } from "./operators";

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

/** Formula.js overflows the stack on a long record. Of no numbers, Excel gives 0. */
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
  CONCAT: ofArrays(1, MANY, (...operands) => [[joined(operands.flat(2))]]),
  COUNT: counting(isNumber),
  COUNTA: counting((cell) => cell !== null),
  LARGE: ranked(-1),
  MAX: extreme(Math.max),
  MIN: extreme(Math.min),
  SMALL: ranked(1),
  SUMPRODUCT: ofArrays(1, MANY, sumOfProducts),
};
