// Finds a series in a range of several rows and columns: beside labels, under its name, or beside years.
import { InputError } from "../core/errors";
import { type Cell, type Cells, isBlankOrZero, isMissing, showCell } from "./cell";
import { writtenDate } from "./dates";
import { type CellField, optional, type Reading } from "./field";
import { fitsQuantity, holdsValue, isLabel, isSummaryLabel, unitAlone, unitOfLabel, wordsOf } from "./label";
import { type ColumnPlace, type Layout, layoutByHeader, loneLabel, matcherOf, rowName, turned } from "./table/layout";
import type { LayoutOptions } from "./table/options";
import { type Rows, sortRows } from "./table/rows";
import { isStatisticOf } from "./table/statistics";
import { type ColumnUnit, findUnits } from "./table/units";
import { isCounter, isIdentifier, reportUnreadColumns } from "./table/unread-columns";
import { fromExcelDate } from "./time";
import { text } from "./words";

export interface SeriesColumn {
  readonly layout: Layout;
  readonly rows: Rows;
  readonly index: number;
  readonly unit: ColumnUnit;
  /** The year of each row, NaN where it has none. */
  readonly years?: Float64Array;
}

const [FIRST_YEAR, LAST_YEAR] = [1700, 2200];
const YEAR_HEADER = /\b(?:years?|yr|yyyy|season|winter|jahr|jaar|annee|ano|anno)\b|[年년]|год/;
const DATE_HEADER = /\b(?:dates?|time|datum|fecha|day)\b|日付|日時/;
/** Columns that often stand beside annual maxima, and say when or from where they came. */
const CIRCUMSTANCE = /\b(?:month|day|date|time|hour|direction|dir|coverage|rank|count)\b/;
/** A table laid across has few rows. */
const MAX_ROWS_ACROSS = 100;
const MAX_TITLE_ROWS = 100;

/** 2001 for the number, and for text such as "2001/02" or "Winter 2001". */
function yearIn(cell: Cell | undefined): number | undefined {
  const year =
    typeof cell === "string" ? Number(/^[^\d.,]*(\d{4})(?:\s*[-–/]\s*(?:\d\d|\d{4}))?[^\d]*$/.exec(cell)?.[1]) : cell;
  return typeof year === "number" && Number.isInteger(year) && year >= FIRST_YEAR && year <= LAST_YEAR
    ? year
    : undefined;
}

function yearOfDate(cell: Cell): number | undefined {
  if (typeof cell === "number")
    return cell > LAST_YEAR ? new Date(1000 * fromExcelDate(cell)).getUTCFullYear() : undefined;
  return typeof cell === "string" ? writtenDate(cell.trim())?.fields.find((field) => field >= FIRST_YEAR) : undefined;
}

