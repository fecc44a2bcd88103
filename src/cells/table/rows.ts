// Says of each row of a table what it is: data, more header, a note, or a summary of other rows.
import { compassDegrees } from "../../core/compass";
import { type Cell, isBlank, isBlankOrZero, isMissing, showCell } from "../cell";
import type { Reading } from "../field";
import {
  areAlike,
  holdsValue,
  isLabel,
  isPlaceholder,
  isSummaryLabel,
  isSymbol,
  mayBeSumLabel,
  unitAlone,
  unitOfLabel,
} from "../label";
import { type Layout, loneLabel, matcherOf, rowName } from "./layout";
import { isNumeric, isRequired, type LayoutOptions } from "./options";
import { isStatisticOf, isSumOf } from "./statistics";

export interface Note {
  readonly text: string;
  /** Whether data stands both above and below it. */
  readonly isBetween: boolean;
}

/** Rows are counted from 0. */
export interface Rows {
  readonly data: readonly number[];
  /** Rows of units, symbols or second names, above or below the names. */
  readonly headings: readonly number[];
  /** Titles, subheadings and footnotes. */
  readonly notes: readonly Note[];
}

const NOTE_START = /^\s*(?:[*†]|(?:notes?|n\.?b|sources?|remarks?|comments?|ref|references?)\b)/i;
/** How many rows above and below a row are looked at to judge it. */
const NEIGHBOURS = 20;
const MAX_CHECKED_SUMMARIES = 50;

class RowSorter {
  readonly data: number[] = [];
  readonly summaries = new Map<number, string>();
  readonly headings: number[] = [];
  readonly notes: { readonly text: string; readonly row: number }[] = [];
  private readonly indexes: readonly number[];
  private readonly numeric: readonly (readonly [name: string, index: number])[];

  constructor(
    private readonly layout: Layout,
    private readonly options: LayoutOptions,
    private readonly reading: Reading,
  ) {
    const places = [...layout.places].map(([name, { index }]) => [name, index] as const);
    this.indexes = places.map(([, index]) => index);
    this.numeric = places.filter(([name]) => isNumeric(options.columns[name]));
  }

  sortAboveHeader(): void {
    const { cells, headerRow } = this.layout;
    for (let at = 0; at < headerRow; at++) {
      const row = cells[at];
      const title = loneLabel(row);
      if (row.some((cell) => holdsValue(cell) && unitAlone(cell) === undefined)) {
        // These describe the sheet, as "Height (m), 10" does, and so do the names above them.
        this.headings.length = 0;
        if (typeof row.find((cell) => !isBlankOrZero(cell)) === "number")
          this.reading.warn(
            `The numbers in ${rowName(this.layout, at)} of ${this.reading.name} stand before its header, and are not read.`,
          );
      } else if (title !== undefined && !unitAlone(title)) this.notes.push({ text: title, row: at });
      else if (
        /^\s*units?\b/i.test(String(row[0])) &&
        row.filter((cell) => !isBlankOrZero(cell)).length === 2 &&
        this.numeric.length > 1
      )
        this.notes.push({ text: row.filter(isLabel).join(" "), row: at });
      else if (!row.every(isBlankOrZero)) this.headings.push(at);
    }
  }

  sortBelowHeader(): void {
    const { cells, headerRow } = this.layout;
    // A row of zeros may be a blank row from older Excel. It is data only if more follows and it has no label to lack.
    const hasLabel = this.numeric.length < this.indexes.length;
    let end = cells.length;
    while (end > headerRow + 1 && cells[end - 1].every(isBlankOrZero)) end--;
    for (let at = headerRow + 1; at < end; at++) {
      const row = cells[at];
      if (hasText(row) && this.sortRowWithText(at)) continue;
      const isEmpty = this.indexes.every((index) => isBlank(row[index])) || (hasLabel && row.every(isBlankOrZero));
      // Each row of forces has a result of its own, so a stay without any keeps its place.
      const keepsPlace =
        this.options.additive && hasText(row) && cells.slice(at, at + NEIGHBOURS).some((next) => next.some(holdsValue));
      if (!isEmpty || keepsPlace) this.data.push(at);
    }
    // Zeros between the data and a note or a total are blank rows too.
    while (this.data.length > 0 && cells[this.data.at(-1) as number].every(isBlankOrZero)) this.data.pop();
  }

