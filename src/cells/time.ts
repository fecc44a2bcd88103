import { SECONDS_PER_DAY } from "../core/constants";
import { InputError } from "../core/errors";
import { showCell } from "./cell";
import { type DateOrder, dateFirst, midnightIn, writtenClock, writtenDate } from "./dates";
import { type CellField, cellField, type FieldOptions, type PlainNumbers, type Reading, refuse } from "./field";

/** Excel's serial number of 1970-01-01, in its default 1900 date system. */
const SERIAL_OF_EPOCH = 25_569;
/** Excel counts a 29 February 1900, so earlier serials are a day off. */
const FIRST_SERIAL = 61;
const LAST_SERIAL = 2_958_466;

const ISO =
  /^(\d{4})[-/](\d\d?)[-/](\d\d?)(?:[T\s]+(\d\d?)(?::(\d\d)(?::(\d\d(?:\.\d+)?))?)?)?\s*(?:Z|UTC|GMT|([+-])(\d\d):?(\d\d)?)?$/i;

/** Seconds since 1970 as an Excel date. */
export function toExcelDate(seconds: number): number {
  return seconds / SECONDS_PER_DAY + SERIAL_OF_EPOCH;
}

/** An Excel date as seconds since 1970, to the millisecond. */
export function fromExcelDate(serial: number): number {
  return Math.round((serial - SERIAL_OF_EPOCH) * SECONDS_PER_DAY * 1000) / 1000;
}

function fromIso(text: string): number | undefined {
  const match = ISO.exec(text);
  if (!match) return undefined;
  const [year, month, day] = [+match[1], +match[2], +match[3]];
  const [hour, minute, second] = [+(match[4] ?? 0), +(match[5] ?? 0), +(match[6] ?? 0)];
  const midnight = Date.UTC(year, month - 1, day);
  const clock = 3600 * hour + 60 * minute + second;
  const isDate = year >= 1700 && month >= 1 && month <= 12 && day >= 1 && midnight < Date.UTC(year, month, 1);
  if (!isDate || minute > 59 || second >= 61 || clock > SECONDS_PER_DAY) return undefined;
  const offset = match[7] ? Number(`${match[7]}60`) * (60 * +match[8] + +(match[9] ?? 0)) : 0;
  return midnight / 1000 + clock - offset;
}

const MAX_DATE_LENGTH = 60;

/** Whether a cell shows this order: a date such as 15/01/2023, or a header with "dd/mm/yyyy". */
function provesOrder(cell: unknown, order: DateOrder, other: DateOrder): boolean {
  if (typeof cell === "string" && (order === "dmy" ? /dd\W?mm\W?yy/i : /mm\W?dd\W?yy/i).test(cell)) return true;
  const date = typeof cell === "string" ? writtenDate(cell.trim()) : undefined;
  return date !== undefined && !Number.isNaN(midnightIn(date, order)) && Number.isNaN(midnightIn(date, other));
}

/** Any other spelling that a record file may have. The other dates of the column say whether the day is first. */
function fromWritten(written: string, { name, column }: Reading): number | undefined {
  const text = written.length < MAX_DATE_LENGTH ? dateFirst(written.normalize("NFKC")) : "";
  const date = writtenDate(text);
  if (!date) return undefined;
  const { seconds, offset } = writtenClock(text.slice(date.length));
  const [dayFirst, monthFirst] = [midnightIn(date, "dmy"), midnightIn(date, "mdy")];
  if (Number.isNaN(seconds - offset) || (Number.isNaN(dayFirst) && Number.isNaN(monthFirst))) return undefined;
  const hasPoints = /^\d+\./.test(text);
  if (date.order) return dayFirst + seconds - offset;

  const isProven = (order: DateOrder, other: DateOrder): boolean =>
    column?.some(order, (cell) => provesOrder(cell, order, other)) ?? provesOrder(text, order, other);
  const [hasDayFirst, hasMonthFirst] = [isProven("dmy", "mdy"), isProven("mdy", "dmy")];
  const refusal = (problem: string): InputError =>
    new InputError(`${name} is ${showCell(written)}, ${problem}. Use Excel dates, or write it like 2024-03-31.`);
  if (date.hasShortYear && !hasPoints) throw refusal("in which the year could be first or last");
  if (hasDayFirst && hasMonthFirst) throw refusal("but some dates have the day first and others the month");
  // Dates with points have the day first wherever they are used.
  if (!hasDayFirst && !hasMonthFirst && !hasPoints && dayFirst !== monthFirst) {
    const [one, other] = [dayFirst, monthFirst].map((day) => new Date(1000 * day).toISOString().slice(0, 10));
    throw refusal(`which could be ${one} or ${other}`);
  }
  return (hasMonthFirst ? monthFirst : dayFirst) + seconds - offset;
}

const EXCEL_DATES: PlainNumbers = {
  factor: 1,
  toCore: 1,
  low: FIRST_SERIAL,
  high: LAST_SERIAL,
  convert: fromExcelDate,
};

/** An Excel date or a date as text, as seconds since 1970. A time without an offset is taken as written. */
export function time(options: FieldOptions): CellField<number> {
  const expects = "an Excel date or ISO text such as 2024-03-31 14:00";
  const field = cellField({ ...options, kind: "time", expects }, (cell, reading) => {
    if (typeof cell === "number" && cell >= FIRST_SERIAL && cell < LAST_SERIAL) return fromExcelDate(cell);
    // A larger number may be a date in digits, such as 20230115.
    const text = String(cell).trim();
    return fromIso(text) ?? fromWritten(text, reading) ?? refuse(reading.name, cell, expects);
  });
  return { ...field, plainNumbers: () => EXCEL_DATES };
}
