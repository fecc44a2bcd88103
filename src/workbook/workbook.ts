import type { Cells } from "../cells/cell";
import type { Area, CellAddress } from "./area";
import type { SheetDescription } from "./sheet-description";

export interface SheetSummary {
  readonly name: string;
  readonly hidden: boolean;
  /** The smallest area that holds every value and formula; undefined on an empty sheet. */
  readonly used: Area | undefined;
}

export interface DefinedName {
  readonly name: string;
  /** The sheet that the name belongs to; undefined if it belongs to the workbook. */
  readonly sheet: string | undefined;
  /** What it stands for, such as "=Inputs!$B$2:$C$9" or "=1.5". */
  readonly formula: string;
  /**
   * Set where Excel gave the formula in another language than English. `formula` is then the name's present range or
   * value, and does not follow changes to the cells that this formula reads.
   */
  readonly localFormula?: string;
}

export interface FormulaCell extends CellAddress {
  /** As `readFormulas` gives it. */
  readonly text: string;
  /** The cells that it fills, if more than its own. */
  readonly spill?: Area;
}

export interface TableSummary {
  readonly name: string;
  /** With the header and totals rows, where it has them. */
  readonly area: Area;
  readonly columns: readonly string[];
  readonly hasHeader: boolean;
  readonly hasTotals: boolean;
}

export interface WriteOptions {
  /** Called after each chunk with the share written, from 0 to 1. */
  onProgress?(share: number): void;
  /** Stops between chunks. The unfinished sheet is removed, and the call rejects with the signal's reason. */
  readonly signal?: AbortSignal;
}

/**
 * All that the pane asks of a spreadsheet, be it Excel or the preview sheet. No method changes a cell that exists.
 * Methods reject with a WorkbookError. To follow "Bridge", "Wind[speed]" or "A1#" to its cells, see formula/.
 */
export interface Workbook {
  /** An area that starts at the active cell. */
  selection(): Promise<Area>;
  /** Every selected range, whole. */
  selectedAreas(): Promise<Area[]>;
  /** Also called when another sheet becomes active. Returns the function that stops the calls. */
  onSelectionChanged(listener: () => void): () => void;
  /** Called when cells were edited or recalculated. Returns the function that stops the calls. */
  onCellsChanged(listener: () => void): () => void;
  /** Shows the area's sheet, and selects the area. */
  select(area: Area): Promise<void>;

  sheets(): Promise<SheetSummary[]>;
  /** Always of the area's size. A blank is null; an error is a CellError, whose message may be empty. */
  readValues(area: Area): Promise<Cells>;
  /** In English, with commas and the leading "=". Null for a constant, a blank and a cell that is spilled into. */
  readFormulas(area: Area): Promise<(string | null)[][]>;
  names(): Promise<DefinedName[]>;
  tables(): Promise<TableSummary[]>;
  /** The spill that a cell starts or lies in. Its first cell holds the formula. */
  spillAround(cell: CellAddress): Promise<Area | undefined>;
  /** All formulas of a sheet, row by row. For hosts that can list them faster than by the methods above. */
  formulaCells?(sheet: string): Promise<FormulaCell[]>;
  /** Whether formulas wait for the user to press F9. A host without this method always calculates. */
  isCalculationManual?(): Promise<boolean>;

  /** Adds a sheet at the end and shows it. Resolves with its name, which is numbered if the one asked for is taken. */
  addSheet(description: SheetDescription, options?: WriteOptions): Promise<string>;
  /** Whether `addSheet` draws the pictures that it is given. */
  readonly holdsPictures?: boolean;
  /** Adds a copy of a sheet that has its formats and values, but no formula. Resolves with the copy's name. */
  copyAsValues(sheet: string, copyName: string, options?: WriteOptions): Promise<string>;

  /** What is stored with the workbook. Anyone may have written it. */
  settings(): Promise<Record<string, unknown>>;
  /** Stores one setting, or removes it if the value is undefined, and leaves the others alone. */
  saveSetting(key: string, value: string | undefined): Promise<void>;
}

/** The part of a workbook that reading a formula needs. */
export type WorkbookReader = Pick<
  Workbook,
  "sheets" | "readValues" | "readFormulas" | "names" | "tables" | "spillAround" | "formulaCells"
>;
