import { isClockText, isDateText, isYearText, monthNamed, writtenClock, writtenDate } from "../../cells/dates";
import { isOtherStatistic } from "../../cells/label/words";
import { InputError } from "../../core/errors";
import { ask, listIn, MAX_CHOICES_SHOWN, quote } from "../answers";
import type { Context } from "../context";
import { isNumber, mostly, numberIn, yearIn } from "../table/cells";
import { bestFirst, type Column, columnChoices, givenColumn, showColumn } from "../table/columns";
import { CLOCK_WORD, DAY_OF_YEAR, firstWord, namesTime, namesWind, TIME_PARTS, TIME_WORD } from "../table/vocabulary";
import { holdsPeriods, respelling } from "./spelling";

/** Where the day comes from. A "count" is an Excel date or a Unix time. */
export type DaySource =
  | { readonly kind: "text" | "count" | "parts" | "day of year"; readonly columns: readonly Column[] }
  | { readonly kind: "file name"; readonly columns: readonly Column[]; readonly date: string };

export interface TimeColumns {
  readonly day: DaySource;
  /** A clock, or the hour and perhaps the minute and second. Empty if the day's column holds the clock too. */
  readonly clock: readonly Column[];
  /** Whether each of the first rows has a day of its own. */
  readonly isDaily: boolean;
}

const NOT_CLOCK = /zone|offset|sun|durat|日照|\btemp(erat|\b)|\bpres|\brain|\bprec|humid/;

function isNamed(column: Column | undefined, part: keyof typeof TIME_PARTS): column is Column {
  return column !== undefined && TIME_PARTS[part].test(firstWord(column.words));
}

function isWithin(column: Column | undefined, least: number, most: number): column is Column {
  const fits = (text: string): boolean => numberIn(text) >= least && numberIn(text) <= most;
  return column !== undefined && mostly(column.sample, fits);
}

function respelledSample(column: Column): readonly string[] {
  const respell = respelling(column);
  return respell ? column.sample.map(respell) : column.sample;
}

function dateColumn(columns: readonly Column[]): Column | undefined {
  const score = ({ words, sample }: Column): number =>
    4 * +!isOtherStatistic(words) +
    2 * +(TIME_WORD.test(words) || !sample.every(isNumber)) +
    +(new Set(sample).size > 1);
  const holdsDates = (column: Column): boolean =>
    // The shortest date is such as 1/1/24.
    (column.sample.some(({ length }) => length >= 6) && mostly(respelledSample(column), isDateText)) ||
    (TIME_WORD.test(column.words) && column.sample.some((text) => isDateText(text) && !isNumber(text)));
  return columns.filter(holdsDates).sort((a, b) => score(b) - score(a))[0];
}

function datePartColumns(columns: readonly Column[], isGiven: boolean): DaySource | undefined {
  const year = columns.find(
    (column) => isNamed(column, "year") && mostly(column.sample, (text) => yearIn(text) >= 0 && yearIn(text) <= 2200),
  );
  if (year) {
    const nearestFirst = [...columns].sort((a, b) => Math.abs(a.index - year.index) - Math.abs(b.index - year.index));
    const month = nearestFirst.find(
      (column) =>
        isNamed(column, "month") && (mostly(column.sample, (text) => monthNamed(text) > 0) || isWithin(column, 1, 12)),
    );
    const day = nearestFirst.find((column) => isNamed(column, "day") && isWithin(column, 1, 31));
    if (month && day) return { kind: "parts", columns: [year, month, day] };
    const ordinal = columns.find(({ words }) => DAY_OF_YEAR.test(words));
    if (ordinal) return { kind: "day of year", columns: [year, ordinal] };
  }
  const start = columns.findIndex(
    ({ sample }, i) =>
      (isGiven || mostly(sample, isYearText)) &&
      isWithin(columns[i + 1], 1, 12) &&
      isWithin(columns[i + 2], 1, 31) &&
      !columns.slice(i + 1, i + 3).some(({ words }) => namesWind(words)),
  );
  return start < 0 ? undefined : { kind: "parts", columns: columns.slice(start, start + 3) };
}

function daySource(columns: readonly Column[], isGiven: boolean, fileName: string): DaySource | undefined {
  const date = dateColumn(columns);
  const parts = datePartColumns(columns, isGiven);
  // Eight digits under a name that is not a date's may be a station's number.
  const isDoubtful = date?.sample.every(isNumber) && !TIME_WORD.test(date.words);
  if (date && !(isDoubtful && parts)) return { kind: "text", columns: [date] };
  if (parts) return parts;
  const count = columns.find(
    (column) =>
      (isGiven || TIME_WORD.test(column.words)) && (isWithin(column, 1e4, 8e4) || isWithin(column, 1e8, 5e12)),
  );
  if (count) return { kind: "count", columns: [count] };
  const named = /(?:^|\D)(\d{4}-\d\d-\d\d)[^\d/\\]*$/.exec(fileName)?.[1];
  return named && columns.some(isClockColumn) ? { kind: "file name", columns: [], date: named } : undefined;
}

