import { transposed } from "../../../cells/cases-table";
import { type Cell, type Cells, isCellError, isSingle } from "../../../cells/cell";
import type { Rectangle } from "../../area";
import { unsupported } from "../syntax";
import { broadcast, compare, grid, only, throwCellError, toFlag, toInteger, toNumber, valueOrThrow } from "../values";
import { integerOr, isGiven, type Library, ofArrays } from "./builtin";

type Size = Pick<Rectangle, "rows" | "columns">;

/** The part of an array or an area that INDEX picks. An index of 0 picks all rows or columns. */
export function indexed({ rows, columns }: Size, first: Cell, second: Cell | undefined): Rectangle {
  const isAlongRow = second === undefined && rows === 1;
  const [row, column] = isAlongRow ? [0, toInteger(first)] : [toInteger(first), toInteger(second ?? 0)];
  if (row < 0 || column < 0) throwCellError("#VALUE!");
  if (row > rows || column > columns) throwCellError("#REF!");
  return {
    row: Math.max(0, row - 1),
    column: Math.max(0, column - 1),
    rows: row ? 1 : rows,
    columns: column ? 1 : columns,
  };
}

function index(cells: Cells, ...indices: Cells[]): Cells {
  const part = (first: Cell, second?: Cell): Cells => {
    const { row, column, rows, columns } = indexed({ rows: cells.length, columns: cells[0].length }, first, second);
    return grid(rows, columns, (down, across) => cells[row + down][column + across]);
  };
  if (indices.every(isSingle)) return part(only(indices[0]), indices[1] && only(indices[1]));
  return broadcast(indices, (first, second) => part(first, second)[0][0]);
}

const isLike = (cell: Cell, wanted: Cell): boolean =>
  cell !== null && !isCellError(cell) && typeof cell === typeof wanted;

function firstEqual(list: readonly Cell[], wanted: Cell): number {
  valueOrThrow(wanted);
  return list.findIndex((cell) => isLike(cell, wanted) && compare(cell, wanted) === 0);
}

/** The place of the value itself (order 0), or of the last that is not beyond it in a rising (1) or falling list. */
function placeOf(list: readonly Cell[], wanted: Cell, order: number): number {
  let found = -1;
  if (order === 0) {
    if (typeof wanted === "string" && /[*?~]/.test(wanted)) throw unsupported("a lookup with wildcards");
    found = firstEqual(list, wanted);
  } else {
    const places = [...list.keys()].filter((at) => isLike(list[at], valueOrThrow(wanted)));
    // Excel searches by halving, and in an unsorted list finds what it happens to.
    if (places.some((at, rank) => rank > 0 && order * compare(list[places[rank - 1]], list[at]) > 0)) {
      throw unsupported("an approximate lookup in a list that is not sorted");
    }
    found = places.filter((at) => order * compare(list[at], wanted) <= 0).at(-1) ?? -1;
  }
  return found < 0 ? throwCellError("#N/A") : found;
}

function verticalLookup(wanted: Cells, table: Cells, columns: Cells, approximate: Cells = [[true]]): Cells {
  const keys = table.map(([key]) => key);
  return broadcast([wanted, columns, approximate], (value, column, isApproximate) => {
    if (toInteger(column) < 1) throwCellError("#VALUE!");
    const cell = table[placeOf(keys, value, toFlag(isApproximate) ? 1 : 0)][toInteger(column) - 1];
    return cell === undefined ? throwCellError("#REF!") : cell;
  });
}

function match(wanted: Cells, list: Cells, orders: Cells = [[1]]): Cells {
  if (list.length > 1 && list[0].length > 1) throwCellError("#N/A");
  const keys = list.flat();
  return broadcast([wanted, orders], (value, order) => placeOf(keys, value, Math.sign(toNumber(order))) + 1);
}

function exactLookup(wanted: Cells, keys: Cells, results: Cells, ...rest: Cells[]): Cells {
  const [missing, mode, direction] = rest;
  if (integerOr(0, mode) !== 0 || integerOr(1, direction) !== 1)
    throw unsupported("XLOOKUP with a match or search mode");
  const isVertical = keys[0].length === 1 && results.length === keys.length;
  if (!isVertical && (keys.length > 1 || results[0].length !== keys[0].length)) throwCellError("#VALUE!");
  const list = keys.flat();
  const find = (value: Cell): Cells => {
    const at = value === null ? list.indexOf(null) : firstEqual(list, value);
    if (at < 0) return isGiven(missing) ? missing : throwCellError("#N/A");
    return isVertical ? [results[at]] : results.map((row) => [row[at]]);
  };
  return isSingle(wanted) ? find(only(wanted)) : broadcast([wanted], (value) => find(value)[0][0]);
}

export const LOOKUPS: Library = {
  HLOOKUP: ofArrays(3, 4, (wanted, table, rows, approximate) =>
    verticalLookup(wanted, transposed(table), rows, approximate),
  ),
  INDEX: ofArrays(2, 3, index),
  MATCH: ofArrays(2, 3, match),
  VLOOKUP: ofArrays(3, 4, verticalLookup),
  XLOOKUP: ofArrays(3, 6, exactLookup),
};
