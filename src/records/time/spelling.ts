// Some columns spell their times in a way that only the column as a whole reveals.

import { dateFirst, isDateText, writtenClock } from "../../cells/dates";
import { SECONDS_PER_DAY, SECONDS_PER_HOUR } from "../../core/constants";
import { mostly } from "../table/cells";
import type { Column } from "../table/columns";

const DATE_NAME = /^(date|datum|fecha|data)\b|ddmmyy|mmddyy|yymmdd/;
const PERIOD = /(^|[ T])(\d\d?(?::\d\d){0,2}) ?(?:[-–~]|to) ?(\d\d?(?::\d\d){0,2})$/;
const LONGEST_PERIOD = 6 * SECONDS_PER_HOUR;

/** What turns a cell into a date with separators, and its clock last; undefined if the column needs nothing. */
export function respelling({ words, sample }: Column): ((text: string) => string) | undefined {
  if (sample.some((text) => dateFirst(text) !== text)) return dateFirst;
  if (!DATE_NAME.test(words)) return undefined;
  const digits = /(^|[^y])yymmdd/.test(words) ? /^(\d\d)(\d\d)(\d\d)(\d*)$/ : /^(\d\d)(\d\d)((?:19|20)?\d\d)()$/;
  const separated = (text: string): string => text.replace(digits, "$1/$2/$3 $4").trim();
  // Digits that read as yyyymmdd are left so, unless the header says yymmddhh: 20010112 fits both.
  const isDigits = (text: string): boolean => digits.test(text) && (/(^|[^y])yymmddh/.test(words) || !isDateText(text));
  return mostly(sample, isDigits) ? separated : undefined;
}

/** Whether texts end in periods such as 04:00-05:00. An offset from UTC looks the same, but does not follow the clock. */
export function holdsPeriods(texts: readonly string[]): boolean {
  const periods = texts.map(
    (text) =>
      PERIOD.exec(text)
        ?.slice(2)
        .map((clock) => writtenClock(clock).seconds) ?? [],
  );
  const lengths = periods.map(([start, end]) => (end - start + SECONDS_PER_DAY) % SECONDS_PER_DAY);
  // The last period of a day may end at 23:59.
  const isSteady = lengths.every((length) => length <= LONGEST_PERIOD && Math.abs(length - lengths[0]) <= 60);
  return isSteady && new Set(periods.map(([, end]) => end)).size > 1;
}

export function periodStart(text: string): string {
  return text.replace(PERIOD, "$1$2");
}
