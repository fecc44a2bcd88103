import { type Cell, type Cells, type CellsLike, toCells } from "../../src/cells/cell";
import { type Area, type CellAddress, cellArea, parseRectangle, sameName } from "../../src/workbook/area";
import type { DefinedName, SheetSummary, TableSummary, WorkbookReader } from "../../src/workbook/workbook";
import { missingSheetError } from "../../src/workbook/workbook-error";
import { MemorySheet } from "./memory-sheet";

/** A workbook in memory. An address is "B2:C9" on the active sheet, or "Wind data!B2". */
export class MemoryWorkbook implements WorkbookReader {
  readonly worksheets: MemorySheet[] = [];
  readonly definedNames: DefinedName[] = [];
  readonly listedTables: TableSummary[] = [];
  readonly settings = new Map<string, unknown>();
  active: CellAddress = { sheet: "Sheet1", row: 0, column: 0 };
  /** The structure: no sheet can be added or deleted. */
  protected = false;
  countsFrom1904 = false;
  /** Formulas keep their values until `Excel.recalculate`. */
  isManual = false;
  /** To imitate another language, also give names a `localFormula`. Their `formula` is then a range or a constant. */
  decimalSeparator = ".";
  /** A call with more cells gives #CALC!, as in Excel on the web, whose limit is not published. */
  maxCellsPerCall = Infinity;
  /** The selected ranges, where they are more than the active cell. */
  selected: Area[] | undefined;
  /** Paths such as "Axes.ValueAxis.ScaleType", which Excel refuses to set. */
  readonly failingChartProperties = new Set<string>();
  private sheetsMade = 0;

  /** Takes the entries of `set`, by their addresses. */
  constructor(entries: Record<string, CellsLike> = {}) {
    this.addSheet("Sheet1");
    for (const [address, cells] of Object.entries(entries)) this.set(address, cells);
  }

  get sheetNames(): string[] {
    return this.worksheets.map(({ name }) => name);
  }

  findSheet(nameOrId: string): MemorySheet | undefined {
    return this.worksheets.find(({ name, id }) => id === nameOrId || sameName(name, nameOrId));
  }

  sheet(name = this.active.sheet): MemorySheet {
    const sheet = this.findSheet(name);
    if (!sheet) throw missingSheetError(name);
    return sheet;
  }

  addSheet(name: string): MemorySheet {
    const sheet = new MemorySheet(`{sheet-${++this.sheetsMade}}`, name);
    this.worksheets.push(sheet);
    return sheet;
  }

  deleteSheet(name: string): void {
    this.worksheets.splice(this.worksheets.indexOf(this.sheet(name)), 1);
    if (sameName(this.active.sheet, name)) this.active = { sheet: this.worksheets[0].name, row: 0, column: 0 };
  }

  area(address: string): Area {
    const mark = address.lastIndexOf("!");
    const rectangle = parseRectangle(address.slice(mark + 1));
    if (!rectangle) throw new Error(`${address} is no address`);
    return { sheet: mark < 0 ? this.active.sheet : address.slice(0, mark).replace(/^'|'$/g, ""), ...rectangle };
  }

  /** Types a value, a column or rows from a cell on, and adds the sheet if it is new. */
  set(address: string, entries: CellsLike): void {
    const { sheet: name, row, column } = this.area(address);
    const sheet = this.findSheet(name) ?? this.addSheet(name);
    for (const [down, line] of toCells(entries).entries()) {
      for (const [across, entry] of line.entries()) sheet.enter({ row: row + down, column: column + across }, entry);
    }
  }

  defineName(name: string, formula: string, sheet?: string): void {
    this.definedNames.push({ name, formula, sheet });
  }

  /** Makes a table of cells whose first row is its header. */
  defineTable(name: string, address: string, hasTotals = false): void {
    const area = this.area(address);
    this.listedTables.push({ name, area, columns: this.values(address)[0].map(String), hasHeader: true, hasTotals });
  }

  values(address: string): Cells {
    return this.valuesOf(this.area(address));
  }

  value(address: string): Cell {
    return this.values(address)[0][0];
  }

  formula(address: string): string | undefined {
    const area = this.area(address);
    return this.sheet(area.sheet).at(area)?.formula;
  }

  format(address: string): Record<string, unknown> {
    const area = this.area(address);
    return this.sheet(area.sheet).formatAt(area);
  }

  /** A sheet's values from A1 to its last used cell. */
  rows(name = this.active.sheet): Cells {
    const { row, column, rows, columns } = this.sheet(name).used() ?? cellArea({ sheet: name, row: 0, column: 0 });
    return this.valuesOf({ sheet: name, row: 0, column: 0, rows: row + rows, columns: column + columns });
  }

  private valuesOf(area: Area): Cells {
    return this.sheet(area.sheet).map(area, (cell) => cell?.value ?? null);
  }

  async sheets(): Promise<SheetSummary[]> {
    return this.worksheets.map((sheet) => ({ name: sheet.name, hidden: sheet.hidden, used: sheet.used() }));
  }

  async readValues(area: Area): Promise<Cells> {
    return this.valuesOf(area);
  }

  async readFormulas(area: Area): Promise<(string | null)[][]> {
    return this.sheet(area.sheet).map(area, (cell) => cell?.formula ?? null);
  }

  async names(): Promise<DefinedName[]> {
    return [...this.definedNames];
  }

  async tables(): Promise<TableSummary[]> {
    return [...this.listedTables];
  }

  async spillAround(cell: CellAddress): Promise<Area | undefined> {
    return this.sheet(cell.sheet).at(cell)?.spill;
  }
}
