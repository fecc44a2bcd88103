// Tells the years from the values in a range of several columns whose header does not name the series.
import { type Cell, type Cells, isBlankOrZero, isMissing } from "./cell";
import { FIRST_YEAR, LAST_YEAR, writtenDate } from "./dates";
import type { CellField } from "./field";
import { fitsQuantity, holdsValue, isLabel, isSummaryLabel, unitAlone, unitOfLabel, wordsOf } from "./label";
import { MAX_TITLE_ROWS } from "./table/layout";
import { isCounter, isIdentifier } from "./table/unread-columns";
import { fromExcelDate } from "./time";

const YEAR_HEADER = /\b(?:years?|yr|yyyy|season|winter|jahr|jaar|annee|ano|anno)\b|[年년]|год/;
export const DATE_HEADER = /\b(?:dates?|time|datum|fecha|day)\b|日付|日時/;
/** Columns that often stand beside annual maxima, and say when or from where they came. */
export const CIRCUMSTANCE = /\b(?:month|day|date|time|hour|direction|dir|coverage|rank|count)\b/;

/** 2001 for the number, and for text such as "2001/02" or "Winter 2001". */
export function yearIn(cell: Cell | undefined): number | undefined {
  const year =
    typeof cell === "string" ? Number(/^[^\d.,]*(\d{4})(?:\s*[-–/]\s*(?:\d\d|\d{4}))?[^\d]*$/.exec(cell)?.[1]) : cell;
  return typeof year === "number" && Number.isInteger(year) && year >= FIRST_YEAR && year <= LAST_YEAR
    ? year
    : undefined;
}

export function yearOfDate(cell: Cell): number | undefined {
  if (typeof cell === "number")
    return cell > LAST_YEAR ? new Date(1000 * fromExcelDate(cell)).getUTCFullYear() : undefined;
  return typeof cell === "string" ? writtenDate(cell.trim())?.fields.find((field) => field >= FIRST_YEAR) : undefined;
}

/** A range seen as columns of values, before it is known which is which. */
export class SeriesGrid {
  readonly headerRow: number;
  /** The rows that hold values and sum up no others. */
  readonly body: number[];
  readonly valueColumns: number[];

  constructor(
    readonly cells: Cells,
    readonly isAcross: boolean,
    namesRow?: number,
  ) {
    const isData = (row: readonly Cell[]): boolean =>
      row.some(holdsValue) && !isSummaryLabel(firstFilled(row)) && !isYearTitle(row);
    this.headerRow = namesRow ?? findNames(cells);
    this.body = [...cells.keys()].filter((at) => at > this.headerRow && isData(cells[at]));
    this.valueColumns = [...cells[0].keys()].filter(
      (index) => this.body.some((at) => holdsValue(cells[at][index])) && !this.mostly(index, isLabel),
    );
  }

  label(index: number): string {
    const cell = this.cells[this.headerRow]?.[index];
    return typeof cell === "string" ? cell : "";
  }

  /** Whether more than half of a column's filled cells pass the test. */
  mostly(index: number, test: (cell: Cell) => boolean): boolean {
    const filled = this.body.map((at) => this.cells[at][index]).filter((cell) => cell !== 0 && !isMissing(cell));
    return 2 * filled.filter(test).length > filled.length;
  }

  private isConsecutive(index: number): boolean {
    const { body, cells } = this;
    return body.every((at, count) => Math.abs(Number(cells[at][index]) - Number(cells[body[0]][index])) === count);
  }

  /** Loads can be whole numbers near 2000 too. Then the header decides, or the steps of 1, or else the first place. */
  yearColumn(except?: number): number | undefined {
    const found = [...this.cells[0].keys()].filter(
      (index) => index !== except && this.mostly(index, (cell) => yearIn(cell) !== undefined),
    );
    return (
      found.find((index) => YEAR_HEADER.test(wordsOf(this.label(index)))) ??
      (found.length > 1 ? found.find((index) => this.isConsecutive(index)) : undefined) ??
      found.find((index) => !unitOfLabel(this.label(index), "any"))
    );
  }
}

function firstFilled(row: readonly Cell[]): Cell | undefined {
  return row.find((cell) => !isBlankOrZero(cell));
}

/**
 * The first row of names, whatever they are; -1 without one. Titles and rows such as "Station, 225" may stand above it.
 */
function findNames(cells: Cells): number {
  for (const [at, row] of cells.slice(0, MAX_TITLE_ROWS).entries()) {
    const first = firstFilled(row);
    if (first !== undefined && !isLabel(first) && !isYearTitle(row) && !isMissing(first)) break;
    const labels = row.filter(isLabel);
    const isName = (label: string): boolean => !unitAlone(label) || YEAR_HEADER.test(wordsOf(label));
    const isSetting = labels.length === 2 && /^\s*units?\b|:\s*$/i.test(labels[0]);
    if (labels.length > 1 && labels.some(isName) && !isSetting && !row.some(holdsValue)) return at;
  }
  return -1;
}

/** A title such as "1990-2020", alone in its row. */
function isYearTitle(row: readonly Cell[]): boolean {
  return typeof row[0] === "string" && row.slice(1).every(isBlankOrZero) && /\d{4}\D+\d{4}/.test(row[0]);
}

/** The one column of values beside the years, if the range shows which it is. */
function columnBesideYears(
  grid: SeriesGrid,
  years: number | undefined,
  element: CellField<unknown>,
): number | undefined {
  const { cells, body, headerRow, valueColumns } = grid;
  const [first] = valueColumns;
  // In place of years there may be the dates of the maxima, or 1, 2, 3.
  const isDates = (index: number): boolean =>
    grid.mostly(
      index,
      (cell) =>
        yearOfDate(cell) !== undefined && (typeof cell === "string" || Number.isInteger(cell) || headerRow >= 0),
    );
  const isKey =
    valueColumns.length > 1 &&
    (YEAR_HEADER.test(wordsOf(grid.label(first))) ||
      (body.length > 2 && isCounter(cells, body, first)) ||
      (isDates(first) && (headerRow < 0 || DATE_HEADER.test(wordsOf(grid.label(first))))));
  const key = years ?? (isKey ? first : undefined);
  if (key === undefined) return undefined;
  const others = valueColumns.filter((index) => index !== key);
  if (others.length === 1) return others[0];
  if (headerRow < 0) {
    // The table of ANNUAL_MAXIMA without its header: year, maximum, coverage.
    const isCoverage = others.length === 2 && key < others[0] && body.every((at) => Number(cells[at][others[1]]) <= 1);
    return isCoverage ? others[0] : undefined;
  }
  const open = others.filter(
    (index) => !CIRCUMSTANCE.test(wordsOf(grid.label(index))) && !isIdentifier(grid.label(index)),
  );
  const { quantity = "any" } = element;
  const couldFit = (index: number): boolean => {
    const unit = unitOfLabel(grid.label(index), quantity);
    return !unit || fitsQuantity(unit, quantity);
  };
  const fitting = open.length > 1 ? open.filter(couldFit) : open;
  return fitting.length === 1 ? fitting[0] : undefined;
}

export function findColumn(grid: SeriesGrid, element: CellField<unknown>, isAnnual: boolean): number | undefined {
  const years = isAnnual ? grid.yearColumn() : undefined;
  const [only] = grid.valueColumns;
  const isAlone =
    grid.valueColumns.length === 1 &&
    only !== years &&
    element.kind === "number" &&
    !/^(?:years?|dates?|time|no|id)$/.test(wordsOf(grid.label(only)));
  return isAlone ? only : isAnnual ? columnBesideYears(grid, years, element) : undefined;
}
