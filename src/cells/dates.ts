// Dates and clocks as people and loggers write them, for cells and for record files.
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../core/constants";
import { wordsOf } from "./label/words";

export type DateOrder = "dmy" | "mdy" | "ymd";

export const [FIRST_YEAR, LAST_YEAR] = [1700, 2200];
/** Years of two digits from this one on are in the 1900s. */
export const CENTURY_PIVOT = 50;

/** How the months begin in English, German, Dutch, French, Spanish, Italian, Portuguese and Swedish. */
const MONTHS =
  "jan|ene|gen fev|feb mar|mrt|mrz apr|avr|abr ma[yijg]|mei jun|juin|giu jul|juil|lug aug|aou|ago sep|set o[ck]t|ott|out nov de[czs]|dic"
    .split(" ")
    .map((starts) => new RegExp(`^(${starts})`));

const NUMERIC_DATE = /^(\d{1,4}) ?[-/.年년] ?(\d\d?) ?[-/.月월] ?(\d{4}|\d\d?)(?!\d)[.日일]?/;
const NAMED_DATE =
  /^(?:(\d{1,4})(?:st|nd|rd|th|\.)?[-/ ]?(\p{L}{3,10})\.?[-/ ]?|(\p{L}{3,10})\.? (\d\d?)(?:st|nd|rd|th)?,? )(\d{4}|\d\d?)(?!\d)/u;
