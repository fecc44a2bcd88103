// Makes Univer's data for a new sheet. Nothing reaches the workbook until all of it is ready.
import { BooleanNumber, CellValueType, type ICellData, type IWorksheetData, type Styles } from "@univerjs/presets";
import { type Cell, isCellError } from "../cells/cell";
import { nextTask } from "../core/next-task";
import { MAX_COLUMNS, MAX_ROWS } from "../workbook/area";
import { checkedWidth, type Format, isFormula, type SheetDescription } from "../workbook/sheet-description";
import type { WriteOptions } from "../workbook/workbook";
import type { Band, Book, BookCell, BookSheet } from "../xlsx/book";
import { describedLayout, formatStyle } from "../xlsx/described";
import { isErrorText, type SheetReader } from "./sheet-reader";
import { toUniverStyle } from "./styles";

type CellMatrix = Record<number, Record<number, ICellData>>;
/** Univer's id for each style of a book. */
type StyleIds = (index: number) => string | undefined;

/** A Univer sheet has a fixed size, and a formula cannot spill past it. */
const SPARE_ROWS = 10_000;
const SPARE_COLUMNS = 50;
const ITEMS_PER_CHUNK = 5000;
const ROW_PX = 21;

function constantData(cell: Cell): ICellData {
  if (cell === null) return {};
  if (isCellError(cell)) return { v: cell.code, t: CellValueType.STRING };
  if (typeof cell === "boolean") return { v: Number(cell), t: CellValueType.BOOLEAN };
  if (typeof cell === "string") {
    // Forced, it stays text even if the user enters the cell and leaves it again.
    const isForced = isErrorText(cell) || cell.startsWith("=");
    return { v: cell, t: isForced ? CellValueType.FORCE_STRING : CellValueType.STRING };
  }
  return Number.isFinite(cell) ? { v: cell, t: CellValueType.NUMBER } : { v: "#NUM!", t: CellValueType.STRING };
}

function cellAt(cells: CellMatrix, row: number, column: number): ICellData {
  cells[row] ??= {};
  cells[row][column] ??= {};
  return cells[row][column];
}

/** Lets the page respond between chunks. */
async function inChunks(count: number, options: WriteOptions, visit: (index: number) => void): Promise<void> {
  options.signal?.throwIfAborted();
  for (let first = 0; first < count; first += ITEMS_PER_CHUNK) {
    const end = Math.min(count, first + ITEMS_PER_CHUNK);
    for (let index = first; index < end; index++) visit(index);
    options.onProgress?.(end / count);
    if (end < count) await nextTask();
    options.signal?.throwIfAborted();
  }
}

function applyFormat(cells: CellMatrix, format: Format, styles: Styles, { signal }: WriteOptions): Promise<void> {
  const laidOver = new Map<ICellData["s"], ICellData["s"]>();
  const style = toUniverStyle(formatStyle(format));
  return inChunks(format.rows, { signal }, (offset) => {
    for (let column = format.column; column < format.column + format.columns; column++) {
      const cell = cellAt(cells, format.row + offset, column);
      if (!laidOver.has(cell.s)) laidOver.set(cell.s, styles.setValue({ ...styles.get(cell.s), ...style }));
      cell.s = laidOver.get(cell.s);
    }
  });
}

/** `sizeKey` is where Univer keeps a row's height or a column's width. */
function bandData(bands: readonly Band[], limit: number, sizeKey: "h" | "w", ids: StyleIds): Record<number, object> {
  const data: Record<number, object> = {};
  for (const { first, count, size, hidden, style } of bands) {
    const look = { ...(size && { [sizeKey]: size }), ...(hidden && { hd: BooleanNumber.TRUE }) };
    for (let at = first; at < Math.min(limit, first + count); at++)
      data[at] = style ? { ...look, s: ids(style) } : { ...look };
  }
  return data;
}

