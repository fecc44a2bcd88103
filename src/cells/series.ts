import { InputError } from "../core/errors";
import { type Cell, type Cells, isBlankOrZero, isMissing, isSingle, located } from "./cell";
import { NO_DIRECTION } from "./direction";
import type { CellField, Field, PlainNumbers, Reading } from "./field";
import { findStart, type Line, type SeriesOptions } from "./series-start";

export interface Series {
  readonly name: string;
  /** The values that are present, in order and in core units. */
  readonly values: Float64Array;
  /** One entry per cell, NaN for the header and for gaps: entry i is row i + 1 of the range. */
  readonly byRow: Float64Array;
  /** The rows up to and including the header; 0 without one. */
  readonly headerRows: number;
}

/** Copies plain numbers from `from` on, and returns where they end. A record can have millions. */
function copyPlain({ cells, index }: Line, from: number, plain: PlainNumbers, byRow: Float64Array): number {
  const { factor, toCore, low, high } = plain;
  let at = from;
  for (; at < cells.length; at++) {
    const cell = cells[at][index];
    if (typeof cell !== "number" || cell === 0) break;
    const value = cell * factor;
    if (!(value > low && value < high)) break;
    byRow[at] = value * toCore;
  }
  return at;
}

/** A row or column of numbers, times or directions, with an optional header. Blanks and missing marks are gaps. */
export function series(element: CellField<number>, options: SeriesOptions = {}): Field<Series> {
  const zeroIsBlank = options.zeroIsBlank ?? element.kind === "time";
  const isGap = (cell: Cell): boolean => {
    if (typeof cell === "number") return zeroIsBlank && cell === 0;
    return isMissing(cell) || (element.kind === "direction" && typeof cell === "string" && NO_DIRECTION.test(cell));
  };

  const read = (cells: Cells, outer: Reading): Series => {
    const { name } = outer;
    const { line, headerRows, unit } = findStart(cells, element, { ...options, zeroIsBlank }, outer);
    const { length } = line.cells;
    const reading: Reading = { ...outer, unit };
    const byRow = new Float64Array(length).fill(Number.NaN, 0, headerRows);
    let plain: PlainNumbers | undefined;
    let gaps = headerRows;
    let at = headerRows;
    try {
      while (at < length) {
        const cell = line.cells[at][line.index];
        const gap = isGap(cell);
        byRow[at] = gap ? Number.NaN : element.readCell(cell, reading);
        if (gap) gaps++;
        else if (typeof cell === "number") plain ??= element.plainNumbers?.(reading);
        at = plain ? copyPlain(line, at + 1, plain, byRow) : at + 1;
      }
    } catch (error) {
      throw length > 1 ? located(error, `${line.place} ${at + 1}`) : error;
    }
    if (length > 2 && !zeroIsBlank && line.cells[length - 1][line.index] === 0) {
      outer.warn(
        `${name} ends in zeros, which count as values. Older Excel sends blank cells as 0: mark gaps with #N/A.`,
      );
    }
    return { name, byRow, headerRows, values: gaps === 0 ? byRow : withoutGaps(byRow, length - gaps) };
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
    const { line, headerRows } = findStart(cells, element, { zeroIsBlank: true }, reading);
    return line.cells
      .slice(headerRows)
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
