import { InputError, showNumber } from "../core/errors";
import {
  type Cell,
  type Cells,
  isBlankOrZero,
  isCellError,
  isMissing,
  isSingle,
  located,
  PassedError,
  showCell,
} from "./cell";
import { ColumnEvidence } from "./column-evidence";
import { NO_DIRECTION } from "./direction";
import type { CellField, Field, PlainNumbers, Reading } from "./field";
import { isLabel, isPlaceholder } from "./label";
import { lineHeader } from "./range-header";
import { type SeriesColumn, seriesColumnFinder } from "./series-column";
import { columnReadings, fewWarnings } from "./table/column-reader";

/** Longer than a sheet, because the pane passes whole imported records. */
const MAX_SERIES_LENGTH = 5_000_000;

export interface SeriesOptions {
  /** Where 0 is impossible (an annual maximum), it is older Excel's blank. Always so for times. */
  readonly zeroIsBlank?: boolean;
  /** The series has a value a year. It may stand beside its years, or in a table's column of this name. */
  readonly orColumn?: string;
}

export interface Series {
  readonly name: string;
  /** The values that are present, in order and in core units. */
  readonly values: Float64Array;
  /** One entry per cell, NaN for the header and for gaps: entry i is row i + 1 of the range. */
  readonly byRow: Float64Array;
  /** The rows up to and including the header; 0 without one. */
  readonly headerRows: number;
  /** The header as typed, with its titles. */
  readonly label?: string;
  /** Core units per number as typed, where the series has plain numbers in one unit. */
  readonly unitFactor?: number;
  /** Where the range gives years: one for each entry of `byRow`, NaN where there is none. */
  readonly years?: Float64Array;
}

/** The cells of a series, as a column. A series in a row is turned into a column first. */
interface Line {
  readonly cells: Cells;
  /** What a position along it is called in a message. */
  readonly place: "Row" | "Column";
  readonly headerRows: number;
  readonly labels: readonly string[];
  readonly readingOf: (row: number) => Reading;
  /** Whether all rows are read alike, so that plain numbers may take the fast path. */
  readonly isUniform: boolean;
  readonly years?: Float64Array;
}

/** A range of one row or one column, with the header that it starts with. */
function plainLine(range: Cells, element: CellField<unknown>, reading: Reading): Line {
  const { name } = reading;
  if (isSingle(range) && isCellError(range[0][0])) throw new PassedError(name, range[0][0]);
  const isColumn = range[0].length === 1;
  if (!isColumn && range.length > 1) {
    throw new InputError(
      `${name} is a range of ${range.length} by ${range[0].length} cells; it must be one row or one column.`,
    );
  }
  const cells = isColumn ? range : range[0].map((cell) => [cell]);
  if (cells.length > MAX_SERIES_LENGTH) {
    throw new InputError(`${name} has ${cells.length} cells; the limit is ${showNumber(MAX_SERIES_LENGTH)}.`);
  }
  const { count, labels, unit } = lineHeader((at) => cells[at][0], cells.length > 1 ? cells.length : 0, element, name);
  if (count > 0 && isPlaceholder(labels[0]))
    reading.warn(`${name} starts with ${showCell(labels[0])}, which is taken for a header.`);
  const column = new ColumnEvidence(() => cells.map(([cell]) => cell));
  const common: Reading = {
    name,
    unit: unit ?? reading.unit,
    column,
    sharedUnit: reading.sharedUnit,
    warn: fewWarnings(reading),
  };
  const place = isColumn ? "Row" : "Column";
  return { cells, place, headerRows: count, labels, readingOf: () => common, isUniform: true };
}

/** A column of a table, with gaps where the table has notes and totals. */
function lineInTable({ layout, rows, index, unit, years }: SeriesColumn, reading: Reading): Line {
  const cells: Cell[][] = layout.cells.map(() => [null]);
  for (const at of rows.data) cells[at][0] = layout.cells[at][index];
  const name = layout.cells[layout.headerRow]?.[index];
  return {
    cells,
    place: layout.isAcross ? "Column" : "Row",
    headerRows: rows.data[0] ?? cells.length,
    labels: [...rows.notes.map(({ text }) => text), ...(isLabel(name) ? [name] : [])],
    readingOf: columnReadings(layout, rows, index, unit, { ...reading, warn: fewWarnings(reading) }),
    isUniform: !unit.inRow,
    years,
  };
}

/** Copies plain numbers from `from` on, and returns where they end. A record can have millions. */
function copyPlain(cells: Cells, from: number, plain: PlainNumbers, byRow: Float64Array): number {
  const { factor, toCore, low, high } = plain;
  let at = from;
  for (; at < cells.length; at++) {
    // With [0], V8 converts each row of numbers once it has also met rows of text here, which takes several times as long.
    const cell = cells[at].at(0);
    if (typeof cell !== "number" || cell === 0) break;
    const value = cell * factor;
    if (!(value > low && value < high)) break;
    byRow[at] = value * toCore;
  }
  return at;
}

