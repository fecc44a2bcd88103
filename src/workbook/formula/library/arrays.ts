import { transposed } from "../../../cells/cases-table";
import type { Cells } from "../../../cells/cell";
import { checkSize, errorValue, grid, only, throwCellError, toFlag, toInteger, toNumber } from "../values";
import { type Builtin, integerOr, isGiven, type Library, MANY, ofArrays } from "./builtin";

/** Excel has no empty array, and gives #CALC!, which we know as #VALUE!. */
function nonEmpty(cells: Cells): Cells {
  return cells.length > 0 && cells[0].length > 0 ? cells : throwCellError("#VALUE!");
}

function stacked(...operands: Cells[]): Cells {
  const rows = operands.flat();
  const width = Math.max(...operands.map((cells) => cells[0].length));
  return grid(rows.length, width, (row, column) =>
    column < rows[row].length ? rows[row][column] : errorValue("#N/A"),
  );
}

function chosenRows(cells: Cells, ...numbers: Cells[]): Cells {
  const wanted = numbers.flat(2).map(toInteger);
  checkSize(wanted.length, cells[0].length);
  return wanted.map(
    (number) => (number === 0 ? undefined : cells.at(number > 0 ? number - 1 : number)) ?? throwCellError("#VALUE!"),
  );
}

/** TAKE and DROP. A negative count is from the end. */
function cutting(cut: <Item>(list: readonly Item[], count: number) => readonly Item[]): Builtin {
  const along = <Item>(list: readonly Item[], count: Cells | undefined): readonly Item[] =>
    isGiven(count) ? cut(list, toInteger(only(count))) : list;
  return ofArrays(2, 3, (cells, rows, columns) => nonEmpty(along(cells, rows).map((row) => along(row, columns))));
}

function filtered(cells: Cells, conditions: Cells, ifEmpty?: Cells): Cells {
  const isVertical = conditions[0].length === 1 && conditions.length === cells.length;
  if (!isVertical && (conditions.length > 1 || conditions[0].length !== cells[0].length)) throwCellError("#VALUE!");
  const flags = conditions.flat().map(toFlag);
  if (!flags.includes(true) && isGiven(ifEmpty)) return ifEmpty;
  return nonEmpty(
    isVertical ? cells.filter((_, at) => flags[at]) : cells.map((row) => row.filter((_, at) => flags[at])),
  );
}

function sequence(rows: Cells, columns?: Cells, ...rest: Cells[]): Cells {
  const width = integerOr(1, columns);
  const [start, step] = [rest[0], rest[1]].map((cells) => (isGiven(cells) ? toNumber(only(cells)) : 1));
  const height = integerOr(1, rows);
  if (height < 1 || width < 1) throwCellError("#VALUE!");
  return grid(height, width, (row, column) => start + step * (row * width + column));
}

export const ARRAYS: Library = {
  CHOOSECOLS: ofArrays(2, MANY, (cells, ...numbers) => transposed(chosenRows(transposed(cells), ...numbers))),
  CHOOSEROWS: ofArrays(2, MANY, chosenRows),
  COLUMNS: ofArrays(1, 1, (cells) => [[cells[0].length]]),
  DROP: cutting((list, count) => (count < 0 ? list.slice(0, count) : list.slice(count))),
  FILTER: ofArrays(2, 3, filtered),
  HSTACK: ofArrays(1, MANY, (...operands) => transposed(stacked(...operands.map(transposed)))),
  ROWS: ofArrays(1, 1, (cells) => [[cells.length]]),
  SEQUENCE: ofArrays(1, 4, sequence),
  TAKE: cutting((list, count) => (count < 0 ? list.slice(count) : list.slice(0, count))),
  TRANSPOSE: ofArrays(1, 1, transposed),
  VSTACK: ofArrays(1, MANY, stacked),
};