function layoutData(
  { name, hidden, rows, columns, columnWidth, merges, frozen }: Omit<BookSheet, "cells">,
  used: { readonly rows: number; readonly columns: number },
  ids: StyleIds,
): Partial<IWorksheetData> {
  const rowCount = Math.min(MAX_ROWS, Math.max(used.rows, frozen.rows) + SPARE_ROWS);
  const columnCount = Math.min(MAX_COLUMNS, Math.max(used.columns, frozen.columns) + SPARE_COLUMNS);
  return {
    name,
    hidden: Number(hidden),
    rowCount,
    columnCount,
    defaultRowHeight: ROW_PX,
    ...(columnWidth && { defaultColumnWidth: columnWidth }),
    rowData: bandData(rows, rowCount, "h", ids),
    columnData: bandData(columns, columnCount, "w", ids),
    mergeData: merges
      .filter(({ row, column }) => row < rowCount && column < columnCount)
      .map((merge) => ({
        startRow: merge.row,
        startColumn: merge.column,
        endRow: Math.min(rowCount, merge.row + merge.rows) - 1,
        endColumn: Math.min(columnCount, merge.column + merge.columns) - 1,
      })),
    freeze: {
      xSplit: frozen.columns,
      ySplit: frozen.rows,
      startRow: frozen.rows || -1,
      startColumn: frozen.columns || -1,
    },
  };
}

export async function describedSheet(
  description: SheetDescription,
  styles: Styles,
  options: WriteOptions,
): Promise<Partial<IWorksheetData>> {
  const { rows, formats = [] } = description;
  const used = { rows: rows.length, columns: checkedWidth(description) };
  const cellData: CellMatrix = {};
  await inChunks(rows.length, options, (row) => {
    cellData[row] = {};
    for (const [column, cell] of rows[row].entries()) {
      if (cell != null) cellData[row][column] = isFormula(cell) ? { f: cell.formula } : constantData(cell);
    }
  });
  for (const format of formats) await applyFormat(cellData, format, styles, options);
  return { ...layoutData(describedLayout(description), used, () => undefined), cellData };
}

/** Adds each style when it is first used: old workbooks carry thousands that no cell has. */
export function styleIdsOf(book: Book, styles: Styles): StyleIds {
  const ids: string[] = [];
  return (index) => {
    if (ids[index] === undefined) {
      const { font, ...rest } = book.styles[index];
      // Cells in the workbook's default font take the preview's, which every computer has.
      const style = toUniverStyle(font === book.styles[0].font ? rest : { ...rest, font });
      ids[index] = styles.add(style, JSON.stringify(style));
    }
    return ids[index];
  };
}

/** A formula shows its saved value until it is calculated. `noteOf` gives what to keep in its cell besides. */
export async function bookSheet(
  sheet: BookSheet,
  ids: StyleIds,
  noteOf?: (formula: BookCell) => ICellData["custom"],
): Promise<Partial<IWorksheetData>> {
  const cellData: CellMatrix = {};
  const used = { rows: 0, columns: 0 };
  /** By column, the first row below the last spill. Values that stood in a spill's cells would block it. */
  const spillEnds: number[] = [];
  await inChunks(sheet.cells.length, {}, (index) => {
    const cell = sheet.cells[index];
    const { row, column, value, formula, spill = { rows: 1, columns: 1 }, style } = cell;
    const data = formula || !(row < spillEnds[column]) ? constantData(value) : {};
    if (style) data.s = ids(style);
    if (formula) {
      data.f = formula;
      const note = noteOf?.(cell);
      if (note) data.custom = note;
      for (let across = 0; across < spill.columns; across++) spillEnds[column + across] = row + spill.rows;
    }
    cellData[row] ??= {};
    cellData[row][column] = data;
    used.rows = Math.max(used.rows, row + spill.rows);
    used.columns = Math.max(used.columns, column + spill.columns);
  });
  return { ...layoutData(sheet, used, ids), cellData };
}

export async function valuesOnlySheet(
  source: IWorksheetData,
  reader: SheetReader,
  options: WriteOptions,
): Promise<Partial<IWorksheetData>> {
  const { id: _id, cellData: sourceCells, ...layout } = source;
  const rows = reader.filledRows();
  const cellData: CellMatrix = {};
  await inChunks(rows.length, options, (index) => {
    const row = rows[index];
    for (const column of reader.filledColumns(row)) {
      const [value, style] = [reader.value(row, column), (sourceCells[row]?.[column] as ICellData | undefined)?.s];
      if (value !== null || style) Object.assign(cellAt(cellData, row, column), constantData(value), { s: style });
    }
  });
  return { ...structuredClone(layout), hidden: BooleanNumber.FALSE, cellData };
}
