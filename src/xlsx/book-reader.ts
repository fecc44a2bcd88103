import type { Cell, Cells } from "../cells/cell";
import { type Area, type CellAddress, cellArea, type Rectangle, sameName, spanning } from "../workbook/area";
import type { FormulaCell, WorkbookReader } from "../workbook/workbook";
import { missingSheetError } from "../workbook/workbook-error";
import { FormulaIndex } from "../workbook/workbook-formulas";
import type { Book, BookCell, BookSheet, OpenedBook } from "./book";

function usedRectangle(cells: readonly BookCell[]): Rectangle | undefined {
  const first = { row: Infinity, column: Infinity };
  const last = { row: -1, column: -1 };
  for (const { row, column, value, formula, spill } of cells) {
    if (value === null && formula === undefined) continue;
    first.row = Math.min(first.row, row);
    first.column = Math.min(first.column, column);
    last.row = Math.max(last.row, row + (spill?.rows ?? 1) - 1);
    last.column = Math.max(last.column, column + (spill?.columns ?? 1) - 1);
  }
  return last.row < 0 ? undefined : spanning(first, last);
}

class SheetCells {
  readonly used: Area | undefined;
  readonly formulas: FormulaCell[] = [];
  readonly index: FormulaIndex;
  /** By column, then by row. */
  private readonly columns: BookCell[][] = [];

  constructor(readonly sheet: BookSheet) {
    const { name, cells } = sheet;
    for (const cell of cells) {
      const { row, column, formula, spill } = cell;
      this.columns[column] ??= [];
      this.columns[column][row] = cell;
      if (formula === undefined) continue;
      const isSpill = spill && spill.rows * spill.columns > 1;
      this.formulas.push({
        sheet: name,
        row,
        column,
        text: formula,
        spill: isSpill ? { sheet: name, ...spill } : undefined,
      });
    }
    const used = usedRectangle(cells);
    this.used = used && { sheet: name, ...used };
    this.index = new FormulaIndex(this.formulas);
  }

  map<Item>({ row, column, rows, columns }: Rectangle, read: (cell: BookCell | undefined) => Item): Item[][] {
    return Array.from({ length: rows }, (_, down) =>
      Array.from({ length: columns }, (_, across) => read(this.columns[column + across]?.[row + down])),
    );
  }
}

/** An opened .xlsx file, to be read like the workbook of a running spreadsheet. */
export function readerOf(book: Book & Partial<Pick<OpenedBook, "tables">>): WorkbookReader {
  const all = book.sheets.map((sheet) => new SheetCells(sheet));
  const named = (name: string): SheetCells => {
    const found = all.find(({ sheet }) => sameName(sheet.name, name));
    if (!found) throw missingSheetError(name);
    return found;
  };
  return {
    sheets: async () => all.map(({ sheet: { name, hidden }, used }) => ({ name, hidden, used })),
    readValues: async (area): Promise<Cells> => named(area.sheet).map(area, (cell): Cell => cell?.value ?? null),
    readFormulas: async (area) => named(area.sheet).map(area, (cell) => cell?.formula ?? null),
    formulaCells: async (sheet) => named(sheet).formulas,
    spillAround: async (cell: CellAddress) => named(cell.sheet).index.behind(cellArea(cell))[0]?.spill,
    names: async () => [...book.names],
    tables: async () => [...(book.tables ?? [])],
  };
}
