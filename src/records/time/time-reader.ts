import {
  type Clock,
  clockOf,
  type DateOrder,
  dateFollower,
  isInCalendar,
  midnightIn,
  midnightOf,
  monthNamed,
  plainClock,
  type WrittenDate,
  writtenClock,
} from "../../cells/dates";
import { fromExcelDate } from "../../cells/time";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../core/constants";
import { type Context, cellAt } from "../context";
import { isNumber, mostly, numberIn, yearIn } from "../table/cells";
import { type Column, showColumn } from "../table/columns";
import type { Row } from "../table/table";
import { firstWord, TIME_PARTS } from "../table/vocabulary";
import type { Century } from "./century";
import { findDateOrder } from "./date-order";
import { holdsPeriods, periodStart, respelling } from "./spelling";
import type { DaySource, TimeColumns } from "./time-columns";

/** Seconds, or NaN where a row has no valid time. */
type TimeReader = (row: Row) => number;

const MAX_CLOCKS = 100_000;
const NOON = 12 * SECONDS_PER_HOUR;

/** Reads clock texts, each different one once. A stated offset from UTC is taken off. */
function clockTextReader({ sample }: Column, { findings }: Context): (text: string, row: Row) => number {
  const isPeriods = holdsPeriods(sample);
  if (isPeriods) findings.understood("a time such as 04:00-05:00 is a period, and its start is taken");
  const known = new Map<string, Clock>();
  return (text, row) => {
    let clock = known.get(text);
    if (!clock) {
      clock = writtenClock(isPeriods ? periodStart(text) : text);
      if (known.size < MAX_CLOCKS) known.set(text, clock);
    }
    if (clock.offset) findings.count("understood", "a time with an offset, converted to UTC", row);
    return clock.seconds - clock.offset;
  };
}

function midnightWithCentury(date: WrittenDate, order: DateOrder, century: Century): number {
  const [a, b, c] = date.fields;
  const isYearFirst = (date.order ?? order) === "ymd";
  return midnightIn(
    { ...date, fields: isYearFirst ? [century.fullYear(a), b, c] : [a, b, century.fullYear(c)] },
    order,
  );
}

function dateTextReader(column: Column, century: Century, context: Context): TimeReader {
  const respell = respelling(column) ?? String;
  const readClock = clockTextReader(column, context);
  const readDate = dateFollower();
  let order: DateOrder | undefined;
  let [lastDate, midnight]: [WrittenDate | undefined, number] = [undefined, Number.NaN];
  return (row) => {
    const cell = respell(cellAt(row, column.index));
    const text = cell.charCodeAt(0) > 127 ? cell.normalize("NFKC") : cell;
    const date = readDate(text);
    if (!date) return Number.NaN;
    if (!date.order) order ??= findDateOrder(column, context);
    if (date !== lastDate) [lastDate, midnight] = [date, midnightWithCentury(date, order ?? "ymd", century)];
    const seconds = plainClock(text, date.length);
    return midnight + (seconds >= 0 ? seconds : readClock(text.slice(date.length), row));
  };
}

function countReader({ index, sample }: Column, { findings, dateShift }: Context): TimeReader {
  const isBelow = (limit: number): boolean => mostly(sample, (text) => numberIn(text) < limit);
  const [isExcel, perSecond] = [isBelow(1e8), isBelow(1e10) ? 1 : 1000];
  const excelDates = `Excel dates, counted from ${dateShift ? 1904 : 1900}`;
  findings.assumed(`times are ${isExcel ? excelDates : "Unix times, counted from 1970"}`);
  // A saved Excel date often has five decimals, which is to 0.4 s.
  const toSeconds = (count: number): number =>
    isExcel ? Math.round(fromExcelDate(count + dateShift)) : count / perSecond;
  return (row) => {
    const count = numberIn(cellAt(row, index));
    return count > 366 && isInCalendar(toSeconds(count)) ? toSeconds(count) : Number.NaN;
  };
}

function dayReader(day: DaySource, century: Century, context: Context): TimeReader {
  const [first] = day.columns;
  const part = (row: Row, at: number): number => numberIn(cellAt(row, day.columns[at].index));
  if (day.kind === "file name") {
    context.findings.assumed(`the date is ${day.date}, from the file's name`);
    const [y, m, d] = day.date.split("-").map(Number);
    return () => midnightOf(y, m, d);
  }
  if (day.kind === "text") return dateTextReader(first, century, context);
  if (day.kind === "count") return countReader(first, context);
  const year = (row: Row): number => century.fullYear(yearIn(cellAt(row, first.index)));
  const month = (row: Row): number => part(row, 1) || monthNamed(cellAt(row, day.columns[1].index));
  if (day.kind === "parts") return (row) => midnightOf(year(row), month(row), part(row, 2));
  return (row) => {
    const seconds = midnightOf(year(row), 1, 1) + (part(row, 1) - 1) * SECONDS_PER_DAY;
    return part(row, 1) >= 1 && seconds < midnightOf(year(row), 12, 31) + SECONDS_PER_DAY ? seconds : Number.NaN;
  };
}