  /** Whether the row is something other than data. */
  private sortRowWithText(at: number): boolean {
    const { cells, headerRow } = this.layout;
    const row = cells[at];
    const first = row.find((cell) => !isBlankOrZero(cell));
    // A row that numbers the columns: (1), (2), (3).
    if (row.length > 1 && row.every((cell, index) => cell === `(${index + 1})`)) return true;
    if (!this.numeric.some(([, index]) => holdsValue(row[index]) && !this.isUnitCell(row[index]))) {
      const isRepeat = headerRow >= 0 && row.every((cell, index) => cell === cells[headerRow][index]);
      if (isRepeat) return true;
      const isPlaced = this.data.length === 0 || this.layout.isAcross || at === cells.length - 1;
      if (isPlaced && this.isHeading(row)) {
        this.headings.push(at);
        return true;
      }
      const isNote = typeof first === "string" && NOTE_START.test(first) && !row.some(holdsValue);
      if (isNote || this.isSubheading(at)) {
        this.notes.push({ text: row.filter(isLabel).join(" "), row: at });
        return true;
      }
    }
    if (typeof first !== "string") return false;
    if (!isSummaryLabel(first) || this.isRemark(at, first)) return false;
    // A row that names its distribution is a variable, even one called Total.
    const hasChoice = [...this.layout.places].some(([name, { index }]) => {
      const column = this.options.columns[name];
      return column.kind === "choice" && isRequired(column) && isLabel(row[index]) && row[index] !== first;
    });
    if (!hasChoice) this.summaries.set(at, first);
    return !hasChoice;
  }

  /** "Max" in a column of notes, or in the middle of a table whose other rows have no label, marks a row of data. */
  private isRemark(at: number, label: string): boolean {
    const { cells, headerRow } = this.layout;
    const index = cells[at].indexOf(label);
    if (mayBeSumLabel(label)) return false;
    const isUnlabelled = (row: readonly Cell[] | undefined): boolean =>
      row !== undefined && isBlankOrZero(row[index]) && row.some(holdsValue);
    return NOTE_START.test(String(cells[headerRow]?.[index])) || isUnlabelled(cells[at + 1]);
  }

  /** "1/s" and "10^6" start with a digit, but before the first row of data they are units. */
  private isUnitCell(cell: Cell): boolean {
    return this.data.length === 0 && typeof cell === "string" && /^\s*(?:1\/[a-z]|10\^\d+\s*$)/i.test(cell);
  }

  /** Whether each column of numbers has a unit, a symbol, its own name or nothing in this row. */
  private isHeading(row: readonly Cell[]): boolean {
    const filled = this.numeric.filter(([, index]) => !isBlankOrZero(row[index]) && unitAlone(row[index]) !== "");
    const isLone = loneLabel(row) !== undefined && row.length > 1;
    const describes = ([name, index]: readonly [string, number]): boolean => {
      const cell = row[index];
      if (unitAlone(cell)) return true;
      if (!isLabel(cell) || isPlaceholder(cell)) return false;
      if (this.options.columns[name].kind === "direction" && compassDegrees(cell) !== undefined) return false;
      if (/^\s*[([].*[)\]]\s*$/.test(cell)) return true;
      if (isLone) return false;
      const { quantity = "any" } = this.options.columns[name];
      return (
        isSymbol(cell.trim()) ||
        matcherOf(this.options).match(cell)?.name === name ||
        unitOfLabel(cell, quantity) !== undefined
      );
    };
    return filled.length > 0 && filled.every(describes);
  }

  /** Text alone in its row, unless it is like the labels of the rows of data: that row only lacks its numbers. */
  private isSubheading(at: number): boolean {
    const { cells, headerRow } = this.layout;
    const label = cells[at].length > 1 ? loneLabel(cells[at]) : undefined;
    if (label === undefined || isPlaceholder(label)) return false;
    const index = cells[at].indexOf(label);
    const neighbours = cells.slice(Math.max(headerRow + 1, at - NEIGHBOURS), at + NEIGHBOURS);
    const isLike = (row: readonly Cell[]): boolean =>
      typeof row[index] === "string" && loneLabel(row) === undefined && areAlike(row[index], label);
    return !neighbours.some(isLike);
  }

  /** A sum whose label does not come first, or is only "All", is known by its numbers. */
  findOtherSums(): void {
    const at = this.data.at(-1) as number;
    const label =
      this.data.length > 2 && this.layout.cells[at].find((cell) => typeof cell === "string" && mayBeSumLabel(cell));
    if (typeof label !== "string" || !this.sumsUp(at, this.data.slice(0, -1), isSumOf)) return;
    this.summaries.set(at, label);
    this.data.pop();
  }

