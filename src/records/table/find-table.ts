import { isDateText, isYearText } from "../../cells/dates";
import { wordsOf } from "../../cells/label/words";
import type { Line } from "../findings";
import { HEAD_LINES, MAX_COLUMNS } from "../limits";
import { NoTableError } from "../text/encoding";
import { isNumber, markedNumber } from "./cells";
import { DELIMITERS, type Delimiter, fixedSpans, splitterFor } from "./fields";
import { headerAbove } from "./header";
import type { Row, Table } from "./table";
import { namesTime, namesWind } from "./vocabulary";

/** Rows that are looked at to judge a place where the table might start. */
const TRIAL_ROWS = 30;
const MAX_HEAD_CHARACTERS = 1 << 20;

function isDated({ cells }: Row): boolean {
  return cells.some((cell) => isDateText(cell) || isYearText(cell));
}

/** Whether a line could be a header: it names both a time and the wind, and holds no date. */
export function isHeaderLine(cells: readonly string[]): boolean {
  const words = cells.map(wordsOf);
  return cells.length > 1 && words.some(namesTime) && words.some(namesWind) && !cells.some(isDateText);
}

function holdsValues({ text, cells }: Row): boolean {
  if (/^\s*(#|\*+\s)/.test(text) || cells.length > MAX_COLUMNS) return false;
  if (cells.some(isDateText)) return true;
  const numbers = cells.filter(isNumber).length;
  return numbers > 0 && numbers > cells.filter((cell) => !isNumber(cell) && namesWind(wordsOf(cell))).length;
}

function usualWidth(rows: readonly Row[]): number {
  const counts = new Map<number, number>();
  for (const { cells } of rows) counts.set(cells.length, (counts.get(cells.length) ?? 0) + 1);
  return [...counts].reduce((a, b) => (b[1] > a[1] || (b[1] === a[1] && b[0] > a[0]) ? b : a))[0];
}

function tableOf(delimiter: Delimiter, above: readonly Row[], rows: readonly Row[]): Table {
  const width = usualWidth(rows);
  // With spaces, a row of another width has its values in the wrong places.
  const sample = delimiter === " " ? rows.filter(({ cells }) => cells.length === width) : rows;
  const spans = delimiter === " " ? fixedSpans(sample.map(({ text }) => text)) : undefined;
  const shape = { delimiter, sample, width, spans };
  return { ...shape, preamble: above, header: headerAbove(above, shape) };
}

/** How much a candidate looks like the table of readings, the most important sign first. */
function signsOf({ delimiter, header, sample, width }: Table): number[] {
  const dated = width > 1 ? sample.filter(isDated) : [];
  const isTimed = 2 * dated.length > sample.length;
  const hasNumbers = (column: number): boolean =>
    (isTimed ? dated : sample).some(({ cells }) => isNumber(cells[column] ?? "") || markedNumber(cells[column] ?? ""));
  const isNamed = header.some(({ cells }) => cells.some((cell, i) => namesWind(wordsOf(cell)) && hasNumbers(i)));
  const isHeaded = width > 1 && header.some(({ cells }) => isHeaderLine(cells));
  const isWindTable = isHeaded || (isNamed && isTimed);
  return [+isWindTable, +isTimed, +(delimiter !== " " && width > 1), isWindTable ? 0 : sample.length, +isNamed];
}

/** Every line of values that follows a line of words might start the table. */
function* candidates(head: readonly Line[], delimiter: Delimiter): Generator<{ signs: number[]; table(): Table }> {
  const split = splitterFor(delimiter);
  const rows = head.map((line) => ({ ...line, cells: split(line.text).map((cell) => cell.trim()) }));
  const isValues = rows.map(holdsValues);
  const filled = [...rows.keys()].filter((index) => rows[index].cells.some(Boolean));
  for (const [at, start] of filled.entries()) {
    if (!isValues[start] || isValues[filled[at - 1]]) continue;
    const above = rows.slice(0, start);
    const below = filled.slice(at).filter((index) => isValues[index] || isHeaderLine(rows[index].cells));
    const end = below.findIndex((index) => !isValues[index]);
    const values = below.slice(0, end < 0 ? undefined : end).map((index) => rows[index]);
    const signs = signsOf(tableOf(delimiter, above, values.slice(0, TRIAL_ROWS)));
    yield { signs, table: () => tableOf(delimiter, above, values) };
    if (signs[0] && signs[1]) return;
  }
}

function headOf(lines: Iterable<Line>): Line[] {
  const head: Line[] = [];
  let characters = 0;
  for (const line of lines) {
    characters += line.text.length;
    if (head.push(line) === HEAD_LINES || characters > MAX_HEAD_CHARACTERS) break;
  }
  return head;
}

export function findTable(lines: Iterable<Line>): Table {
  const head = headOf(lines);
  if (head.every(({ text }) => text.trim() === "")) throw new NoTableError("The file is empty.");
  if (/^\s*(<[!?]|<html|\[?\s*\{|%PDF)/i.test(head[0].text)) {
    throw new NoTableError("This is a web page, XML, JSON or PDF, not a table. Download the data as CSV.");
  }
  const used = (Object.keys(DELIMITERS) as Delimiter[]).filter(
    (delimiter) => delimiter === "," || delimiter === " " || head.some(({ text }) => text.includes(delimiter)),
  );
  const found = used.flatMap((delimiter) => [...candidates(head, delimiter)]);
  if (found.length === 0) throw new NoTableError(`There are no rows of values in the first ${HEAD_LINES} lines.`);
  const lead = (a: number[], b: number[]): number => a.map((sign, i) => sign - b[i]).find(Boolean) ?? 0;
  return found.reduce((best, next) => (lead(next.signs, best.signs) > 0 ? next : best)).table();
}
