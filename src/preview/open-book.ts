// Puts the workbook of a file in place of the preview's.
import { FormulaDataModel, type FWorksheet, IFunctionService, RemoveSheetMutation } from "@univerjs/preset-sheets-core";
import { IUndoRedoService, type IWorksheetData } from "@univerjs/presets";
import { type Cell, isCellError, type Result, showCell } from "../cells/cell";
import type { Rectangle } from "../workbook/area";
import type { WorkbookReader } from "../workbook/workbook";
import type { Book, BookCell, OpenedBook } from "../xlsx/book";
import { readerOf } from "../xlsx/book-reader";
import { inDateSystem1900 } from "../xlsx/dates";
import { readBook } from "../xlsx/read-book";
import { withoutTables } from "../xlsx/tables";
import { addName, removeAllNames } from "./defined-names";
import { insertSheet } from "./insert-sheet";
import type { Keeper } from "./keeper";
import { type NotedCell, noted } from "./origin";
import type { SavedResult } from "./saved-values";
import { bookSheet, styleIdsOf } from "./sheet-data";
import { SheetReader } from "./sheet-reader";
import { Uncomputable } from "./uncomputable";
import type { UniverParts } from "./univer-workbook";

/** Well above what the order of a sum changes, and well below what an engineer reads. */
const RELATIVE_TOLERANCE = 1e-9;
const DATES_1904 = "The 1904 date system (cells with a date format are converted, and show the same dates)";

/** A file's workbook, in the form that the preview can hold. */
export async function readForPreview(bytes: Uint8Array): Promise<OpenedBook> {
  const book = await readBook(bytes);
  const notKept = book.date1904 ? [...book.notKept, DATES_1904] : book.notKept;
  return withoutTables(inDateSystem1900({ ...book, notKept }));
}

function filledBy(cell: BookCell): Rectangle {
  return cell.spill ?? { row: cell.row, column: cell.column, rows: 1, columns: 1 };
}

async function savedResults(
  book: Book,
  file: WorkbookReader,
  lacks: Uncomputable,
): Promise<Map<BookCell, SavedResult>> {
  const results = new Map<BookCell, SavedResult>();
  for (const { name, cells } of book.sheets) {
    for (const cell of cells) {
      const lack = cell.formula && lacks.lackOf(cell.formula);
      if (!lack) continue;
      const saved = await file.readValues({ sheet: name, ...filledBy(cell) });
      const values: Result | undefined =
        cell.value === null ? undefined : saved.map((row) => row.map((one) => one ?? ""));
      results.set(cell, { ...lack, formula: cell.formula as string, values });
    }
  }
  return results;
}

function agree(saved: Cell, now: Cell): boolean {
  if (isCellError(saved) || isCellError(now)) return isCellError(saved) && isCellError(now);
  if (typeof saved !== "number" || typeof now !== "number") return (saved ?? "") === (now ?? "");
  return Math.abs(saved - now) <= RELATIVE_TOLERANCE * Math.abs(saved);
}

/** For each formula, the first of its cells whose value is not the saved one. */
async function changedCells(
  book: Book,
  file: WorkbookReader,
  univer: UniverParts,
  shown: readonly FWorksheet[],
): Promise<NotedCell[]> {
  const changed: NotedCell[] = [];
  for (const [index, { name: sheet, cells }] of book.sheets.entries()) {
    const reader = new SheetReader(shown[index].getSheet(), univer.injector.get(FormulaDataModel));
    const spills = reader.spillsByAnchor();
    for (const cell of cells) {
      if (!cell.formula || cell.value === null) continue;
      const [before, now] = [filledBy(cell), spills(cell.row, cell.column) ?? filledBy(cell)];
      const area = { ...before, rows: Math.max(before.rows, now.rows), columns: Math.max(before.columns, now.columns) };
      const [saved, values] = [(await file.readValues({ sheet, ...area })).flat(), reader.values(area).flat()];
      const at = saved.findIndex((value, place) => !agree(value, values[place]));
      if (at < 0) continue;
      const [row, column] = [area.row + Math.floor(at / area.columns), area.column + (at % area.columns)];
      changed.push({ sheet, row, column, saved: saved[at], remark: showCell(values[at]) });
    }
  }
  return changed;
}

/** In one task, so that what the browser stores is the old workbook or the new one, and never a part of each. */
function replaceSheets(univer: UniverParts, book: Book, sheets: readonly Partial<IWorksheetData>[]): FWorksheet[] {
  const { api, book: live, injector } = univer;
  const remove = (subUnitId: string): void =>
    void api.syncExecuteCommand(RemoveSheetMutation.id, { unitId: live.getId(), subUnitId });
  const old = [...live.getWorkbook().getSheetOrders()];
  // Univer needs an active sheet at all times, and the old names must be free for the new sheets.
  const placeholder = insertSheet(univer, { name: "[opening]" }).activate();
  removeAllNames(univer);
  old.forEach(remove);
  const added = sheets.map((data) => insertSheet(univer, data));
  const shown = [added[book.activeSheet], ...added].find((sheet) => !sheet.isSheetHidden()) ?? added[0].showSheet();
  shown.activate();
  remove(placeholder.getSheetId());
  for (const name of book.names) addName(univer, name);
  injector.get(IUndoRedoService).clearUndoRedo(live.getId());
  return added;
}

/** Resolves once the workbook is shown. Its results are compared with the saved ones when they are all there. */
export async function openBook(univer: UniverParts, keeper: Keeper, book: OpenedBook, fileName: string): Promise<void> {
  const functions = univer.injector.get(IFunctionService);
  const file = readerOf(book);
  const saved = await savedResults(book, file, new Uncomputable((name) => functions.hasExecutor(name), book.names));
  const ids = styleIdsOf(book, univer.book.getWorkbook().getStyles());
  const sheets: Partial<IWorksheetData>[] = [];
  const uncomputed: NotedCell[] = [];
  for (const sheet of book.sheets) {
    const noteOf = (cell: BookCell): { saved: SavedResult } | undefined => {
      const result = saved.get(cell);
      if (!result) return undefined;
      const { row, column, value } = cell;
      uncomputed.push({ sheet: sheet.name, row, column, saved: value, remark: result.lacking });
      return { saved: result };
    };
    sheets.push(await bookSheet(sheet, ids, noteOf));
  }

  keeper.origin = undefined;
  const shown = replaceSheets(univer, book, sheets);
  const { binding, links, notKept, settings } = book;
  const origin = {
    fileName,
    binding,
    links,
    notKept,
    uncomputed: noted(uncomputed),
    edited: false,
  };
  keeper.adopt(origin, settings);
  univer.calculation.calculateAll();
  const compare = async (): Promise<void> => {
    await univer.calculation.settled();
    // After an edit, a difference would say nothing about the file.
    if (keeper.origin !== origin) return;
    keeper.adopt({ ...origin, changed: noted(await changedCells(book, file, univer, shown)) }, keeper.settings);
  };
  void compare();
}
