import { getFormatDateInfo, isDateFormat } from "numfmt";
import type { BookCell, CellStyle, OpenedBook } from "./book";

export const DAYS_FROM_1900_TO_1904 = 1462;

/** Whether it shows a day, a month or a year. A time of day or a duration is no date. */
export function isDateStyle(style: CellStyle | undefined): boolean {
  if (!style?.numberFormat || !isDateFormat(style.numberFormat)) return false;
  const { year, month, day } = getFormatDateInfo(style.numberFormat);
  return year || month || day;
}

/** The same dates, counted from 1900 as our functions and the preview count them. Only its format marks a date. */
export function inDateSystem1900(book: OpenedBook): OpenedBook {
  if (!book.date1904) return book;
  const isDate = book.styles.map(isDateStyle);
  const shifted = (cell: BookCell): BookCell =>
    typeof cell.value === "number" && isDate[cell.style ?? 0]
      ? { ...cell, value: cell.value + DAYS_FROM_1900_TO_1904 }
      : cell;
  const sheets = book.sheets.map((sheet) => ({ ...sheet, cells: sheet.cells.map(shifted) }));
  return { ...book, sheets, date1904: false };
}
