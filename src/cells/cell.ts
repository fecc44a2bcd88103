import { InputError, NoAnswerError, showNumber } from "../core/errors";

export const ERROR_CODES = ["#VALUE!", "#N/A", "#DIV/0!", "#NUM!", "#NULL!", "#NAME?", "#REF!"] as const;
export type ErrorCode = (typeof ERROR_CODES)[number];

/** An error value in a cell. Plain data, so that it crosses to and from a worker. */
export interface CellError {
  readonly code: ErrorCode;
  readonly message: string;
}

export type Cell = number | string | boolean | null | CellError;
/** A range, row by row. */
export type Cells = readonly (readonly Cell[])[];
/** A formula's arguments in order; an omitted one is null. */
export type Arguments = readonly (Cells | null)[];

/** What a function may put in a sheet: never null, NaN or Infinity. */
export type ResultCell = number | string | boolean | CellError;
export type Result = ResultCell[][];

export function isCellError(cell: unknown): cell is CellError {
  return typeof cell === "object" && cell !== null;
}

export function isBlank(cell: Cell | undefined): boolean {
  return cell === null || cell === undefined || (typeof cell === "string" && cell.trim() === "");
}

/** For places where 0 is impossible: older Excel sends a blank cell as 0. */
export function isBlankOrZero(cell: Cell | undefined): boolean {
  return cell === 0 || isBlank(cell);
}

const MISSING_MARK = /^(#?n\/?a|nan|[-–—]+)?$/i;

/** A blank, or a mark that stands for a missing value. */
export function isMissing(cell: Cell | undefined): boolean {
  if (typeof cell === "string") return MISSING_MARK.test(cell.trim());
  return isCellError(cell) ? errorOf(cell).code === "#N/A" : cell === null || cell === undefined;
}

/** Reads any of the error objects that hosts send, among them Excel's `{ type: "Error", basicValue }`. */
export function errorOf(cell: object): CellError {
  const { code, basicValue, message } = cell as Partial<Record<"code" | "basicValue" | "message", unknown>>;
  const given = String(code ?? basicValue).replace("#N/A!", "#N/A");
  return {
    code: ERROR_CODES.find((known) => known === given) ?? "#VALUE!",
    message: typeof message === "string" ? message : "",
  };
}

/** A value, a column (flat list) or a range, as a range. */
export type CellsLike = Cell | readonly Cell[] | Cells;

export function toCells(value: CellsLike): Cells {
  if (!Array.isArray(value)) return [[value as Cell]];
  return Array.isArray(value[0]) ? (value as Cells) : (value as Cell[]).map((cell) => [cell]);
}

export function isSingle(cells: Cells): boolean {
  return cells.length === 1 && cells[0].length === 1;
}

export function showCell(cell: Cell | undefined): string {
  if (isBlank(cell)) return "blank";
  if (isCellError(cell)) return errorOf(cell).code;
  if (typeof cell === "number") return showNumber(cell, 10);
  if (typeof cell === "string") return `"${cell.length > 40 ? `${cell.slice(0, 40)}…` : cell}"`;
  return cell ? "TRUE" : "FALSE";
}

/** An input holds an error value, which the formula passes on. */
export class PassedError extends InputError {
  readonly code: ErrorCode;

  constructor(name: string, cell: object) {
    const { code, message } = errorOf(cell);
    super(`${name} is ${code}${message ? `: ${message}` : "."}`);
    // A custom function cannot return #NAME? or #REF!.
    this.code = code === "#NAME?" || code === "#REF!" ? "#VALUE!" : code;
  }
}

/** Adds the place of a bad cell to the error that it caused. */
export function located(error: unknown, place: string): unknown {
  if (error instanceof InputError) error.message = `${place}: ${error.message}`;
  return error;
}

/** The one path from a thrown error to a cell. */
export function toCellError(error: unknown): CellError {
  if (error instanceof PassedError) return { code: error.code, message: error.message };
  if (error instanceof InputError) return { code: "#VALUE!", message: error.message };
  if (error instanceof NoAnswerError) return { code: "#N/A", message: error.message };
  return { code: "#N/A", message: `Internal error in Spanwise: ${error instanceof Error ? error.message : error}` };
}