  /** Whether a number in the row is that statistic of its column, over all the other rows or the group before it. */
  private sumsUp(at: number, others: readonly number[], test: typeof isSumOf): boolean {
    const { cells } = this.layout;
    let groupStart = others.findIndex((row) => row > at);
    if (groupStart < 0) groupStart = others.length;
    const groupEnd = groupStart;
    while (groupStart > 0 && (groupStart === groupEnd || others[groupStart - 1] === others[groupStart] - 1))
      groupStart--;
    return [others, others.slice(groupStart, groupEnd)].some((rows) =>
      this.numeric.some(([, index]) =>
        test(
          cells[at][index],
          rows.map((row) => cells[row][index]),
        ),
      ),
    );
  }

  /**
   * A row called "Max" could be a load case, so one whose numbers do not sum up the others is reported. It counts as
   * data where it heads a list of named cases, since a summary seldom comes first.
   */
  judgeDoubtfulSummaries(): void {
    const { cells } = this.layout;
    const [first] = this.data;
    const cases: number[] = [];
    for (const [at, label] of [...this.summaries].slice(0, MAX_CHECKED_SUMMARIES)) {
      const hasNumbers = this.numeric.some(
        ([, index]) => typeof cells[at][index] === "number" && cells[at][index] !== 0,
      );
      if (!hasNumbers || this.sumsUp(at, this.data, isStatisticOf)) continue;
      const isCase = at < first && isLabel(cells[first][cells[at].indexOf(label)]);
      if (isCase) cases.push(at);
      const row = `In ${this.reading.name}, ${rowName(this.layout, at)}`;
      this.reading.warn(
        isCase
          ? `${row} is labelled ${showCell(label)}, but does not sum up the others. It counts as data.`
          : `${row} is left out because of its label ${showCell(label)}. If it is data, give it another label.`,
      );
    }
    this.data.unshift(...cases);
  }
}

function hasText(row: readonly Cell[]): boolean {
  for (let at = 0; at < row.length; at++) if (typeof row[at] === "string" && !isMissing(row[at])) return true;
  return false;
}

/** A short code that only names its row: C12, NNE. */
const CODE = /^(?:[A-Z]{1,3}\d+[A-Z]?|[NESW]{1,3})$/;

/** Whether a row has only numbers and codes, and not only zeros. */
function isPlainRow(row: readonly Cell[]): boolean {
  let hasValue = false;
  for (let index = 0; index < row.length; index++) {
    const cell = row[index];
    if (typeof cell === "number") hasValue ||= cell !== 0;
    else if (typeof cell !== "string" || !CODE.test(cell)) return false;
  }
  return hasValue;
}

/** The fast path: the rows of a table that has no title, and only numbers and codes under its header. */
function plainRows({ cells, headerRow, places }: Layout, { columns }: LayoutOptions): number[] | undefined {
  if (headerRow > 0) return undefined;
  const first = headerRow + 1;
  const data = new Array<number>(cells.length - first);
  for (let at = first; at < cells.length; at++) {
    data[at - first] = at;
    if (isPlainRow(cells[at])) continue;
    // Zeros may be a blank row, unless they start a table of numbers alone.
    const startsWithZeros = at === first && at < cells.length - 1 && cells[at].every((cell) => cell === 0);
    if (!startsWithZeros || ![...places.keys()].every((name) => isNumeric(columns[name]))) return undefined;
  }
  return data;
}

export function sortRows(layout: Layout, options: LayoutOptions, reading: Reading): Rows {
  const plain = plainRows(layout, options);
  if (plain) return { data: plain, headings: [], notes: [] };
  const sorter = new RowSorter(layout, options, reading);
  sorter.sortAboveHeader();
  sorter.sortBelowHeader();
  const { data, summaries, headings } = sorter;
  if (data.length === 0) {
    // Rows with nothing to sum up are data.
    for (const at of summaries.keys()) data.push(at);
    data.sort((a, b) => a - b);
  } else {
    sorter.findOtherSums();
    sorter.judgeDoubtfulSummaries();
  }
  const notes = sorter.notes.map(({ text, row }) => ({
    text,
    isBetween: row > data[0] && row < data[data.length - 1],
  }));
  return { data, headings, notes };
}
