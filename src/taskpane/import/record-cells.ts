import type { Cell, CellError } from "../../cells/cell";
import { toExcelDate } from "../../cells/time";
import { isoTime, roundedReading, type WindRecord } from "../../records";

export const TIME_HEADER = "time";
export const DIRECTION_HEADER = "direction (deg)";
/** Never a blank, which older Excel hands to a function as 0: a calm, or a wind from the north. */
export const GAP: CellError = { code: "#N/A", message: "" };
/** 1 March 1900. Excel has no dates before 1900, and those of its first two months are a day off. */
const FIRST_EXCEL_DATE = 61;

export function hasTimes({ time }: WindRecord): boolean {
  return !Number.isNaN(time[0]);
}

export function timeCell(seconds: number): Cell {
  const date = toExcelDate(seconds);
  return date >= FIRST_EXCEL_DATE ? date : isoTime(seconds);
}

export function readingCell(value: number): Cell {
  return Number.isNaN(value) ? GAP : roundedReading(value);
}