/** A lone column of numbers holds hours, hhmm, hhmmss, or Excel's fractions of a day. */
function numericClockReader({ index, words, sample }: Column, { findings }: Context): TimeReader {
  const isHours = TIME_PARTS.hour.test(firstWord(words));
  const numberAt = (row: Row): number => numberIn(cellAt(row, index));
  if (!isHours && sample.every((text) => numberIn(text) < 1) && sample.some((text) => numberIn(text) > 0)) {
    findings.assumed("the clock is a fraction of a day");
    return (row) =>
      numberAt(row) >= 0 && numberAt(row) <= 1 ? Math.round(numberAt(row) * SECONDS_PER_DAY) : Number.NaN;
  }
  const digits = mostly(sample, (text) => /^\d{5,6}$/.test(text)) ? 6 : 4;
  const isLong = (text: string): boolean => /^\d{3,}$/.test(text) || numberIn(text) === 30;
  if (/hhmm|hrmn/.test(words) || 4 * sample.filter(isLong).length >= sample.length) {
    return (row) =>
      numberAt(row) >= 0 ? writtenClock(String(numberAt(row)).padStart(digits, "0")).seconds : Number.NaN;
  }
  if (sample.every((text) => /^\d\d?\.[0-5]\d$/.test(text)) && !sample.every((text) => /(00|25|50)$/.test(text))) {
    return (row) => writtenClock(cellAt(row, index) || "?").seconds;
  }
  return (row) => Math.round(clockOf(numberAt(row), 0, 0));
}

function clockReader(clock: readonly Column[], context: Context): TimeReader {
  if (clock.length > 1) {
    const part = (row: Row, at: number): number => (clock[at] ? numberIn(cellAt(row, clock[at].index)) : 0);
    return (row) => clockOf(part(row, 0), part(row, 1), part(row, 2));
  }
  const [{ index, sample }] = clock;
  if (mostly(sample, isNumber)) return numericClockReader(clock[0], context);
  const readClock = clockTextReader(clock[0], context);
  return (row) => {
    const text = cellAt(row, index);
    return text ? readClock(text, row) : Number.NaN;
  };
}

/** 0 for AM, the seconds of noon for PM, and NaN for any other text. */
function startOfHalfDay(text: string): number {
  const letter = /^([ap])\.?m\.?$/i.exec(text.normalize("NFKC"))?.[1].toLowerCase();
  return letter === "a" ? 0 : letter === "p" ? NOON : Number.NaN;
}

/** AM and PM may stand in a column of their own. `clockIn` gives the part of a time that is since midnight. */
function withHalfDays(readTime: TimeReader, clockIn: (time: number) => number, context: Context): TimeReader {
  const halves = context.columns.find(({ sample }) => mostly(sample, (text) => startOfHalfDay(text) >= 0));
  if (!halves) return readTime;
  const isAfter12 = (seconds: number): boolean => seconds >= NOON + SECONDS_PER_HOUR;
  const clocks = context.sample.map((row) => clockIn(readTime(row)));
  // Beside a 24-hour clock or a bare date, they belong to another time, such as that of a gust.
  if (clocks.some(isAfter12) || !clocks.some((seconds) => seconds > 0)) return readTime;
  return (row) => {
    const time = readTime(row);
    const seconds = clockIn(time);
    return isAfter12(seconds) ? time : time - seconds + (seconds % NOON) + startOfHalfDay(cellAt(row, halves.index));
  };
}

function sinceMidnight(time: number): number {
  return time - SECONDS_PER_DAY * Math.floor(time / SECONDS_PER_DAY);
}

/** In a table with a row for each day, a row is worth keeping without its clock. */
function orMidnight(readClock: TimeReader, { findings }: Context): TimeReader {
  return (row) => {
    const seconds = readClock(row);
    if (!Number.isNaN(seconds)) return seconds;
    findings.count("assumed", "a day without a valid clock is at 00:00", row, "time");
    return 0;
  };
}

export function timeReader({ day, clock, isDaily }: TimeColumns, century: Century, context: Context): TimeReader {
  context.findings.understood(`time: ${[...day.columns, ...clock].map(showColumn).join(", ")}`);
  const readDay = dayReader(day, century, context);
  if (clock.length === 0) return withHalfDays(readDay, sinceMidnight, context);
  const readClock = withHalfDays(clockReader(clock, context), (seconds) => seconds, context);
  if (isDaily) {
    const readAnyClock = orMidnight(readClock, context);
    return (row) => {
      const midnight = readDay(row);
      return Number.isNaN(midnight) ? midnight : midnight + readAnyClock(row);
    };
  }
  if (day.columns.length !== 1) return (row) => readDay(row) + readClock(row);
  // A table made by hand gives each date once. A clock that goes back shows that a date was left out.
  let [midnight, last] = [Number.NaN, Number.NaN];
  return (row) => {
    const isDated = cellAt(row, day.columns[0].index) !== "";
    const seconds = readClock(row);
    if (isDated) midnight = readDay(row);
    else if (midnight + seconds > last) context.findings.count("assumed", "a blank date is that of the row above", row);
    else midnight = Number.NaN;
    last = midnight + seconds;
    return last;
  };
}
