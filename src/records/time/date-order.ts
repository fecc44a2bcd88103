import { type DateOrder, dateFollower, midnightIn, type WrittenDate, writtenDate } from "../../cells/dates";
import { ask, OPTIONS, quote } from "../answers";
import { type Context, cellAt } from "../context";
import { numberIn } from "../table/cells";
import type { Column } from "../table/columns";
import type { Row } from "../table/table";
import { TIME_PARTS } from "../table/vocabulary";
import { respelling } from "./spelling";

const ORDER_NAMES = OPTIONS["date-order"].values;
const PATTERNS: Readonly<Record<DateOrder, RegExp>> = {
  dmy: /\b(dd?|tt|jj)[-/. ]?mm?[-/. ]?(yy|jj|aa)/,
  mdy: /\bmm?[-/. ]?dd?[-/. ]?yy/,
  ymd: /\byy[-/. ]?mm[-/. ]?dd/,
};
/** More than the days of 250 years. */
const MAX_DATES = 100_000;

/** The different dates of the whole column that can be read in more than one order. */
function openDates(column: Column, context: Context): Map<string, WrittenDate> {
  const dates = new Map<string, WrittenDate>();
  const readDate = dateFollower();
  const respell = respelling(column) ?? String;
  let last: WrittenDate | undefined;
  for (const row of context.rows()) {
    const text = respell(cellAt(row, column.index));
    const date = readDate(text);
    if (date && date !== last && !date.order && dates.size < MAX_DATES) dates.set(text.slice(0, date.length), date);
    last = date;
  }
  return dates;
}

/** The last field of a date such as 24/01/30 is the year if it changes less often than another. */
function possibleOrders(dates: readonly WrittenDate[]): DateOrder[] {
  if (!dates.every(({ hasShortYear }) => hasShortYear)) return ["dmy", "mdy"];
  const changes = (at: number): number =>
    dates.filter(({ fields }, i) => i > 0 && fields[at] !== dates[i - 1].fields[at]).length;
  const isYearLast = changes(2) < Math.max(changes(0), changes(1));
  return isYearLast ? ["dmy", "mdy"] : ["dmy", "mdy", "ymd"];
}

/** Whether the file also has a column of months, and the dates in this order have those months. */
function agreesWithMonths(order: DateOrder, column: Column, { columns, sample }: Context): boolean {
  const months = columns.find(({ words }) => words.length > 2 && TIME_PARTS.month.test(words));
  const monthOf = (row: Row): number | undefined =>
    writtenDate(cellAt(row, column.index))?.fields[order === "mdy" ? 0 : 1];
  return months !== undefined && sample.every((row) => monthOf(row) === numberIn(cellAt(row, months.index)));
}

/** Whether the day, the month or the year comes first. Only dates that are impossible otherwise count as proof. */
export function findDateOrder(column: Column, context: Context): DateOrder {
  const { answers, findings } = context;
  if (answers["date-order"]) return answers["date-order"];
  const open = openDates(column, context);
  const orders = possibleOrders([...open.values()]);
  const fits = (date: WrittenDate, order: DateOrder): boolean => !Number.isNaN(midnightIn(date, order));
  const dates = [...open.values()].filter((date) => orders.some((order) => fits(date, order)));
  const possible = orders.filter((order) => dates.every((date) => fits(date, order)));
  const confirmed = possible.filter((order) => agreesWithMonths(order, column, context));
  const viable = confirmed.length > 0 ? confirmed : possible;
  const stated = viable.filter((order) => PATTERNS[order].test(`${column.words} ${column.legend} ${column.group}`));
  const [example = ""] = open.keys();
  const agree = dates.every((date) => viable.every((order) => midnightIn(date, order) === midnightIn(date, viable[0])));
  if (stated.length === 1 || (viable.length > 0 && agree)) {
    const order = stated[0] ?? viable[0];
    findings.understood(`dates have the ${ORDER_NAMES[order]}`);
    return order;
  }
  if (viable.includes("dmy") && /^\d+\.\d+\.\d{4}/.test(example)) {
    findings.assumed(`${quote(example)} has the day first, as dates with dots do`, "date-order");
    return "dmy";
  }
  const problem = viable.length > 0 ? "can be read in more than one way" : "do not all fit one order";
  const choices = (viable.length > 0 ? viable : orders).map((value) => ({ value, label: ORDER_NAMES[value] }));
  return ask("date-order", `Dates such as ${quote(example)} ${problem}. Is the day or the month first?`, choices);
}
