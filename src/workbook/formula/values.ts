// Excel's rules for turning one kind of value into another.
import {
  type Cell,
  type CellError,
  type Cells,
  type ErrorCode,
  isCellError,
  isSingle,
  showCell,
} from "../../cells/cell";
import { formulaError, unsupported } from "./syntax";

/** Excel reads at most this many cells at once. */
const MAX_CELLS = 5_000_000;

/** Carries an error value out of a calculation, to the cell that will show it. */
class ThrownCellError {
  constructor(readonly cell: CellError) {}
}

export function errorValue(code: ErrorCode): CellError {
  return { code, message: "" };
}

export function throwCellError(code: ErrorCode): never {
  throw new ThrownCellError(errorValue(code));
}

/** The error value that was thrown. Anything else is thrown on. */
export function caught(error: unknown): CellError {
  if (error instanceof ThrownCellError) return error.cell;
  throw error;
}

export function valueOrThrow(cell: Cell): Exclude<Cell, CellError> {
  if (isCellError(cell)) throw new ThrownCellError(cell);
  return cell;
}

export function toNumber(cell: Cell): number {
  const value = valueOrThrow(cell);
  if (typeof value !== "string") return Number(value);
  const match = /^ *([+-]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?) *(%?) *$/i.exec(value);
  if (match) return Number(match[1]) / (match[2] ? 100 : 1);
  // Whether it is a number, a date or neither depends on the user's language.
  if (/\d/.test(value)) throw unsupported(`arithmetic on the text ${showCell(value)}`);
  return throwCellError("#VALUE!");
}

export function toInteger(cell: Cell): number {
  return Math.trunc(toNumber(cell));
}

/** Excel shows and compares 15 significant digits. */
export function asShown(value: number): number {
  return Number(value.toPrecision(15));
}

export function toText(cell: Cell): string {
  const value = valueOrThrow(cell) ?? "";
  if (typeof value === "string") return value;
  return String(typeof value === "number" ? asShown(value) : value).toUpperCase();
}

export function toFlag(cell: Cell): boolean {
  const value = valueOrThrow(cell);
  if (typeof value !== "string") return Boolean(value);
  return /^(true|false)$/i.test(value) ? value.toUpperCase() === "TRUE" : throwCellError("#VALUE!");
}

const COLLATOR = new Intl.Collator("en", { sensitivity: "accent" });
const RANKS = ["number", "string", "boolean"];
const BLANKS: Record<string, Cell> = { string: "", boolean: false };

/** Numbers come before texts, and texts before flags. Case is ignored, and a blank is the other's 0, "" or FALSE. */
export function compare(left: Cell, right: Cell): number {
  const a = valueOrThrow(left) ?? BLANKS[typeof right] ?? 0;
  const b = valueOrThrow(right) ?? BLANKS[typeof left] ?? 0;
  if (typeof a !== typeof b) return RANKS.indexOf(typeof a) - RANKS.indexOf(typeof b);
  return typeof a === "string" ? COLLATOR.compare(a, b as string) : asShown(Number(a)) - asShown(Number(b));
}

export function finite(cell: Cell): Cell {
  if (typeof cell !== "number") return cell;
  // Adding 0 turns −0 into 0.
  return Number.isFinite(cell) ? cell + 0 : errorValue("#NUM!");
}

export function checkSize(rows: number, columns: number): void {
  if (rows * columns > MAX_CELLS) {
    throw formulaError(`The formula works on ${rows} by ${columns} cells; Spanwise follows up to ${MAX_CELLS}.`);
  }
}

export function grid(rows: number, columns: number, cellAt: (row: number, column: number) => Cell): Cells {
  checkSize(rows, columns);
  return Array.from({ length: rows }, (_, row) => Array.from({ length: columns }, (_, column) => cellAt(row, column)));
}

/** A single row or column repeats; beyond the edge of anything else is #N/A. */
export function elementOf(cells: Cells, row: number, column: number): Cell {
  const cell = cells[cells.length === 1 ? 0 : row]?.[cells[0].length === 1 ? 0 : column];
  return cell === undefined ? errorValue("#N/A") : cell;
}

/** Applies a function of single values to arrays, element by element. */
export function broadcast(operands: readonly Cells[], apply: (...cells: Cell[]) => Cell): Cells {
  const rows = Math.max(1, ...operands.map((cells) => cells.length));
  const columns = Math.max(1, ...operands.map((cells) => cells[0].length));
  return grid(rows, columns, (row, column) => {
    try {
      return finite(apply(...operands.map((cells) => elementOf(cells, row, column))));
    } catch (error) {
      return caught(error);
    }
  });
}

/** An argument that must be one value here, though Excel may take an array. */
export function only(cells: Cells): Cell {
  if (!isSingle(cells)) throw unsupported("an array where one value is usual");
  return cells[0][0];
}

/** A formula that gives a blank shows 0 in its cell. */
export function asInSheet(cells: Cells): Cells {
  return cells.map((row) => row.map((cell) => cell ?? 0));
}