/** A range seen as columns of values, before it is known which is which. */
class Grid {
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
function columnBesideYears(grid: Grid, years: number | undefined, element: CellField<unknown>): number | undefined {
  const { cells, body, headerRow, valueColumns } = grid;
  const [first] = valueColumns;
  const layout: Layout = { cells, isAcross: grid.isAcross, headerRow, places: new Map() };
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
      (body.length > 2 && isCounter(layout, body, first)) ||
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

function findColumn(grid: Grid, element: CellField<unknown>, isAnnual: boolean): number | undefined {
  const years = isAnnual ? grid.yearColumn() : undefined;
  const [only] = grid.valueColumns;
  const isAlone =
    grid.valueColumns.length === 1 &&
    only !== years &&
    element.kind === "number" &&
    !/^(?:years?|dates?|time|no|id)$/.test(wordsOf(grid.label(only)));
  return isAlone ? only : isAnnual ? columnBesideYears(grid, years, element) : undefined;
}

function unclear(cells: Cells, name: string, column: string | undefined): InputError {
  const size = `${name} is a range of ${cells.length} by ${cells[0].length} cells; it must be one row or one column`;
  return new InputError(column ? `${size}, or a table whose header names one column ${column}.` : `${size}.`);
}

/** Numbers under the last year, beside a label that is no year, are results worked out from the maxima. */
function refuseRowsAfterYears(
  { layout, rows, index }: SeriesColumn,
  yearColumn: number,
  { name, warn }: Reading,
): void {
  const { cells } = layout;
  const count = 1 + rows.data.map((at) => yearIn(cells[at][yearColumn]) !== undefined).lastIndexOf(true);
  const values = rows.data.slice(0, count).map((at) => cells[at][index]);
  for (const at of rows.data.slice(count).filter((row) => holdsValue(cells[row][index]))) {
    const [label, value] = [cells[at][yearColumn], cells[at][index]];
    const found = `${name} has ${showCell(value)} in ${rowName(layout, at)}, after the last year`;
    if (typeof label === "string" && !isMissing(label))
      throw new InputError(`${found}, beside ${showCell(label)}. Leave it out, or give its year.`);
    if (!isBlankOrZero(label)) continue;
    if (!values.includes(value) && isStatisticOf(value, values, 1e-4))
      throw new InputError(`${found}, which sums up the others. Leave it out.`);
    warn(`${found}. It counts as a value.`);
  }
}

const yearField = optional(text({ about: "The year of a maximum." }));

/** Builds the finder for one series. `column` is the name of its column in a table of annual values. */
export function seriesColumnFinder(
  element: CellField<unknown>,
  column?: string,
): (cells: Cells, reading: Reading) => SeriesColumn {
  const optionsByName = new Map<string, LayoutOptions>();
  const optionsOf = (name: string): LayoutOptions => {
    const synonyms = [...(column ? [name] : []), ...(element.synonyms ?? [])];
    const options = optionsByName.get(name) ?? {
      columns: { [column ?? name]: { ...element, synonyms, default: undefined } },
      sharedColumns: column ? ["year", "coverage"] : [],
      judgeUnread: (label: string) => (CIRCUMSTANCE.test(wordsOf(label)) ? "silent" : undefined),
    };
    optionsByName.set(name, options);
    return options;
  };

  return (range, reading) => {
    const options = optionsOf(reading.name);
    const own = column ?? reading.name;
    const named = layoutByHeader(range, options, reading.name);
    // A title in the first column, such as "Maximum", does not make the years under it the maxima.
    const namedGrid = named && new Grid(named.cells, named.isAcross, named.headerRow);
    const place = named?.places.get(own);
    const isTitle =
      named &&
      namedGrid &&
      loneLabel(named.cells[named.headerRow]) !== undefined &&
      (namedGrid.yearColumn() === place?.index ||
        !namedGrid.valueColumns.includes(place?.index ?? -1) ||
        place?.index === 0);
    let found: [Grid, ColumnPlace] | undefined = namedGrid && place && !isTitle ? [namedGrid, place] : undefined;
    for (const isAcross of [false, true]) {
      if (found || (isAcross && range.length > MAX_ROWS_ACROSS)) break;
      const grid = new Grid(isAcross ? turned(range) : range, isAcross);
      const index = findColumn(grid, element, column !== undefined);
      if (index === undefined) continue;
      const label = grid.label(index);
      found = [
        grid,
        { index, unit: matcherOf(options).match(label)?.unit ?? unitOfLabel(label, element.quantity ?? "any") },
      ];
    }
    if (!found) throw unclear(range, reading.name, column);

    const [grid, { index }] = found;
    const yearColumn = column ? grid.yearColumn(index) : undefined;
    const places = new Map([[own, found[1]]]);
    if (yearColumn !== undefined) places.set("year", { index: yearColumn });
    const layout: Layout = { cells: grid.cells, isAcross: grid.isAcross, headerRow: grid.headerRow, places };
    const withYear = withYearColumn(options);
    const rows = sortRows(layout, withYear, reading);
    const units = findUnits(layout, rows, withYear, reading);
    reportUnreadColumns(layout, rows, units, withYear, reading);
    const result = { layout, rows, index, unit: units.get(own) ?? {} };
    if (yearColumn !== undefined) refuseRowsAfterYears(result, yearColumn, reading);
    return { ...result, years: column ? yearsOf(grid, rows, index, yearColumn, own) : undefined };
  };
}

const withYears = new WeakMap<LayoutOptions, LayoutOptions>();

function withYearColumn(options: LayoutOptions): LayoutOptions {
  if (!options.sharedColumns?.length) return options;
  const known = withYears.get(options) ?? {
    ...options,
    columns: { ...options.columns, year: { ...yearField, whenOmitted: undefined } },
  };
  withYears.set(options, known);
  return known;
}

/** Dates give the years of a column that is not headed as maxima: it may be a whole record, with many in a year. */
function yearsOf(
  grid: Grid,
  { data }: Rows,
  index: number,
  yearColumn: number | undefined,
  own: string,
): Float64Array | undefined {
  const isMaxima = wordsOf(grid.label(index)).includes(own.slice(0, 3));
  const dates = grid.valueColumns.find((other) => other !== index && DATE_HEADER.test(wordsOf(grid.label(other))));
  const source = yearColumn ?? (isMaxima && !/daily|monthly/i.test(grid.label(index)) ? undefined : dates);
  if (source === undefined) return undefined;
  const years = new Float64Array(grid.cells.length).fill(Number.NaN);
  for (const at of data)
    years[at] = (source === yearColumn ? yearIn : yearOfDate)(grid.cells[at][source]) ?? Number.NaN;
  return years;
}
