import { type Area, type CellAddress, contains, fullAddress, MAX_COLUMNS, overlaps, type Position } from "./area";
import type { FormulaCell, SheetSummary, WorkbookReader } from "./workbook";
import { WorkbookError } from "./workbook-error";

/** A sheet is read in bands of rows, so that an imported record of a million rows is never held whole. */
const CELLS_PER_BAND = 50_000;
/** A full column of records in each of 47 columns. */
const MAX_CELLS_SCANNED = 50_000_000;

const keyOf = ({ row, column }: Position): number => row * MAX_COLUMNS + column;

/** Finds a sheet's formulas by reading all its used cells. */
export async function scanFormulas(
  { used }: SheetSummary,
  readFormulas: WorkbookReader["readFormulas"],
  spillsOf: (cells: readonly CellAddress[]) => Promise<(Area | undefined)[]>,
): Promise<FormulaCell[]> {
  if (!used) return [];
  if (used.rows * used.columns > MAX_CELLS_SCANNED) {
    throw new WorkbookError(
      "too large",
      `${fullAddress(used)} is in use, which is more than ${MAX_CELLS_SCANNED.toLocaleString("en")} cells. Clear any stray cells far from the rest.`,
    );
  }
  const found = new Map<number, FormulaCell>();
  const step = Math.ceil(CELLS_PER_BAND / used.columns);
  for (let done = 0; done < used.rows; done += step) {
    const band = { ...used, row: used.row + done, rows: Math.min(step, used.rows - done) };
    for (const [down, line] of (await readFormulas(band)).entries()) {
      for (const [across, text] of line.entries()) {
        if (text === null) continue;
        const formula = { sheet: used.sheet, row: band.row + down, column: band.column + across, text };
        found.set(keyOf(formula), formula);
      }
    }
  }
  const isFree = (position: Position): boolean => contains(used, position) && !found.has(keyOf(position));
  const candidates = [...found.values()].filter(
    ({ row, column }) => isFree({ row: row + 1, column }) || isFree({ row, column: column + 1 }),
  );
  for (const [at, spill] of (await spillsOf(candidates)).entries()) {
    if (spill) found.set(keyOf(candidates[at]), { ...candidates[at], spill });
  }
  return [...found.values()];
}

/** All formulas of a sheet, row by row. */
export function listFormulas(workbook: WorkbookReader, sheet: SheetSummary): Promise<FormulaCell[]> {
  if (workbook.formulaCells) return workbook.formulaCells(sheet.name);
  return scanFormulas(
    sheet,
    (area) => workbook.readFormulas(area),
    (cells) => Promise.all(cells.map((cell) => workbook.spillAround(cell))),
  );
}

const ROWS_PER_BUCKET = 16;

/** Finds the formulas of one sheet by place. */
export class FormulaIndex {
  /** A formula stands in the bucket of each row that it fills. */
  private readonly buckets: FormulaCell[][] = [];

  constructor(formulas: readonly FormulaCell[]) {
    for (const formula of formulas) {
      const lastRow = formula.row + (formula.spill?.rows ?? 1) - 1;
      for (let at = Math.floor(formula.row / ROWS_PER_BUCKET); at * ROWS_PER_BUCKET <= lastRow; at++) {
        this.buckets[at] ??= [];
        this.buckets[at].push(formula);
      }
    }
  }

  /** The formulas in an area, and those that spill into it. */
  behind(area: Area): FormulaCell[] {
    const found = new Set<FormulaCell>();
    const end = Math.min(this.buckets.length, (area.row + area.rows) / ROWS_PER_BUCKET);
    for (let at = Math.floor(area.row / ROWS_PER_BUCKET); at < end; at++) {
      for (const formula of this.buckets[at] ?? []) {
        if (formula.spill ? overlaps(formula.spill, area) : contains(area, formula)) found.add(formula);
      }
    }
    return [...found];
  }
}