function isClockColumn(column: Column): boolean {
  if (namesWind(column.words) || isOtherStatistic(column.words) || NOT_CLOCK.test(column.words)) return false;
  const isNamedClock = CLOCK_WORD.test(column.words) || TIME_PARTS.hour.test(firstWord(column.words));
  // A named clock that cannot be read must fail its rows, and not leave them all at midnight.
  const looksLikeClock = (text: string): boolean =>
    /^\d\d?:\d\d/.test(text) ||
    numberIn(text) <= 24 ||
    /^\d{0,4}[0-5]\d$/.test(text) ||
    (!isNumber(text) && writtenClock(text).seconds >= 0);
  return isNamedClock
    ? mostly(column.sample, looksLikeClock) || holdsPeriods(column.sample)
    : mostly(column.sample, isClockText);
}

function holdsClock({ kind, columns: [column] }: DaySource): boolean {
  if (kind === "count") return column.sample.some((text) => numberIn(text) >= 1e8 || numberIn(text) % 1 !== 0);
  return (
    kind === "text" &&
    respelledSample(column).some((text) => writtenClock(text.slice(writtenDate(text)?.length)).seconds > 0)
  );
}

/** A column of unknown name is the next part of the time if the times repeat without it, and it counts up. */
function isNextTimePart(
  next: Column | undefined,
  most: number,
  known: readonly Column[],
  { sample }: Context,
): boolean {
  if (!isWithin(next, 0, most) || namesWind(next.words) || !next.sample.every((text) => /^\d+$/.test(text)))
    return false;
  const steps = sample.slice(1).flatMap(({ cells }, i) => {
    const before = sample[i].cells;
    return known.every(({ index }) => cells[index] === before[index]) ? +cells[next.index] - +before[next.index] : [];
  });
  return (
    4 * steps.length > sample.length &&
    (steps.every((step) => step >= 0) || steps.every((step) => step <= 0)) &&
    steps.some(Boolean)
  );
}

function hasRowPerDay({ columns }: DaySource, { sample }: Context): boolean {
  const days = sample.map(({ cells }) => columns.map(({ index }) => cells[index]).join());
  return sample.length > 1 && !days.includes("") && new Set(days).size > 0.9 * sample.length;
}

/**
 * The column that holds the clock of the readings. A daily table may also give the time of its highest temperature or
 * lowest pressure. Such a column stands away from the date, after its value, and often shares its name with others.
 */
function clockAmong(candidates: readonly Column[], day: DaySource, context: Context): Column | undefined {
  const isTimeOfExtreme = ({ index, name }: Column): boolean => {
    if (day.columns.some((part) => Math.abs(part.index - index) === 1)) return false;
    const before = context.columns[index - 1]?.words ?? "";
    return isOtherStatistic(before) || candidates.some((other) => other.index !== index && other.name === name);
  };
  const clock = candidates.find((column) => !isTimeOfExtreme(column));
  if (clock || candidates.length === 0) return clock;
  if (!hasRowPerDay(day, context)) return candidates[0];
  context.findings.assumed(
    `${showColumn(candidates[0])} is the time of one of the day's extremes, and not of the row`,
    "time",
  );
  return undefined;
}

function clockColumns(day: DaySource, context: Context): Column[] {
  const { columns } = context;
  const end = Math.max(-1, ...day.columns.map(({ index }) => index));
  const others = [...columns.slice(end + 1), ...columns.slice(0, end + 1)].filter((one) => !day.columns.includes(one));
  const unnamed = isNextTimePart(columns[end + 1], 2400, day.columns, context) ? columns[end + 1] : undefined;
  const hour = clockAmong(others.filter(isClockColumn), day, context) ?? unnamed;
  if (!hour) return [];
  const clock = [hour];
  if (!hour.sample.every(isNumber)) return clock;
  for (const part of ["minute", "second"] as const) {
    // "min" is a minute only beside the hour; elsewhere it is a minimum.
    const last = clock[clock.length - 1].index;
    const beside = [columns[last + 1], columns[last - 1], others.find(({ words }) => words === part)];
    const named = beside.find((one) => isNamed(one, part) && others.includes(one) && isWithin(one, 0, 59));
    const next = named ?? (isNextTimePart(beside[0], 59, [...day.columns, ...clock], context) ? beside[0] : undefined);
    if (!next || clock.includes(next) || (!named && next.name && hour !== unnamed)) break;
    clock.push(next);
  }
  return clock;
}

/** Undefined for a file without times. */
export function findTimeColumns(context: Context): TimeColumns | undefined {
  const { answers, columns, fileName } = context;
  if (answers.time === "none") return undefined;
  if (answers.time) {
    const given = listIn(answers.time).map((name) => givenColumn("time", name, columns));
    const day = daySource(given, true, fileName);
    const clock = given.filter((column) => !day?.columns.includes(column));
    if (day && clock.length <= 3) return { day, clock, isDaily: hasRowPerDay(day, context) };
    const first = quote(given.map(({ sample }) => sample[0] ?? "").join(" "));
    throw new InputError(`time is ${quote(answers.time)}, but ${first} is no date. Write times as 2024-03-31 14:00.`);
  }
  const day = daySource(columns, false, fileName);
  if (day)
    return { day, clock: holdsClock(day) ? [] : clockColumns(day, context), isDaily: hasRowPerDay(day, context) };
  if (columns.every(({ words, sample }) => namesWind(words) || sample.length === 0)) return undefined;
  const none = { value: "none", label: "the file has no dates" };
  const choices = columnChoices(
    bestFirst(columns, ({ words }) => +namesTime(words)),
    columns,
  );
  choices.splice(MAX_CHOICES_SHOWN - 1, 0, none);
  return ask("time", "No dates were recognised. Which columns hold the time?", choices);
}