const COMPACT_DATE = /^((?:1[7-9]|2[01])\d\d)(0[1-9]|1[0-2])([0-3]\d)(?=(?:\d\d){0,3}(?:\.0)?$|\d\d:|[T _:-]\d)/;
const WEEKDAY = /^(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? /i;
const CLOCK =
  /^(\d\d?)(?:[:.h時时]?(\d\d)(?:[:.分]?(\d\d(?:[.,]\d+)?))?)?[h時时分秒]? ?(?:([ap])(?:\.? ?m\.?)?)? ?(?:z|utc|gmt|[a-z]{1,3}[sd]?t|uhr)? ?(?:([+-])(\d\d?):?(\d\d)?)?(?: ?\[?[a-z]+\/[a-z_]+\]?| utc)?$/i;
/** AM and PM stand before the clock in Chinese, Japanese and Korean. */
const HALF_FIRST = /^(?:(上午|午前|오전)|下午|午後|오후) ?(.*)/;
const CLOCK_FIRST = /^(\d\d?:\d\d(?::\d\d)?(?: ?[ap]m)?),? +(\S.{5,})$/i;
/** As C and Unix print a time: "Tue Jan 30 14:00:00 UTC 2024". */
const YEAR_LAST = /^([a-z]{3} [a-z]{3}) +(\d\d?) (\d\d:\d\d:\d\d)(?: [a-z]{3,4})? (\d{4})$/i;

/** A date as written, and the text that follows it. */
export interface WrittenDate {
  readonly fields: readonly [number, number, number];
  /** Absent where the writing leaves it open. */
  readonly order?: DateOrder;
  readonly hasShortYear: boolean;
  /** How many characters it takes. */
  readonly length: number;
}

/** From 1 to 12, or 0 for a text that is no month's name. */
export function monthNamed(text: string): number {
  const name = wordsOf(text);
  return 1 + MONTHS.findIndex((start) => start.test(name));
}

/** Moves a clock that stands before or inside a date to its end. */
export function dateFirst(text: string): string {
  return text.replace(CLOCK_FIRST, "$2 $1").replace(YEAR_LAST, "$1 $2 $4 $3");
}

function namedDate(text: string): WrittenDate | undefined {
  const match = NAMED_DATE.exec(text);
  if (!match) return undefined;
  const month = monthNamed(match[2] ?? match[3]);
  const [first, last] = [match[1] ?? match[4], match[5]];
  const hasShortYear = first.length < 4 && last.length < 4;
  const order = first.length === 4 ? "ymd" : "dmy";
  return month > 0 ? { fields: [+first, month, +last], order, hasShortYear, length: match[0].length } : undefined;
}

/** The date with which a text starts. */
export function writtenDate(text: string): WrittenDate | undefined {
  const match = NUMERIC_DATE.exec(text) ?? COMPACT_DATE.exec(text);
  if (match) {
    const [whole, first, second, last] = match;
    const order = first.length === 4 ? "ymd" : undefined;
    return { fields: [+first, +second, +last], order, hasShortYear: !order && last.length < 4, length: whole.length };
  }
  const weekday = WEEKDAY.exec(text)?.[0].length;
  const date = weekday ? writtenDate(text.slice(weekday, weekday + 40)) : namedDate(text);
  return date && { ...date, length: date.length + (weekday ?? 0) };
}

/** `writtenDate` for the rows of a record, which mostly repeat the date before: it then returns the same object. */
export function dateFollower(): (text: string) => WrittenDate | undefined {
  let [lastStart, last]: [string, WrittenDate | undefined] = ["", undefined];
  return (text) => {
    const next = text.charAt(lastStart.length);
    if (last && !(next >= "0" && next <= "9") && text.slice(0, lastStart.length) === lastStart) return last;
    last = writtenDate(text);
    lastStart = text.slice(0, last?.length);
    return last;
  };
}

/** Seconds since 1970 at the start of a day, or NaN if there is no such day. */
export function midnightOf(year: number, month: number, day: number): number {
  const fullYear = year >= 0 && year < 100 ? year + (year < CENTURY_PIVOT ? 2000 : 1900) : year;
  const start = Date.UTC(fullYear, month - 1, day);
  const isDay = month >= 1 && month <= 12 && day >= 1 && (day <= 28 || start < Date.UTC(fullYear, month, 1));
  const isWhole = Number.isInteger(year) && Number.isInteger(month) && Number.isInteger(day);
  return isDay && isWhole && fullYear >= FIRST_YEAR && fullYear <= LAST_YEAR ? start / 1000 : Number.NaN;
}

export function midnightIn({ fields: [a, b, c], order: fixed }: WrittenDate, order: DateOrder): number {
  if ((fixed ?? order) === "ymd") return midnightOf(a, b, c);
  return (fixed ?? order) === "dmy" ? midnightOf(c, b, a) : midnightOf(c, a, b);
}

export function isInCalendar(seconds: number): boolean {
  return seconds >= midnightOf(FIRST_YEAR, 1, 1) && seconds <= midnightOf(LAST_YEAR, 12, 31);
}

/** Seconds into the day, or NaN. Hour 24 is the midnight that ends it. */
export function clockOf(hour: number, minute: number, second: number): number {
  const seconds = SECONDS_PER_HOUR * hour + 60 * minute + second;
  const isClock = hour >= 0 && minute >= 0 && minute < 60 && second >= 0 && second < 61;
  return isClock && seconds <= SECONDS_PER_DAY ? seconds : Number.NaN;
}

export interface Clock {
  /** NaN if the text is no clock. */
  readonly seconds: number;
  /** Seconds ahead of UTC, where the text says. */
  readonly offset: number;
}

/** Seconds into the day of a text that ends, from `at`, in one separator and hh:mm or hh:mm:ss; otherwise NaN. */
export function plainClock(text: string, at: number): number {
  const length = text.length - at;
  const isShaped = (length === 6 || (length === 9 && text[at + 6] === ":")) && text[at + 3] === ":";
  if (!isShaped || (text[at] !== " " && text[at] !== "T")) return Number.NaN;
  return clockOf(twoDigits(text, at + 1), twoDigits(text, at + 4), length === 9 ? twoDigits(text, at + 7) : 0);
}

function twoDigits(text: string, at: number): number {
  const tens = text.charCodeAt(at) - 48;
  const ones = text.charCodeAt(at + 1) - 48;
  return tens >= 0 && tens <= 9 && ones >= 0 && ones <= 9 ? 10 * tens + ones : Number.NaN;
}

/** Reads "14:30", "2:30:00 PM", "1430" or "T14:30:00+01:00". An empty text is midnight. */
export function writtenClock(text: string): Clock {
  const plain = text
    .replace(/^(\.0$|[T\s,_:-]+)/i, "")
    .replace(/\s+/g, " ")
    .replace(HALF_FIRST, (_, isMorning, clock) => `${clock} ${isMorning ? "am" : "pm"}`);
  const match = CLOCK.exec(/^(z|utc)?$/i.test(plain) ? "0" : plain);
  if (!match) return { seconds: Number.NaN, offset: 0 };
  const [, hourText, minute = "0", second = "0", half, sign, offsetHours = "0", offsetMinutes = "0"] = match;
  const hour = half && +hourText <= 12 ? (+hourText % 12) + (/p/i.test(half) ? 12 : 0) : +hourText;
  const offset = (sign === "-" ? -1 : 1) * clockOf(+offsetHours, +offsetMinutes, 0);
  return { seconds: clockOf(hour, +minute, +second.replace(",", ".")), offset };
}

export function isClockText(text: string): boolean {
  return /^\d\d?[:h時]/.test(text) && !Number.isNaN(writtenClock(text).seconds);
}

/** Whether a text is a date, with or without a clock, and nothing more. */
export function isDateText(written: string): boolean {
  const text = written.length < 60 ? dateFirst(written) : "";
  const date = writtenDate(text);
  return date !== undefined && !Number.isNaN(writtenClock(text.slice(date.length)).seconds);
}

export function isYearText(text: string): boolean {
  return /^(1[7-9]|2[01])\d\d(\.0+)?$/.test(text);
}
