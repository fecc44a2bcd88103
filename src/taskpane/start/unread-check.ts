// A formula reads a fixed range, so it would leave out the end of a longer table without saying so.
import type { Rectangle } from "../../workbook/area";
import type { NewCell } from "../../workbook/sheet-description";
import { absolute } from "./notation";

/** A range of inputs that a user may try to extend. */
export interface WatchedRange {
  /** The heading above it. */
  readonly heading: string;
  readonly area: Rectangle;
  /** Whether a user may add columns as well as rows. */
  readonly mayWiden: boolean;
}

type Rows = readonly (readonly NewCell[])[];

function countFilled(cells: Rows, { row, column, rows, columns }: Rectangle): number {
  const lines = cells.slice(row, row + rows).map((line) => line.slice(column, column + columns));
  return lines.flat().filter((cell) => cell !== null).length;
}

/**
 * True if the row below the range, or the column to its right, holds more than the sheet was made with. It counts in
 * a larger range around the inputs, because that grows when a row is inserted just below them.
 */
function hasUnreadCells(cells: Rows, { area, mayWiden }: WatchedRange): string {
  const around = { ...area, rows: area.rows + 1, columns: area.columns + Number(mayWiden) };
  const own = countFilled(cells, around) - countFilled(cells, area);
  return `COUNTA(${absolute(around)})>COUNTA(${absolute(area)})${own > 0 ? `+${own}` : ""}`;
}

/** A formula that names the first range with unread cells next to it, and otherwise gives empty text. */
export function unreadCheck(cells: Rows, ranges: readonly WatchedRange[]): string {
  const check = ranges.reduceRight((otherwise, range) => {
    const [name] = range.heading.split(/[:;,]| \(/);
    const message = `NOT READ: cells next to the table in “${name}”. Make room inside the table.`;
    return `IF(${hasUnreadCells(cells, range)}, "${message}", ${otherwise})`;
  }, '""');
  return `=${check}`;
}
