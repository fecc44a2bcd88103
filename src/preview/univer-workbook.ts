import {
  FormulaDataModel,
  type FWorkbook,
  type FWorksheet,
  ScrollToCellCommand,
  SetSelectionsOperation,
  SetWorksheetActiveOperation,
} from "@univerjs/preset-sheets-core";
import { CommandType, type FUniver, type Injector, type IWorksheetData } from "@univerjs/presets";
import type { Cells } from "../cells/cell";
import { nextTask } from "../core/next-task";
import { type Area, type CellAddress, cellArea, sameName } from "../workbook/area";
import { freeSheetName, type SheetDescription } from "../workbook/sheet-description";
import type {
  DefinedName,
  FormulaCell,
  SheetSummary,
  TableSummary,
  Workbook,
  WriteOptions,
} from "../workbook/workbook";
import { editingError, missingSheetError } from "../workbook/workbook-error";
import { describedNames } from "../xlsx/described";
import type { Calculation } from "./calculation";
import { addName, definedNames } from "./defined-names";
import { insertSheet } from "./insert-sheet";
import { describedSheet, valuesOnlySheet } from "./sheet-data";
import { SheetReader, toRectangle } from "./sheet-reader";

const ROWS_SHOWN_BELOW = 5;
const EVENT_DELAY_MS = 30;

export interface UniverParts {
  readonly api: FUniver;
  readonly injector: Injector;
  readonly book: FWorkbook;
  readonly calculation: Calculation;
}

export interface SettingsStore {
  readonly settings: Readonly<Record<string, unknown>>;
  saveSetting(key: string, value: string | undefined): Promise<void>;
}

/** The preview sheet, as the pane sees it. It has no tables and no charts. */
export class UniverWorkbook implements Workbook {
  constructor(
    private readonly univer: UniverParts,
    private readonly store: SettingsStore,
  ) {}

  private sheet(name: string): FWorksheet {
    const found = this.univer.book.getSheets().find((sheet) => sameName(sheet.getSheetName(), name));
    if (!found) throw missingSheetError(name);
    return found;
  }

  private reader(name: string): SheetReader {
    return new SheetReader(this.sheet(name).getSheet(), this.univer.injector.get(FormulaDataModel));
  }

  /** One user action is many commands, and gives one call. */
  private listen(matters: (id: string, type: CommandType) => boolean, listener: () => void): () => void {
    const { api } = this.univer;
    let timer: number | undefined;
    const subscription = api.addEvent(api.Event.CommandExecuted, ({ id, type }) => {
      if (!matters(id, type)) return;
      clearTimeout(timer);
      timer = window.setTimeout(listener, EVENT_DELAY_MS);
    });
    return () => {
      clearTimeout(timer);
      subscription.dispose();
    };
  }

  async selection(): Promise<Area> {
    const sheet = this.univer.book.getActiveSheet();
    const cell = sheet.getActiveCell();
    return cellArea({ sheet: sheet.getSheetName(), row: cell?.getRow() ?? 0, column: cell?.getColumn() ?? 0 });
  }

  async selectedAreas(): Promise<Area[]> {
    const sheet = this.univer.book.getActiveSheet();
    const ranges = sheet.getSelection()?.getActiveRangeList() ?? [];
    if (ranges.length === 0) return [await this.selection()];
    return ranges.map((range) => ({ sheet: sheet.getSheetName(), ...toRectangle(range.getRange()) }));
  }

  onSelectionChanged(listener: () => void): () => void {
    return this.listen((id) => id === SetSelectionsOperation.id || id === SetWorksheetActiveOperation.id, listener);
  }

  onCellsChanged(listener: () => void): () => void {
    const changesCells = /^sheet\.|set-array-formula-data|defined-name/;
    return this.listen((id, type) => type === CommandType.MUTATION && changesCells.test(id), listener);
  }

  async select({ sheet: name, row, column, rows, columns }: Area): Promise<void> {
    const sheet = this.sheet(name);
    if (sheet.isSheetHidden()) sheet.showSheet();
    sheet.activate();
    const [height, width] = [
      Math.min(rows, sheet.getMaxRows() - row),
      Math.min(columns, sheet.getMaxColumns() - column),
    ];
    if (height <= 0 || width <= 0) return;
    sheet.setActiveRange(sheet.getRange(row, column, height, width));
    const range = { startRow: row, endRow: row + ROWS_SHOWN_BELOW, startColumn: column, endColumn: column };
    await this.univer.api.executeCommand(ScrollToCellCommand.id, { range });
  }

  async sheets(): Promise<SheetSummary[]> {
    return this.univer.book.getSheets().map((sheet) => {
      const name = sheet.getSheetName();
      const used = this.reader(name).used();
      return { name, hidden: sheet.isSheetHidden(), used: used && { sheet: name, ...used } };
    });
  }

  async readValues(area: Area): Promise<Cells> {
    return this.reader(area.sheet).values(area);
  }

  async readFormulas(area: Area): Promise<(string | null)[][]> {
    return this.reader(area.sheet).formulas(area);
  }

  async formulaCells(name: string): Promise<FormulaCell[]> {
    // Its callers go on to compare or copy the results.
    await this.univer.calculation.settled();
    const sheet = this.sheet(name).getSheetName();
    const cells = this.reader(sheet).formulaCells();
    return cells.map(({ spill, ...cell }) => ({ sheet, ...cell, spill: spill && { sheet, ...spill } }));
  }

  async names(): Promise<DefinedName[]> {
    return definedNames(this.univer.book);
  }

  async tables(): Promise<TableSummary[]> {
    return [];
  }

  async spillAround(cell: CellAddress): Promise<Area | undefined> {
    const spill = this.reader(cell.sheet).spillAround(cell);
    return spill && { sheet: cell.sheet, ...spill };
  }

  private insert(wantedName: string, data: Partial<IWorksheetData>): string {
    const taken = this.univer.book.getSheets().map((sheet) => sheet.getSheetName());
    return insertSheet(this.univer, { ...data, name: freeSheetName(wantedName, taken) }).getSheetName();
  }

  /** Adds a sheet without showing it. */
  async appendSheet(description: SheetDescription, options: WriteOptions = {}): Promise<string> {
    const styles = this.univer.book.getWorkbook().getStyles();
    const sheet = this.insert(description.name, await describedSheet(description, styles, options));
    const taken = definedNames(this.univer.book);
    for (const defined of describedNames(description, sheet)) {
      if (!taken.some(({ name }) => sameName(name, defined.name))) addName(this.univer, defined);
    }
    return sheet;
  }

  async addSheet(description: SheetDescription, options: WriteOptions = {}): Promise<string> {
    // Showing the new sheet would end the edit.
    if (this.univer.book.isCellEditing()) throw editingError();
    const name = await this.appendSheet(description, options);
    // Adding a long sheet and showing it each take a while.
    await nextTask();
    await this.select(cellArea({ sheet: name, row: 0, column: 0, ...description.selected }));
    return name;
  }

  async copyAsValues(sheet: string, copyName: string, options: WriteOptions = {}): Promise<string> {
    await this.univer.calculation.settled();
    const source = this.sheet(sheet).getSheet().getSnapshot();
    return this.insert(copyName, await valuesOnlySheet(source, this.reader(sheet), options));
  }

  async settings(): Promise<Record<string, unknown>> {
    return { ...this.store.settings };
  }

  saveSetting(key: string, value: string | undefined): Promise<void> {
    return this.store.saveSetting(key, value);
  }
}
