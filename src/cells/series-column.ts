// Finds a series in a range of several rows and columns: beside labels, under its name, or beside years.
import { InputError } from "../core/errors";
import { transposed } from "./cases-table";
import { type Cells, isBlankOrZero, isMissing, showCell } from "./cell";
import type { CellField, Reading } from "./field";
import { holdsValue, unitOfLabel, wordsOf } from "./label";
import { CIRCUMSTANCE, DATE_HEADER, findColumn, SeriesGrid, yearIn, yearOfDate } from "./series-grid";
import {
  type ColumnPlace,
  type Layout,
  layoutByHeader,
  loneLabel,
  MAX_ROWS_ACROSS,
  matcherOf,
  rowName,
} from "./table/layout";
import type { LayoutOptions } from "./table/options";
import { type Rows, sortRows } from "./table/rows";
import { isStatisticOf } from "./table/statistics";
import { type ColumnUnit, findUnits } from "./table/units";
import { reportUnreadColumns } from "./table/unread-columns";
import { text } from "./words";

export interface SeriesColumn {
  readonly layout: Layout;
  readonly rows: Rows;
  readonly index: number;
  readonly unit: ColumnUnit;
  /** The year of each row, NaN where it has none. */
  readonly years?: Float64Array;
}

function unclearRange(cells: Cells, name: string, column: string | undefined): InputError {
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

const yearField = text({ about: "The year of a maximum." });

interface FoundColumn {
  readonly grid: SeriesGrid;
  readonly place: ColumnPlace;
}

function columnByName(range: Cells, options: LayoutOptions, own: string, table: string): FoundColumn | undefined {
  const layout = layoutByHeader(range, options, table);
  const place = layout?.places.get(own);
  if (!layout || !place) return undefined;
  const grid = new SeriesGrid(layout.cells, layout.isAcross, layout.headerRow);
  // A title in the first column, such as "Maximum", does not make the years under it the maxima.
  const isTitle =
    loneLabel(layout.cells[layout.headerRow]) !== undefined &&
    (place.index === 0 || place.index === grid.yearColumn() || !grid.valueColumns.includes(place.index));
  return isTitle ? undefined : { grid, place };
}

function columnByShape(
  range: Cells,
  options: LayoutOptions,
  element: CellField<unknown>,
  isAnnual: boolean,
): FoundColumn | undefined {
  for (const isAcross of range.length > MAX_ROWS_ACROSS ? [false] : [false, true]) {
    const grid = new SeriesGrid(isAcross ? transposed(range) : range, isAcross);
    const index = findColumn(grid, element, isAnnual);
    if (index === undefined) continue;
    const label = grid.label(index);
    const unit = matcherOf(options).match(label)?.unit ?? unitOfLabel(label, element.quantity ?? "any");
    return { grid, place: { index, unit } };
  }
  return undefined;
}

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
    const found =
      columnByName(range, options, own, reading.name) ?? columnByShape(range, options, element, column !== undefined);
    if (!found) throw unclearRange(range, reading.name, column);

    const { grid, place } = found;
    const { index } = place;
    const yearColumn = column ? grid.yearColumn(index) : undefined;
    const places = new Map([[own, place]]);
    if (yearColumn !== undefined) places.set("year", { index: yearColumn });
    const layout: Layout = { cells: grid.cells, isAcross: grid.isAcross, headerRow: grid.headerRow, places };
    const withYear = withYearColumn(options);
    const rows = sortRows(layout, withYear, reading);
    const units = findUnits(layout, rows, withYear, reading);
    reportUnreadColumns(layout, rows, units, withYear, reading);
    const result = { layout, rows, index, unit: units.get(own) ?? {} };
    if (yearColumn !== undefined) refuseRowsAfterYears(result, yearColumn, reading);
    return { ...result, years: column ? yearsOf(grid, rows, index, yearColumn) : undefined };
  };
}

const withYears = new WeakMap<LayoutOptions, LayoutOptions>();

function withYearColumn(options: LayoutOptions): LayoutOptions {
  if (!options.sharedColumns?.length) return options;
  const known = withYears.get(options) ?? {
    ...options,
    columns: { ...options.columns, year: yearField },
  };
  withYears.set(options, known);
  return known;
}

/** Dates give the years of a column that is not headed as maxima: it may be a whole record, with many in a year. */
function yearsOf(
  grid: SeriesGrid,
  { data }: Rows,
  index: number,
  yearColumn: number | undefined,
): Float64Array | undefined {
  const isMaxima = wordsOf(grid.label(index)).includes("max");
  const dates = grid.valueColumns.find((other) => other !== index && DATE_HEADER.test(wordsOf(grid.label(other))));
  const source = yearColumn ?? (isMaxima && !/daily|monthly/i.test(grid.label(index)) ? undefined : dates);
  if (source === undefined) return undefined;
  const years = new Float64Array(grid.cells.length).fill(Number.NaN);
  for (const at of data)
    years[at] = (source === yearColumn ? yearIn : yearOfDate)(grid.cells[at][source]) ?? Number.NaN;
  return years;
}