/** In a pass of its own: a call inside `copyPlain` slows that loop for every kind of series. */
function convertEach(values: Float64Array, from: number, to: number, convert: (value: number) => number): void {
  for (let at = from; at < to; at++) values[at] = convert(values[at]);
}

/** A row or column of numbers, times or directions, with an optional header. Blanks and missing marks are gaps. */
export function series(element: CellField<number>, options: SeriesOptions = {}): Field<Series> {
  const zeroIsBlank = options.zeroIsBlank ?? element.kind === "time";
  const isGap = (cell: Cell): boolean => {
    if (typeof cell === "number") return zeroIsBlank && cell === 0;
    return isMissing(cell) || (element.kind === "direction" && typeof cell === "string" && NO_DIRECTION.test(cell));
  };
  const headed = { ...element, excludesZero: zeroIsBlank || element.excludesZero };
  const findColumn = seriesColumnFinder(element, options.orColumn);

  const read = (range: Cells, outer: Reading): Series => {
    const { name } = outer;
    const isTable =
      range[0].length > 1 && (range.length > 1 || (options.orColumn !== undefined && range[0].every(isLabel)));
    const line = isTable ? lineInTable(findColumn(range, outer), outer) : plainLine(range, headed, outer);
    const { cells, headerRows, readingOf, years } = line;
    const { length } = cells;
    const byRow = new Float64Array(length).fill(Number.NaN, 0, headerRows);
    let plain: PlainNumbers | undefined;
    let gaps = headerRows;
    let at = headerRows;
    try {
      while (at < length) {
        const cell = cells[at][0];
        const gap = isGap(cell);
        byRow[at] = gap ? Number.NaN : element.readCell(cell, readingOf(at));
        if (gap) gaps++;
        else if (typeof cell === "number" && line.isUniform) plain ??= element.plainNumbers?.(readingOf(at));
        const from = at + 1;
        at = plain ? copyPlain(cells, from, plain, byRow) : from;
        if (plain?.convert) convertEach(byRow, from, at, plain.convert);
      }
    } catch (error) {
      throw length > 1 ? located(error, `${line.place} ${at + 1}`) : error;
    }
    if (length > 2 && !zeroIsBlank && cells[length - 1][0] === 0) {
      outer.warn(
        `${name} ends in zeros, which count as values. Older Excel sends blank cells as 0: mark gaps with #N/A.`,
      );
    }
    const values = gaps === 0 ? byRow : withoutGaps(byRow, length - gaps);
    const label = line.labels.join(" ") || undefined;
    return { name, byRow, headerRows, values, label, unitFactor: plain && plain.factor * plain.toCore, years };
  };
  const { about, quantity, synonyms, usual } = element;
  return {
    kind: "series",
    about,
    quantity,
    synonyms,
    usual,
    default: element.default,
    expects: `a series, each ${element.expects}`,
    read,
  };
}

function withoutGaps(byRow: Float64Array, count: number): Float64Array {
  const values = new Float64Array(count);
  for (let from = 0, to = 0; to < count; from++) if (!Number.isNaN(byRow[from])) values[to++] = byRow[from];
  return values;
}

/**
 * Paired series row against row, NaN where one has a gap. Entry i is row i + 1 of the first series. One may have a
 * header that the other lacks.
 */
export function alignSeries(first: Series, second: Series): [Float64Array, Float64Array] {
  if (first.byRow.length === second.byRow.length) {
    const [a, b] = [first, second].map(({ byRow }) => byRow.subarray(0, Math.max(first.headerRows, second.headerRows)));
    if (a.every(Number.isNaN) && b.every(Number.isNaN)) return [first.byRow, second.byRow];
  }
  const [firstCount, secondCount] = [first, second].map(({ byRow, headerRows }) => byRow.length - headerRows);
  if (firstCount !== secondCount) {
    throw new InputError(
      `${first.name} has ${firstCount} rows and ${second.name} has ${secondCount}; they must pair row by row.`,
    );
  }
  const shifted = new Float64Array(first.byRow.length).fill(Number.NaN);
  shifted.set(second.byRow.subarray(second.headerRows), first.headerRows);
  return [first.byRow, shifted];
}

/** One word, or a row or column of them with an optional header. A blank is undefined. */
export function wordSeries<Value>(element: CellField<Value>): Field<readonly (Value | undefined)[]> {
  const read = (cells: Cells, reading: Reading): (Value | undefined)[] => {
    if (isSingle(cells)) return [element.read(cells, reading)];
    const line = plainLine(cells, element, reading);
    return line.cells
      .slice(line.headerRows)
      .map(([cell]) => (isBlankOrZero(cell) ? undefined : element.readCell(cell, reading)));
  };
  const { about, choices, synonyms } = element;
  return {
    kind: "series",
    about,
    choices,
    synonyms,
    default: element.default,
    expects: `${element.expects}; one, or a series`,
    read,
  };
}
