import { ERROR_TYPE_SET, type ErrorType, type FormulaDataModel } from "@univerjs/preset-sheets-core";
import { CellValueType, type ICellData, type IRange, type Nullable, type Worksheet } from "@univerjs/presets";
import type { Cell, Cells } from "../cells/cell";
import { contains, type Position, type Rectangle, spanning } from "../workbook/area";
import { WorkbookError } from "../workbook/workbook-error";
import { type ErrorNote, errorFromCode } from "./formula-values";

/** Excel's limit on one read. */
const MAX_READ_CELLS = 5_000_000;

function mapArea<Value>(area: Rectangle, read: (row: number, column: number) => Value): Value[][] {
  const count = area.rows * area.columns;
  if (count > MAX_READ_CELLS) {
    throw new WorkbookError("too large", `The range has ${count} cells; at most ${MAX_READ_CELLS} can be read.`);
  }
  return Array.from({ length: area.rows }, (_, down) =>
    Array.from({ length: area.columns }, (_, across) => read(area.row + down, area.column + across)),
  );
}

export function toRectangle({ startRow, startColumn, endRow, endColumn }: IRange): Rectangle {
  return spanning({ row: startRow, column: startColumn }, { row: endRow, column: endColumn });
}

/** The whole numbers that are keys of either, in order. */
function keysOf(own: Nullable<object>, spilled: Nullable<object>): number[] {
  const keys = Object.keys(own ?? {}).map(Number);
  return spilled ? [...new Set([...keys, ...Object.keys(spilled).map(Number)])].sort((a, b) => a - b) : keys;
}

export function isErrorText(value: unknown): value is ErrorType {
  return ERROR_TYPE_SET.has(value as ErrorType);
}

/** Reads one sheet as Excel would show it. Univer keeps spilled values apart from the sheet's own cells. */
export class SheetReader {
  constructor(
    private readonly sheet: Worksheet,
    private readonly model: FormulaDataModel,
  ) {}

  private ofSheet<Value>(byUnit: Record<string, Nullable<Record<string, Value>>>): Value | undefined {
    return (byUnit[this.sheet.getUnitId()] || undefined)?.[this.sheet.getSheetId()];
  }

  private spilled(row: number, column: number): Nullable<ICellData> {
    return this.ofSheet(this.model.getArrayFormulaCellData())?.[row]?.[column];
  }

  formula(row: number, column: number): string | null {
    const own = this.sheet.getCellRaw(row, column);
    if (!own || !(own.f || own.si)) return null;
    return this.model.getFormulaStringByCell(row, column, this.sheet.getSheetId(), this.sheet.getUnitId()) || null;
  }

  value(row: number, column: number): Cell {
    const spilled = this.spilled(row, column);
    const data = spilled && spilled.v != null ? spilled : this.sheet.getCellRaw(row, column);
    if (!data) return null;
    const value = data.p?.body?.dataStream.replace(/\r\n$/, "").replaceAll("\r", "\n") ?? data.v ?? null;
    if (data.t === CellValueType.BOOLEAN) return Boolean(value);
    if (data.t === CellValueType.NUMBER && value !== null) return Number(value);
    if (data.t === CellValueType.FORCE_STRING && value !== null) return String(value);
    if (!isErrorText(value)) return value === "" && !data.f && data !== spilled ? null : value;
    // A note outlives the formula that left it.
    const note = data.custom as Partial<ErrorNote> | undefined;
    const cause = note?.saved?.lacking.toUpperCase() ?? `${note?.functionName}(`;
    const isCurrent = data === spilled || this.formula(row, column)?.toUpperCase().includes(cause);
    return errorFromCode(value, (isCurrent && note?.message) || "");
  }

  /** In order. The rows that have a cell with a value, a formula or a style, or a cell that is spilled into. */
  filledRows(): number[] {
    return keysOf(this.sheet.getCellMatrix().getMatrix(), this.ofSheet(this.model.getArrayFormulaCellData()));
  }

  filledColumns(row: number): number[] {
    return keysOf(
      this.sheet.getCellMatrix().getMatrix()[row],
      this.ofSheet(this.model.getArrayFormulaCellData())?.[row],
    );
  }

  /** Row by row. */
  formulaCells(): (Position & { text: string; spill?: Rectangle })[] {
    const spills = this.spillsByAnchor();
    const cells: (Position & { text: string; spill?: Rectangle })[] = [];
    this.sheet.getCellMatrix().forValue((row, column, data) => {
      const text = data && (data.f || data.si) && this.formula(row, column);
      if (text) cells.push({ row, column, text, spill: spills(row, column) });
    });
    return cells;
  }

  /** Gives the spill that starts at a cell. */
  spillsByAnchor(): (row: number, column: number) => Rectangle | undefined {
    const spills = new Map(this.spills().map((spill) => [`${spill.row} ${spill.column}`, spill]));
    return (row, column) => spills.get(`${row} ${column}`);
  }

  values(area: Rectangle): Cells {
    return mapArea(area, (row, column) => this.value(row, column));
  }

  formulas(area: Rectangle): (string | null)[][] {
    return mapArea(area, (row, column) => this.formula(row, column));
  }

  spills(): Rectangle[] {
    const ranges = Object.values(this.ofSheet(this.model.getArrayFormulaRange()) ?? {});
    // Univer also lists the range that a blocked spill would take, and one whose formula now gives a single value.
    return ranges
      .flatMap((row) => Object.values<IRange>(row))
      .filter((range) => range && this.spilled(range.endRow, range.endColumn)?.v != null)
      .map(toRectangle);
  }

  spillAround(cell: Position): Rectangle | undefined {
    return this.spills().find((spill) => contains(spill, cell));
  }

  used(): Rectangle | undefined {
    const first = { row: Infinity, column: Infinity };
    const last = { row: -1, column: -1 };
    const include = (row: number, column: number): void => {
      [first.row, first.column] = [Math.min(first.row, row), Math.min(first.column, column)];
      [last.row, last.column] = [Math.max(last.row, row), Math.max(last.column, column)];
    };
    this.sheet.getCellMatrix().forValue((row, column, data) => {
      if (data && (data.f || data.si || data.p || (data.v ?? "") !== "")) include(row, column);
    });
    for (const { row, column, rows, columns } of this.spills()) include(row + rows - 1, column + columns - 1);
    return last.row < 0 ? undefined : spanning(first, last);
  }
}
