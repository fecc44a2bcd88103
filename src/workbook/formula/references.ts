// The areas that table references and Excel's reference operators give. They may throw an error value.
import type { Cells } from "../../cells/cell";
import { type Area, type CellAddress, contains, MAX_COLUMNS, MAX_ROWS, sameName, spanning } from "../area";
import type { TableSummary } from "../workbook";
import { integerOr } from "./library/builtin";
import { type ExpressionOf, formulaError, unsupported } from "./syntax";
import { throwCellError } from "./values";

/** The first row of a part of a table, and the row after its last. */
function rowsOf({ area, hasHeader, hasTotals }: TableSummary, part: string, origin: CellAddress): [number, number] {
  const [top, bottom] = [area.row, area.row + area.rows];
  const [first, last] = [top + Number(hasHeader), bottom - Number(hasTotals)];
  switch (part) {
    case "#all":
      return [top, bottom];
    case "#headers":
      return [top, first];
    case "#data":
      return [first, last];
    case "#totals":
      return [last, bottom];
    case "#this row":
      return origin.row >= first && origin.row < last ? [origin.row, origin.row + 1] : throwCellError("#VALUE!");
    default:
      throw unsupported(`the part ${part} of a table`);
  }
}

export function tableArea(
  reference: ExpressionOf<"table">,
  tables: readonly TableSummary[],
  origin: CellAddress,
): Area {
  const table = tables.find(({ name, area }) =>
    reference.table ? sameName(name, reference.table) : sameName(area.sheet, origin.sheet) && contains(area, origin),
  );
  if (!table) throw formulaError(`There is no table for ${reference.text}.`);
  const places = reference.columns.map((column) => {
    const place = table.columns.findIndex((name) => sameName(name, column));
    if (place < 0) throw formulaError(`The table ${table.name} has no column "${column}".`);
    return place;
  });
  const edges = (reference.parts.length > 0 ? reference.parts : ["#data"]).flatMap((part) =>
    rowsOf(table, part, origin),
  );
  const [row, rows] = [Math.min(...edges), Math.max(...edges) - Math.min(...edges)];
  if (rows === 0) throwCellError("#REF!");
  if (places.length === 0) return { ...table.area, row, rows };
  const [left, right] = [Math.min(...places), Math.max(...places)];
  return { sheet: table.area.sheet, row, rows, column: table.area.column + left, columns: right - left + 1 };
}

/** A1:B2, for any two areas. */
export function spanOf(a: Area, b: Area): Area {
  if (!sameName(a.sheet, b.sheet)) throwCellError("#VALUE!");
  const first = { row: Math.min(a.row, b.row), column: Math.min(a.column, b.column) };
  const row = Math.max(a.row + a.rows, b.row + b.rows) - 1;
  const column = Math.max(a.column + a.columns, b.column + b.columns) - 1;
  return { sheet: a.sheet, ...spanning(first, { row, column }) };
}

/** The @ operator: the cell of the area that is in the formula's own row or column. */
export function intersectionOf(area: Area, origin: CellAddress): Area {
  const cell = {
    row: area.rows === 1 ? area.row : origin.row,
    column: area.columns === 1 ? area.column : origin.column,
  };
  return contains(area, cell) ? { sheet: area.sheet, ...cell, rows: 1, columns: 1 } : throwCellError("#VALUE!");
}

export function offsetOf(area: Area, [down, across, height, width]: readonly Cells[]): Area {
  const [row, column] = [area.row + integerOr(0, down), area.column + integerOr(0, across)];
  const [rows, columns] = [integerOr(area.rows, height), integerOr(area.columns, width)];
  if (rows < 0 || columns < 0) throw unsupported("OFFSET with a negative size");
  const fits = row >= 0 && column >= 0 && row + rows <= MAX_ROWS && column + columns <= MAX_COLUMNS;
  return fits && rows * columns > 0 ? { sheet: area.sheet, row, column, rows, columns } : throwCellError("#REF!");
}
