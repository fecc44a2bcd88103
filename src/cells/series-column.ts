// Finds a series in a range of several rows and columns: beside labels, under its name, or beside years.
import { InputError } from "../core/errors";
import { type Cells, isBlankOrZero, isMissing, showCell } from "./cell";
import { type CellField, optional, type Reading } from "./field";
import { holdsValue, unitOfLabel, wordsOf } from "./label";
import { CIRCUMSTANCE, DATE_HEADER, findColumn, Grid, yearIn, yearOfDate } from "./series-grid";
import { type ColumnPlace, type Layout, layoutByHeader, loneLabel, matcherOf, rowName, turned } from "./table/layout";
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

/** A table laid across has few rows. */
const MAX_ROWS_ACROSS = 100;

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
